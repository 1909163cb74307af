#include "core/io/tex_text.h"

#include <QString>

#include <map>

namespace gmst {
namespace {

/// Whether LaTeX's default font encoding has the letter.
bool isPlainLatin(const QString& letter)
{
    const QString parts = letter.normalized(QString::NormalizationForm_D);
    const bool accented =
        letter[0].unicode() < 0x180 && parts.size() == 2 && parts[0].unicode() < 0x80
        && QStringView(u"\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0327")
               .contains(parts[1]);
    return accented || QStringView(u"ßæÆøØłŁœŒı–—").contains(letter);
}

} // namespace

std::string texText(const std::string& text)
{
    static const std::map<char32_t, const char*> special{{'#', "\\#"},
                                                         {'$', "{\\char36}"},
                                                         {'%', "\\%"},
                                                         {'&', "\\&"},
                                                         {'_', "\\texttt{\\char95}"},
                                                         {'{', "$\\{$"},
                                                         {'}', "$\\}$"},
                                                         {'~', "\\~{}"},
                                                         {'^', "\\^{}"},
                                                         {'\\', "$\\backslash$"},
                                                         {'<', "\\textless{}"},
                                                         {'>', "\\textgreater{}"},
                                                         {'|', "$|$"},
                                                         {'"', "\\texttt{\\char34}"},
                                                         {'`', "{}`"},
                                                         {'-', "-{}"},
                                                         {'[', "{[}"},
                                                         {'*', "{*}"},
                                                         {U'−', "$-$"},
                                                         {U'·', "$\\cdot$"},
                                                         {U'α', "$\\alpha$"},
                                                         {U'‖', "$\\|$"},
                                                         {U'²', "$^2$"},
                                                         {U'…', "\\dots{}"},
                                                         {U'’', "'"},
                                                         {U'\u00A0', "~"}};
    std::string result;
    for (const char32_t code :
         QString::fromStdString(text).normalized(QString::NormalizationForm_C).toStdU32String()) {
        const QString letter = QString::fromUcs4(&code, 1);
        if (const auto found = special.find(code); found != special.end()) {
            result += found->second;
        } else if (code < ' ' || (code >= 0x7F && code < 0xA0)) {
            result += ' ';
        } else if (code < 0x80 || isPlainLatin(letter)) {
            result += letter.toStdString();
        } else {
            result += ("\\ifdefined\\Umathcode " + letter + "\\else[U+"
                       + QString::number(code, 16).toUpper() + "]\\fi{}")
                          .toStdString();
        }
    }
    return result;
}

} // namespace gmst
