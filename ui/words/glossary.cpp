#include "ui/words/glossary.h"

#include "core/io/text/disk.h"

#include <QRegularExpression>

namespace gmst::ui {
namespace {

std::vector<Term> readGlossary()
{
    std::vector<Term> terms;
    const QRegularExpression row(R"(^\| (.+?) \| (.+) \|\r?$)",
                                 QRegularExpression::MultilineOption);
    for (const auto& match : row.globalMatch(QString::fromUtf8(readBytes(":/docs/glossary.md")))) {
        // The first cell of a table's heading is "word".
        if (match.captured(1) != "word") {
            terms.push_back({match.captured(1).split(", "), match.captured(2).remove('`')});
        }
    }
    return terms;
}

/// In lower case, with a space before and after each word and nothing else between them.
QString spacedWords(const QString& text)
{
    QString words = text.toLower();
    for (QChar& letter : words) {
        letter = letter.isLetter() ? letter : QChar(' ');
    }
    return ' ' + words.simplified() + ' ';
}

} // namespace

const std::vector<Term>& glossary()
{
    static const std::vector<Term> terms = readGlossary();
    return terms;
}

const Term* termIn(const QString& text)
{
    const QString words = spacedWords(text);
    const Term* found = nullptr;
    qsizetype longest = 0;
    for (const Term& term : glossary()) {
        for (const QString& word : term.words) {
            const QString stem = spacedWords(word).chopped(1);
            const bool occurs = words.contains(stem + ' ') || words.contains(stem + "s ")
                                || words.contains(stem + "es ");
            if (occurs && word.size() > longest) {
                found = &term;
                longest = word.size();
            }
        }
    }
    return found;
}

QString explanationOf(const QString& text)
{
    const Term* term = termIn(text);
    return term == nullptr ? QString() : term->words.join(", ") + ": " + term->meaning + '.';
}

} // namespace gmst::ui
