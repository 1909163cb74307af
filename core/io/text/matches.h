#pragma once

#include <QRegularExpression>

namespace gmst {

/// The text, with what `replacement` gives for each match of the pattern in that match's place.
template <class Replacement>
QString replacedMatches(const QString& text, const QRegularExpression& pattern,
                        Replacement replacement)
{
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(text)) {
        result += text.sliced(done, match.capturedStart() - done) + replacement(match);
        done = match.capturedEnd();
    }
    return result + text.sliced(done);
}

} // namespace gmst
