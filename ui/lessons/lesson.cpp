#include "ui/lessons/lesson.h"

#include "core/io/disk.h"
#include "core/io/encoding.h"
#include "core/io/text.h"
#include "core/model/numbers.h"
#include "core/model/setting_list.h"
#include "ui/document/samples.h"
#include "ui/lessons/quantities.h"

#include <QDir>

namespace gmst::ui {
namespace {

template <class Enum> Enum wordIn(const QString& text)
{
    const auto value = fromName<Enum>(text.toLower().toStdString());
    if (!value) {
        throw Error(quote(text.toStdString()) + " is not one of " + joined(allNames<Enum>(), ", "));
    }
    return *value;
}

double numberIn(const QString& text, double least, double most)
{
    const auto value = parseNumber(text.toStdString());
    if (!value || *value < least || *value > most) {
        throw Error(quote(text.toStdString()) + " is not a number from " + toText(least) + " to "
                    + toText(most));
    }
    return *value;
}

/// Words with commas between them, or "none".
QStringList listIn(const QString& text)
{
    QStringList words = text == "none" ? QStringList() : text.split(',');
    for (QString& word : words) {
        word = word.trimmed();
    }
    return words;
}

QString lessonPath(const QString& name)
{
    return ":/resources/lessons/" + name + ".lesson";
}

/// A lesson's way to write a value, as the setting reads it.
std::string settingValueIn(const SettingInfo& setting, const QString& value)
{
    if (setting.whenUnset != nullptr && (value == "none" || value == "default")) {
        return {};
    }
    if (value.isEmpty()) {
        throw Error("@" + setting.word() + " needs a value");
    }
    // Lessons may give a count with decimals, which are dropped.
    const auto number = parseNumber(value.toStdString());
    if (setting.field.kind == SettingField::Kind::Integer && number
        && *number != std::floor(*number)) {
        return toText(std::floor(*number));
    }
    return value.toLower().toStdString();
}

class LessonReader {
public:
    explicit LessonReader(const QString& path) { lesson_.path = path; }

    Lesson read(std::string_view text)
    {
        while (!text.empty()) {
            ++line_;
            const QString line = QString::fromStdString(std::string(takeLine(text))).simplified();
            atLine(line_, [&] { readLine(line); });
        }
        if (lesson_.pages.empty()) {
            throw ParseError(line_,
                             "the lesson has no pages; a page starts with a line \"## Title\"");
        }
        finishPage();
        return lesson_;
    }

private:
    Showing& showing()
    {
        if (lesson_.pages.empty()) {
            return beforePages_;
        }
        Page& page = lesson_.pages.back();
        return page.answer ? *page.answer : page.first;
    }

    Page& page()
    {
        if (lesson_.pages.empty()) {
            throw Error("this belongs on a page; a page starts with a line \"## Title\"");
        }
        return lesson_.pages.back();
    }

    Showing successor()
    {
        Showing next = showing();
        next.text.clear();
        next.claims.clear();
        next.pinsPrevious = false;
        next.line = line_;
        return next;
    }

    void finishPage() const
    {
        const Page& last = lesson_.pages.back();
        if (last.first.instance.isEmpty()) {
            throw ParseError(last.first.line, "the page has no @instance");
        }
        if (!last.choices.isEmpty()
            && (last.correct == none || !last.answer || last.question.isEmpty())) {
            throw ParseError(last.first.line,
                             "a page with choices needs @ask, one @correct and @reveal");
        }
    }

    void readLine(const QString& line)
    {
        if (line.startsWith("## ")) {
            if (!lesson_.pages.empty()) {
                finishPage();
            }
            lesson_.pages.push_back({line.mid(3), successor(), {}, {}, none, {}, {}});
        } else if (line.startsWith("# ")) {
            lesson_.title = line.mid(2);
        } else if (line.startsWith('@')) {
            const QString key = line.section(' ', 0, 0).mid(1).toLower();
            const QString value = line.section(' ', 1);
            if (!readQuestion(key, value) && !readSetting(key, value) && !readView(key, value)) {
                throw Error("@" + key.left(40).toStdString() + " is not a known instruction");
            }
        } else if (QString& text = showing().text; !line.isEmpty()) {
            text += (text.isEmpty() ? "" : (afterBlank_ ? "\n\n" : " ")) + line;
        }
        afterBlank_ = line.isEmpty();
    }

    bool readQuestion(const QString& key, const QString& value)
    {
        if (key == "ask") {
            page().question = value;
        } else if (key == "choice" || key == "correct") {
            page().correct = key == "correct" ? sizeOf(page().choices) : page().correct;
            page().choices.append(value);
        } else if (key == "why") {
            if (page().choices.isEmpty()) {
                throw Error("@why belongs after a @choice or @correct");
            }
            page().reasons[sizeOf(page().choices) - 1] = value;
        } else if (key == "next") {
            lesson_.next = value.startsWith("lesson:")
                               ? lessonPath(value.section(':', 1).trimmed())
                               : QFileInfo(lesson_.path).dir().filePath(value);
        } else if (key == "reveal") {
            const Showing next = successor();
            page().answer = next;
        } else if (key == "check") {
            const QStringList words = value.split(' ');
            if (words.size() != 3 || std::ranges::count(quantityNames, words[0]) == 0
                || !QStringList{"<", "=", ">"}.contains(words[1])) {
                throw Error("a check is like \"lower > 12\", on one of "
                            + joined({quantityNames.begin(), quantityNames.end()}, ", "));
            }
            showing().claims.push_back(
                {words[0], words[1].front(), numberIn(words[2], -1e16, 1e16), line_});
        } else {
            return false;
        }
        return true;
    }

    bool readSetting(const QString& key, const QString& value)
    {
        for (const SettingInfo& setting : allSettings()) {
            if (setting.word() == key.toStdString()) {
                setting.set(showing().settings, settingValueIn(setting, value));
                return true;
            }
        }
        return false;
    }

    bool readView(const QString& key, const QString& value)
    {
        Showing& shown = showing();
        if (key == "instance") {
            shown.instance = value.startsWith("sample:")
                                 ? samplePath(value.section(':', 1).trimmed())
                                 : QFileInfo(lesson_.path).dir().filePath(value);
            shown.commodity.clear();
            shown.picks.clear();
        } else if (key == "iteration") {
            shown.proves = value == "proof";
            shown.index = shown.proves || value == "last"
                              ? Playback::end
                              : static_cast<int>(numberIn(value, 1, 1e6)) - 1;
        } else if (key == "step") {
            shown.step = value == "none" ? PaperStep::Whole
                                         : stepNumbered(static_cast<int>(
                                               numberIn(value, firstStepNumber, lastStepNumber)));
        } else if (key == "layers") {
            shown.layers = parseLayers(value);
        } else if (key == "show") {
            shown.parts = value == "all" ? everyPart() : Parts();
            for (const QString& word : value == "all" ? QStringList() : listIn(value)) {
                shown.parts.insert(wordIn<Part>(word));
            }
        } else if (key == "panel") {
            shown.panel = wordIn<Panel>(value);
        } else if (key == "chart") {
            shown.measure = wordIn<Measure>(value);
        } else if (key == "prices") {
            shown.commodity = value == "none" ? "" : value;
        } else if (key == "picks") {
            shown.picks = listIn(value);
        } else if (key == "pin") {
            shown.pinsPrevious = true;
        } else {
            return false;
        }
        return true;
    }

    Lesson lesson_;
    Showing beforePages_;
    int line_ = 0;
    bool afterBlank_ = false;
};

} // namespace

Lesson readLesson(const QByteArray& bytes, const QString& path)
{
    try {
        return LessonReader(path).read(decodeText(bytes).text());
    } catch (const ParseError& error) {
        throw Error(error.inFile(path.toStdString()));
    }
}

Lesson loadLesson(const QString& path)
{
    return readLesson(readBytes(path), path);
}

QStringList builtInLessons()
{
    QStringList paths;
    for (QString path = lessonPath("1-the-problem"); !path.isEmpty() && !paths.contains(path);
         path = loadLesson(path).next) {
        paths.append(path);
    }
    return paths;
}

} // namespace gmst::ui
