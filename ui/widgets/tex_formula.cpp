#include "ui/widgets/tex_formula.h"

#include "core/io/text/matches.h"

#include <QHash>
#include <QRegularExpression>

namespace gmst::ui {
namespace {

const QHash<QString, QString>& texCommands()
{
    static const QHash<QString, QString> commands = [] {
        QHash<QString, QString> made{{"text", "\\rm"},   {"mathrm", "\\rm"}, {"left", ""},
                                     {"right", ""},      {"quad", "\u2003"}, {"dfrac", "\\frac"},
                                     {"tfrac", "\\frac"}};
        const QString signs =
            "alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ kappa κ "
            "lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ phi φ varphi φ chi χ psi ψ omega ω "
            "Gamma Γ Delta Δ Theta Θ Lambda Λ Pi Π Sigma Σ Phi Φ Omega Ω "
            "le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ in ∈ notin ∉ subset ⊂ subseteq ⊆ cup ∪ cap "
            "∩ "
            "setminus ∖ emptyset ∅ forall ∀ exists ∃ to → rightarrow → leftarrow ← gets ← "
            "Rightarrow ⇒ cdot · times × pm ± infty ∞ ldots … dots … cdots ⋯ mid | partial ∂ nabla "
            "∇ sqrt √";
        const QStringList words = signs.split(' ');
        for (int place = 0; place < words.size(); place += 2) {
            made[words[place]] = words[place + 1];
        }
        for (const QString name : {"min", "max", "log", "exp", "arg"}) {
            made[name] = "\\rm{" + name + '}';
        }
        return made;
    }();
    return commands;
}

QString withSigns(const QString& tex)
{
    static const QRegularExpression command(R"(\\([A-Za-z]+|.))");
    return replacedMatches(tex, command, [](const QRegularExpressionMatch& match) {
        const QString name = match.captured(1);
        const bool isSpace = name == "," || name == ";" || name == " ";
        return isSpace ? " " : texCommands().value(name, name == "|" ? "‖" : match.captured());
    });
}

/// Takes `start` off the front of `rest`, if it is there.
bool takePrefix(QStringView& rest, QStringView start)
{
    const bool found = rest.startsWith(start);
    rest = rest.mid(found ? start.size() : 0);
    return found;
}

/// Takes parts off the front of `rest`, up to the closing brace or the end.
std::vector<FormulaPart> takeFormulaRow(QStringView& rest, bool upright = false)
{
    using enum FormulaPart::Kind;
    std::vector<FormulaPart> parts;
    while (!rest.isEmpty() && !takePrefix(rest, u"}")) {
        if (takePrefix(rest, u"_{")) {
            parts.push_back({Subscript, takeFormulaRow(rest, upright)});
        } else if (takePrefix(rest, u"^{")) {
            parts.push_back({Superscript, takeFormulaRow(rest, upright)});
        } else if (takePrefix(rest, u"\\frac{")) {
            parts.push_back({Fraction, {}});
            parts.back().parts.push_back({Group, takeFormulaRow(rest)});
            takePrefix(rest, u"{");
            parts.back().parts.push_back({Group, takeFormulaRow(rest)});
        } else if (takePrefix(rest, u"\\sum{")) {
            parts.push_back({Sum, takeFormulaRow(rest)});
        } else if (takePrefix(rest, u"\\rm{")) {
            parts.push_back({Group, takeFormulaRow(rest, true)});
        } else if (takePrefix(rest, u"{")) {
            parts.push_back({Group, takeFormulaRow(rest, upright)});
        } else {
            const bool isEscaped = rest.size() > 1 && rest[0] == '\\' && !rest[1].isLetter();
            const QChar character = rest[isEscaped ? 1 : 0];
            parts.push_back({Character, {}, character, !upright && character.isLetter()});
            rest = rest.mid(isEscaped ? 2 : 1);
        }
    }
    return parts;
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
            const QString text = QString(part.character).toHtmlEscaped().replace(' ', "&nbsp;");
            html += part.italic ? "<i>" + text + "</i>" : text;
        }
    }
    return html;
}

} // namespace

QString simpleFormula(const QString& tex)
{
    static const QRegularExpression bareScript(R"((?<!\\)([_^])(\\rm\{[^{}]*\}|[^{}\\]))");
    static const QRegularExpression sumWithLimit(R"(\\sum\s*_\{)");
    static const QRegularExpression bareSum(R"(\\sum(?![{A-Za-z]))");
    QString formula = withSigns(tex.simplified());
    formula.replace(bareScript, R"(\1{\2})");
    formula.replace(sumWithLimit, R"(\sum{)");
    formula.replace(bareSum, "∑");
    return formula.replace('-', u'−');
}

std::vector<FormulaPart> parseFormula(QStringView formula)
{
    return takeFormulaRow(formula);
}

bool isStacked(const QString& formula)
{
    return formula.contains("\\frac{") || formula.contains("\\sum{");
}

QString inlineFormulaHtml(const QString& formula)
{
    return formulaRowHtml(parseFormula(formula)).remove("</i><i>");
}

} // namespace gmst::ui
