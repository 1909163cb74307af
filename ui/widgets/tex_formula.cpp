#include "ui/widgets/tex_formula.h"

#include "core/io/text/matches.h"

#include <QHash>
#include <QMap>
#include <QRegularExpression>

namespace gmst::ui {
namespace {

const QRegularExpression texCommand(R"(\\(operatorname\*|[A-Za-z]+|.))");

const QHash<QString, QString>& texCommands()
{
    static const QHash<QString, QString> commands = [] {
        QHash<QString, QString> made{
            {"left", ""}, {"right", ""}, {",", " "}, {";", " "}, {" ", " "}};
        const QString signs =
            R"(text \rm mathrm \rm operatorname \rm operatorname* \rm dfrac \frac tfrac \frac )"
            "alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ kappa κ "
            "lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ phi φ varphi φ chi χ psi ψ omega ω "
            "Gamma Γ Delta Δ Theta Θ Lambda Λ Pi Π Sigma Σ Phi Φ Omega Ω "
            "le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ in ∈ notin ∉ subset ⊂ subseteq ⊆ cup ∪ cap "
            "∩ "
            "setminus ∖ emptyset ∅ forall ∀ exists ∃ to → rightarrow → leftarrow ← gets ← "
            "Rightarrow ⇒ cdot · times × pm ± infty ∞ ldots … dots … cdots ⋯ mid | partial ∂ nabla "
            "∇ sqrt √ | ‖ quad \u2003";
        const QStringList words = signs.split(' ');
        for (int place = 0; place < words.size(); place += 2) {
            made[words[place]] = words[place + 1];
        }
        for (const QString name : {"min", "max", "log", "exp", "arg"}) {
            made[name] = "\\rm{" + name + '}';
        }
        for (const QString name :
             {"rm", "frac", "sum", "hat", "tilde", "overline", "mathbb", "mathcal"}) {
            made[name] = '\\' + name; // The parser reads these.
        }
        return made;
    }();
    return commands;
}

bool isUnknownCommand(const QString& name)
{
    return name[0].isLetter() && !texCommands().contains(name);
}

/// Takes `start` off the front of `rest`, if it is there.
bool takePrefix(QStringView& rest, QStringView start)
{
    const bool found = rest.startsWith(start);
    rest = rest.mid(found ? start.size() : 0);
    return found;
}

/// Puts each letter that the alphabet has into its form there, such as ℝ for R.
FormulaPart inAlphabet(FormulaPart part, const QString& alphabet)
{
    for (const char32_t code : alphabet.toUcs4()) {
        if (const QString letter = QString::fromUcs4(&code, 1);
            letter.normalized(QString::NormalizationForm_KC) == part.character) {
            return {FormulaPart::Kind::Character, {}, letter};
        }
    }
    for (FormulaPart& inner : part.parts) {
        inner = inAlphabet(inner, alphabet);
    }
    return part;
}

/// Takes a character, a group in braces, or a command with its arguments off the front of `rest`.
FormulaPart takeFormulaPart(QStringView& rest, bool upright)
{
    using enum FormulaPart::Kind;
    const auto argument = [&](bool isUpright) {
        takePrefix(rest, u" ");
        return rest.startsWith('}') ? FormulaPart{Group, {}} : takeFormulaPart(rest, isUpright);
    };
    for (const auto& [start, kind] : {std::pair(u"_", Subscript),
                                      {u"^", Superscript},
                                      {u"\\sum", Sum},
                                      {u"\\hat", Hat},
                                      {u"\\tilde", Tilde},
                                      {u"\\overline", Overline}}) {
        if (takePrefix(rest, start)) {
            return {kind, {argument(upright)}};
        }
    }
    if (takePrefix(rest, u"\\frac")) {
        return {Fraction, {argument(false), argument(false)}};
    }
    if (takePrefix(rest, u"\\rm")) {
        return argument(true);
    }
    if (takePrefix(rest, u"\\mathbb")) {
        return inAlphabet(argument(true), "𝔸𝔹ℂ𝔻𝔼𝔽𝔾ℍ𝕀𝕁𝕂𝕃𝕄ℕ𝕆ℙℚℝ𝕊𝕋𝕌𝕍𝕎𝕏𝕐ℤ𝟙");
    }
    if (takePrefix(rest, u"\\mathcal")) {
        return inAlphabet(argument(false), "𝒜ℬ𝒞𝒟ℰℱ𝒢ℋℐ𝒥𝒦ℒℳ𝒩𝒪𝒫𝒬ℛ𝒮𝒯𝒰𝒱𝒲𝒳𝒴𝒵");
    }
    if (rest.isEmpty() || takePrefix(rest, u"{")) {
        FormulaPart group{Group, {}};
        while (!rest.isEmpty() && !takePrefix(rest, u"}")) {
            group.parts.push_back(takeFormulaPart(rest, upright));
        }
        return group;
    }
    const bool isEscaped = rest.size() > 1 && rest[0] == '\\' && !rest[1].isLetter();
    const QChar character = rest[isEscaped ? 1 : 0];
    rest = rest.mid(isEscaped ? 2 : 1);
    return {Character, {}, character, !upright && character.isLetter()};
}

QString formulaRowHtml(const std::vector<FormulaPart>& parts)
{
    using enum FormulaPart::Kind;
    QString html;
    for (const FormulaPart& part : parts) {
        if (part.kind == Subscript) {
            html += "<sub>" + formulaRowHtml(part.parts) + "</sub>";
        } else if (part.kind == Superscript) {
            html += "<sup>" + formulaRowHtml(part.parts) + "</sup>";
        } else if (part.kind != Character) {
            html += formulaRowHtml(part.parts);
        } else {
            const QString text = part.character.toHtmlEscaped().replace(' ', "&nbsp;");
            html += part.italic ? "<i>" + text + "</i>" : text;
        }
    }
    return html;
}

} // namespace

QString simpleFormula(const QString& tex)
{
    static const QRegularExpression touchingOperator(
        R"((\\operatorname\*?\{[^{}]*\})(?=[\p{L}\\]))");
    static const QRegularExpression bareSum(R"(\\sum(?!\s*_|\{))");
    static const QRegularExpression sumWithLimit(R"(\\sum\s*_)");
    const QString spaced = tex.simplified().replace(touchingOperator, "\\1 ");
    QString formula =
        replacedMatches(spaced, texCommand, [](const QRegularExpressionMatch& match) -> QString {
            const QString name = match.captured(1);
            return isUnknownCommand(name) ? R"(\rm{[unknown command \\{})" + name + "]}"
                                          : texCommands().value(name, match.captured());
        });
    return formula.replace(bareSum, "∑").replace(sumWithLimit, R"(\sum)").replace('-', u'−');
}

QString unknownTexCommand(const QString& tex)
{
    for (const auto& match : texCommand.globalMatch(tex)) {
        if (isUnknownCommand(match.captured(1))) {
            return match.captured();
        }
    }
    return {};
}

std::vector<FormulaPart> parseFormula(const QString& formula)
{
    const QString group = '{' + formula;
    QStringView rest = group;
    return takeFormulaPart(rest, false).parts;
}

QString formulaInWords(const std::vector<FormulaPart>& parts)
{
    using enum FormulaPart::Kind;
    static const QMap<FormulaPart::Kind, QString> forms{{Group, "%1"},
                                                        {Subscript, " sub %1 "},
                                                        {Superscript, " super %1 "},
                                                        {Sum, " the sum over %1 of "},
                                                        {Hat, " %1 hat "},
                                                        {Tilde, " %1 tilde "},
                                                        {Overline, " %1 bar "}};
    QString words;
    for (const FormulaPart& part : parts) {
        if (part.kind == Character) {
            words += part.character;
        } else if (part.kind == Fraction) {
            words += '(' + formulaInWords({part.parts[0]}) + ") / ("
                     + formulaInWords({part.parts[1]}) + ')';
        } else {
            words += forms[part.kind].arg(formulaInWords(part.parts));
        }
    }
    static const QRegularExpression blanks(" +");
    return words.replace(blanks, " ");
}

bool needsPicture(const QString& formula)
{
    static const QRegularExpression command(R"(\\(frac|sum|hat|tilde|overline|mathbb|mathcal))");
    return formula.contains(command);
}

QString inlineFormulaHtml(const QString& formula)
{
    return formulaRowHtml(parseFormula(formula)).remove("</i><i>");
}

} // namespace gmst::ui
