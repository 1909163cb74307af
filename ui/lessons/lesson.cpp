#include "ui/lessons/lesson.h"

#include "core/io/project/gmst_format.h"
#include "core/io/text/disk.h"
#include "core/io/text/encoding.h"
#include "core/io/text/text.h"
#include "ui/lessons/instructions.h"
#include "ui/lessons/page_numbers.h"
#include "ui/lessons/rich_text.h"
#include "ui/words/words.h"

#include <QDir>

namespace gmst::ui {
namespace {

class LessonReader {
public:
    explicit LessonReader(const QString& path)
    {
        lesson_.path = path;
        lesson_.hasMarkup = false;
    }

    Lesson read(std::string_view text)
    {
        rest_ = text;
        while (!rest_.empty()) {
            const QString line = qs(std::string(nextLine())).simplified();
            atLine(line_, [&] { readLine(line); });
        }
        if (lesson_.pages.empty()) {
            throw ParseError(line_,
                             "the lesson has no pages; a page starts with a line \"## Title\"");
        }
        finishPage();
        checkEmbedded();
        return lesson_;
    }

private:
    std::string_view nextLine()
    {
        ++line_;
        return takeLine(rest_);
    }

    PageState& pageState()
    {
        return lesson_.pages.empty() ? beforePages_ : lesson_.pages.back().state(true);
    }

    Page& page()
    {
        if (lesson_.pages.empty()) {
            throw Error("this belongs on a page; a page starts with a line \"## Title\"");
        }
        return lesson_.pages.back();
    }

    Blank& blank()
    {
        return page().blank ? *page().blank : page().blank.emplace(Blank{.answer = none});
    }

    PageState successor()
    {
        PageState next = pageState().successor();
        next.line = line_;
        return next;
    }

    void finishPage() const
    {
        const Page& last = lesson_.pages.back();
        if (last.first.instance.isEmpty()) {
            throw ParseError(last.first.line, "the page has no @instance");
        }
        const bool lacksPart = !last.answer || last.question.isEmpty();
        if (last.asksNumber() && (lacksPart || !last.choices().isEmpty())) {
            throw ParseError(last.first.line,
                             "a page with @number needs @ask and @reveal, and has no @correct");
        }
        if (last.blank && !last.asksNumber() && (lacksPart || last.blank->answer == none)) {
            throw ParseError(last.first.line,
                             "a page with choices needs @ask, one @correct and @reveal");
        }
    }

    void checkEmbedded() const
    {
        for (const auto& [name, line] : wanted_) {
            if (!lesson_.embedded.contains(name)) {
                throw ParseError(line, "the lesson has no line @embed "
                                           + name.section(':', 1).toStdString());
            }
        }
    }

    void readLine(const QString& line)
    {
        if (line.startsWith("## ") || (lesson_.hasMarkup && line == "##")) {
            if (!lesson_.pages.empty()) {
                finishPage();
            }
            lesson_.pages.push_back({line.mid(3), successor()});
        } else if (line.startsWith("# ")) {
            lesson_.title = line.mid(2);
        } else if (line.startsWith('@')) {
            readInstruction(line.section(' ', 0, 0).mid(1).toLower(), line.section(' ', 1));
        } else if (!line.isEmpty()) {
            readText(line);
        }
        afterBlank_ = line.isEmpty() || (lesson_.hasMarkup && line.startsWith("$$"));
    }

    void readInstruction(const QString& key, const QString& value)
    {
        if (readNumberQuestion(key, value) || readQuestion(key, value) || readSource(key, value)) {
            return;
        }
        const auto found = std::ranges::find(allInstructions(), key, &Instruction::word);
        if (found == allInstructions().end()) {
            throw Error("@" + key.left(40).toStdString() + " is not a known instruction");
        }
        found->read(pageState(), value);
    }

    void readText(const QString& line)
    {
        QString& text = pageState().text;
        if (!text.isEmpty()) {
            const char* withinParagraph = lesson_.hasMarkup && startsBlock(line) ? "\n" : " ";
            text += afterBlank_ ? "\n\n" : withinParagraph;
        }
        text += lesson_.hasMarkup ? line : asMarkup(line);
        checkFormulas(
            text.mid(text.lastIndexOf('\n') + 1)); // A formula may start on a line before.
    }

    void checkFormulas(const QString& markup)
    {
        const std::string command = unknownCommandIn(markup).left(40).toStdString();
        if (!command.empty() && lesson_.fault.empty()) {
            lesson_.fault = ParseError(line_, command + " is not a known command in a formula")
                                .inFile(lesson_.path.toStdString());
        }
    }

    /// Format 2 refuses a second @correct or @reveal. In format 1 the later one wins.
    void refuseSecond(const QString& key, bool isSecond) const
    {
        if (isSecond && lesson_.hasMarkup) {
            throw Error("a page has only one @" + key.toStdString());
        }
    }

    bool readNumberQuestion(const QString& key, const QString& value)
    {
        if (key == "number") {
            if (!isNumberToAskFor(value)) {
                throw Error(quote(value.toStdString()) + " is neither a number nor one of "
                            + joined(quantityNames(), ", "));
            }
            if (page().blank) {
                throw Error("a page has either one @number or choices");
            }
            page().number = value;
            page().blank.emplace();
        } else if (key == "slip" && !page().asksNumber()) {
            throw Error("@slip belongs after @number");
        } else if (key == "slip" || (key == "choice" && page().asksNumber())) {
            blank().slips.emplace_back(numberIn(value, -1e16, 1e16), QString());
        } else {
            return false;
        }
        return true;
    }

    bool readQuestion(const QString& key, const QString& value)
    {
        if (key == "ask") {
            page().question = value;
        } else if (key == "choice" || key == "correct") {
            refuseSecond(key, key == "correct" && blank().answer != none);
            blank().addOption(value, key == "correct");
        } else if (key == "why") {
            if (blank().slips.empty()) {
                throw Error("@why belongs after a @choice, @correct or @slip");
            }
            blank().slips.back().second = lesson_.hasMarkup ? value : asMarkup(value);
            checkFormulas(blank().slips.back().second);
        } else if (key == "reveal") {
            refuseSecond(key, page().answer.has_value());
            const PageState next = successor();
            page().answer = next;
        } else if (key == "check") {
            const QStringList words = value.split(' ');
            if (words.size() != 3
                || std::ranges::count(quantityNames(), words[0].toStdString()) == 0
                || !QStringList{"<", "=", ">"}.contains(words[1])) {
                throw Error("a check is like \"lower > 12\", on one of "
                            + joined(quantityNames(), ", "));
            }
            pageState().checks.push_back(
                {words[0], words[1].front(), numberIn(words[2], -1e16, 1e16), line_});
        } else {
            return false;
        }
        return true;
    }

    /// The instructions that are about files.
    bool readSource(const QString& key, const QString& value)
    {
        if (key == "format") {
            if (value != "1" && value != "2") {
                throw Error("this program reads lessons of format 1 and 2, and not "
                            + quote(value.toStdString()));
            }
            lesson_.hasMarkup = value == "2";
        } else if (key == "instance") {
            pageState().instance = instanceIn(value);
            pageState().commodity.clear();
            pageState().picks.clear();
        } else if (key == "embed") {
            readEmbedded(value);
        } else if (key == "next") {
            lesson_.next = QFileInfo(lesson_.path).dir().filePath(lessonPathOf(value));
        } else {
            return false;
        }
        return true;
    }

    QString instanceIn(const QString& value)
    {
        const QString name = value.section(':', 1).trimmed();
        if (value.startsWith("sample:")) {
            return samplePath(name);
        }
        if (value.startsWith(embeddedPrefix)) {
            return wanted_.emplace(embeddedPrefix + name, line_).first->first;
        }
        return QFileInfo(lesson_.path).dir().filePath(value);
    }

    void readEmbedded(const QString& name)
    {
        const int opening = line_;
        if (lesson_.embedded.contains(embeddedPrefix + name)) {
            throw Error("two instances are embedded as " + quote(name.toStdString()));
        }
        std::string text;
        for (std::string_view line = nextLine(); qs(std::string(line)).trimmed() != "@end";
             line = nextLine()) {
            if (rest_.empty()) {
                throw ParseError(opening, "the embedded instance has no line @end");
            }
            text.append(line).append("\n");
        }
        try {
            const Project project = readGmst(text, {}).project;
            makeInstance(project.draft);
            lesson_.embedded[embeddedPrefix + name] = project;
        } catch (const ParseError& error) {
            throw ParseError(opening + error.line(), error.what());
        }
    }

    Lesson lesson_;
    PageState beforePages_;
    std::map<QString, int> wanted_; ///< The embedded instances that pages name, each with a line.
    std::string_view rest_;
    int line_ = 0;
    bool afterBlank_ = false;
};

} // namespace

PageState PageState::successor() const
{
    PageState next = *this;
    next.pointers.clear();
    next.prices.clear();
    next.triedAlpha.reset();
    next.triedRule.reset();
    next.pinsPrevious = false;
    next.text.clear();
    next.checks.clear();
    return next;
}

QString lessonPathOf(const QString& name)
{
    return name.startsWith("lesson:")
               ? ":/resources/lessons/" + name.section(':', 1).trimmed() + ".lesson"
               : name;
}

Lesson readLesson(const QByteArray& bytes, const QString& path)
{
    try {
        return LessonReader(path).read(decodeText(bytes).toStdString());
    } catch (const ParseError& error) {
        throw Error(error.inFile(path.toStdString()));
    }
}

Lesson loadLesson(const QString& path)
{
    Lesson lesson = readLesson(readBytes(path), path);
    if (!lesson.fault.empty()) {
        throw Error(lesson.fault);
    }
    return lesson;
}

std::vector<Lesson> loadCourse(const QString& first)
{
    std::vector<Lesson> lessons;
    std::set<QString> seen;
    for (QString path = first;
         !path.isEmpty() && seen.insert(QFileInfo(path).canonicalFilePath()).second;
         path = lessons.back().next) {
        lessons.push_back(loadLesson(path));
    }
    return lessons;
}

} // namespace gmst::ui
