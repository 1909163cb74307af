#include "ui/lessons/lesson_writer.h"

#include "core/io/project/gmst_format.h"
#include "core/model/numbers.h"
#include "ui/lessons/instructions.h"
#include "ui/lessons/rich_text.h"
#include "ui/words/words.h"

#include <QDir>
#include <QFileInfo>

namespace gmst::ui {
namespace {

class LessonWriter {
public:
    LessonWriter(const Lesson& lesson, const QString& path)
        : lesson_(lesson), folder_(QFileInfo(path).absoluteDir())
    {
    }

    std::string write()
    {
        add("@format", "2");
        if (!lesson_.title.trimmed().isEmpty()) {
            add("#", lesson_.title);
        }
        if (!lesson_.next.isEmpty()) {
            add("@next", nameOfFile(lesson_.next, "lesson:"));
        }
        for (const Page& page : lesson_.pages) {
            text_ += '\n';
            writePage(page);
        }
        for (const auto& [instance, project] : lesson_.embedded) {
            if (used_.contains(instance)) {
                text_ += '\n';
                add("@embed", instance.section(':', 1));
                text_ += qs(writeGmst(project)).trimmed() + "\n@end\n";
            }
        }
        return text_.toStdString();
    }

private:
    void add(const QString& start, const QString& value = {})
    {
        text_ += (start + ' ' + value).simplified() + '\n';
    }

    QString nameOfFile(const QString& path, const QString& builtInPrefix) const
    {
        if (isBuiltIn(path)) {
            return builtInPrefix + QFileInfo(path).completeBaseName();
        }
        return folder_.relativeFilePath(QFileInfo(path).absoluteFilePath());
    }

    void writePage(const Page& page)
    {
        add("##", page.title);
        writeState(page.first);
        // Choices without a question would not be read again.
        const QString question =
            page.question.trimmed().isEmpty() && page.blank ? "?" : page.question;
        if (!question.trimmed().isEmpty()) {
            add("@ask", question);
        }
        if (page.asksNumber()) {
            add("@number", page.number);
        }
        const Blank blank = page.blank.value_or(Blank());
        for (const auto& [value, cause] : blank.slips) {
            if (page.asksNumber()) {
                add("@slip", qs(toText(value)));
            } else {
                add(value == blank.answer ? "@correct" : "@choice", blank.textOf(value));
            }
            if (!cause.isEmpty()) {
                add("@why", cause);
            }
        }
        if (page.answer) {
            add("@reveal");
            writeState(*page.answer);
        }
    }

    /// Writes only what differs from the state before.
    void writeState(const PageState& shown)
    {
        if (shown.instance != before_.instance) {
            const bool isEmbedded = lesson_.embedded.contains(shown.instance);
            add("@instance", isEmbedded ? shown.instance : nameOfFile(shown.instance, "sample:"));
            used_.insert(shown.instance);
            before_.commodity.clear();
            before_.picks.clear();
        }
        for (const Instruction& instruction : allInstructions()) {
            const QStringList values = instruction.write(shown);
            for (const QString& value :
                 values == instruction.write(before_) ? QStringList() : values) {
                add('@' + instruction.word, value);
            }
        }
        writeText(shown.text);
        for (const PageCheck& check : shown.checks) {
            add("@check", check.quantity + ' ' + check.relation + ' ' + qs(toText(check.value)));
        }
        before_ = shown.successor();
    }

    void writeText(const QString& markup)
    {
        QString last;
        for (const QString& given : markup.split('\n')) {
            const QString line = given.simplified();
            if (line.isEmpty()) {
                continue;
            }
            if (!last.isEmpty() && !(startsBlock(last) && startsBlock(line))) {
                text_ += '\n';
            }
            add(line.startsWith('@') || line.startsWith('#') ? '\\' + line : line);
            last = line;
        }
    }

    const Lesson& lesson_;
    QDir folder_;
    PageState before_;
    std::set<QString> used_;
    QString text_;
};

} // namespace

std::string writeLesson(const Lesson& lesson, const QString& path)
{
    return LessonWriter(lesson, path).write();
}

} // namespace gmst::ui
