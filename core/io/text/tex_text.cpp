#include "core/io/text/tex_text.h"

#include "core/io/text/text.h"

#include <QString>

#include <array>
#include <map>
#include <optional>

namespace gmst {
namespace {

/// The letters beyond ASCII that LaTeX has with no packages: in its default font encodings, and in
/// T1 alone.
constexpr std::u32string_view defaultLetters =
    U"¡¢£¤¥¦§¨©ª¬®¯°±³´µ¶¸¹º¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖ×ØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõö÷øùúûüýÿ"
    U"ĀāĂăĆćĈĉĊċČčĎďĒēĔĕĖėĚěĜĝĞğĠġĢģĤĥĨĩĪīĬĭİıĲĳĴĵĶķĹĺĻļĽľŁłŃńŅņŇňŌōŎŏŐőŒœŔŕŖŗŘřŚśŜŝŞşŠšŢţŤť"
    U"ŨũŪūŬŭŮůŰűŴŵŶŷŸŹźŻżŽžƒǍǎǏǐǑǒǓǔǢǣǦǧǨǩǰǴǵȘșȚțȲȳ฿ḂḃḍḞḟḠḡḥḰḱḷṃṅṇṛṣṭẎẏẐẑẞỲỳ"
    U"‐‑‒–—―‘“”†‡•‰⁄₡₤₦₩₫€₱℃№™←↑→↓◦ﬀﬁﬂ";
constexpr std::u32string_view t1Letters = U"«»ÐÞðþĄąĐđĘęĮįŊŋŲųǪǫ‚„‹›";

/// Greek has no text font there, but mathematics has the letters.
std::optional<std::string> greekLetter(char32_t code)
{
    constexpr std::array small{"\\alpha",   "\\beta", "\\gamma",    "\\delta", "\\epsilon",
                               "\\zeta",    "\\eta",  "\\theta",    "\\iota",  "\\kappa",
                               "\\lambda",  "\\mu",   "\\nu",       "\\xi",    "o",
                               "\\pi",      "\\rho",  "\\varsigma", "\\sigma", "\\tau",
                               "\\upsilon", "\\phi",  "\\chi",      "\\psi",   "\\omega"};
    constexpr std::array capital{"A",         "B",     "\\Gamma", "\\Delta", "E",
                                 "Z",         "H",     "\\Theta", "I",       "K",
                                 "\\Lambda",  "M",     "N",       "\\Xi",    "O",
                                 "\\Pi",      "P",     "\\Sigma", "\\Sigma", "T",
                                 "\\Upsilon", "\\Phi", "X",       "\\Psi",   "\\Omega"};
    if (code >= U'α' && code <= U'ω') {
        return std::string("$") + small.at(code - U'α') + '$';
    }
    if (code >= U'Α' && code <= U'Ω') {
        return std::string("$\\mathrm{") + capital.at(code - U'Α') + "}$";
    }
    return std::nullopt;
}

std::string utf8Of(char32_t code)
{
    return QString::fromUcs4(&code, 1).toStdString();
}

/// Nothing if pdflatex cannot set it.
std::optional<std::string> texLetter(char32_t code)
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
                                                         {U'‖', "$\\|$"},
                                                         {U'²', "$^2$"},
                                                         {U'…', "\\dots{}"},
                                                         {U'’', "'"},
                                                         {U'\u00A0', "~"},
                                                         {U'\u202F', "\\,"},
                                                         {U'\u00AD', ""},
                                                         {U'≤', "$\\le$"},
                                                         {U'≥', "$\\ge$"},
                                                         {U'≠', "$\\ne$"},
                                                         {U'≈', "$\\approx$"},
                                                         {U'∞', "$\\infty$"},
                                                         {U'′', "$'$"},
                                                         {U'″', "$''$"}};
    if (const auto found = special.find(code); found != special.end()) {
        return found->second;
    }
    if (code < ' ' || (code >= 0x7F && code < 0xA0)) {
        return " ";
    }
    if (code < 0x80 || defaultLetters.find(code) != std::u32string_view::npos) {
        return utf8Of(code);
    }
    if (t1Letters.find(code) != std::u32string_view::npos) {
        return R"({\ifdefined\Umathcode\else\fontencoding{T1}\selectfont\fi )" + utf8Of(code) + '}';
    }
    return greekLetter(code);
}

std::u32string composedLetters(const std::string& text)
{
    return QString::fromStdString(text).normalized(QString::NormalizationForm_C).toStdU32String();
}

std::string codePoint(char32_t code)
{
    return "[U+" + QString::number(code, 16).toUpper().toStdString() + ']';
}

} // namespace

std::string texText(const std::string& text)
{
    std::string result;
    for (const char32_t code : composedLetters(text)) {
        result += texLetter(code).value_or("\\ifdefined\\Umathcode " + utf8Of(code) + "\\else"
                                           + codePoint(code) + "\\fi{}");
    }
    return result;
}

std::vector<std::string> texWarnings(const std::string& text)
{
    std::u32string unset;
    for (const char32_t code : composedLetters(text)) {
        if (!texLetter(code) && unset.find(code) == std::u32string::npos) {
            unset += code;
        }
    }
    if (unset.empty()) {
        return {};
    }
    return {"pdflatex cannot set " + quote(QString::fromStdU32String(unset).toStdString())
            + ", and prints numbers such as " + codePoint(unset.front())
            + "; use LuaLaTeX or XeLaTeX with a font that has these letters"};
}

} // namespace gmst
