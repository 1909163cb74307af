#include "ui/widgets/tex_formula.h"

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
    QString text;
    qsizetype done = 0;
    for (const auto& match : command.globalMatch(tex)) {
        const QString name = match.captured(1);
        const bool isSpace = name == "," || name == ";" || name == " ";
        text += tex.mid(done, match.capturedStart() - done);
        text += isSpace ? " " : texCommands().value(name, name == "|" ? "‖" : match.captured());
        done = match.capturedEnd();
    }
    return text + tex.mid(done);
}

class InlineSetter {
public:
    explicit InlineSetter(QStringView formula) : rest_(formula) {}

    /// Up to the closing brace, or the end.
    QString row(bool upright = false)
    {
        QString html;
        while (!rest_.isEmpty() && !skip(u"}")) {
            if (skip(u"_{")) {
                html += "<sub>" + row(upright) + "</sub>";
            } else if (skip(u"^{")) {
                html += "<sup>" + row(upright) + "</sup>";
            } else if (skip(u"\\rm{")) {
                html += row(true);
            } else if (skip(u"{")) {
                html += row(upright);
            } else {
                html += sign(upright);
            }
        }
        return html;
    }

private:
    bool skip(QStringView start)
    {
        const bool found = rest_.startsWith(start);
        rest_ = rest_.mid(found ? start.size() : 0);
        return found;
    }

    QString sign(bool upright)
    {
        if (rest_.size() > 1 && rest_[0] == '\\' && !rest_[1].isLetter()) {
            rest_ = rest_.mid(1);
        }
        const QChar letter = rest_.front();
        rest_ = rest_.mid(1);
        if (letter == ' ') {
            return "&nbsp;";
        }
        const QString html = QString(letter).toHtmlEscaped();
        return letter.isLetter() && !upright ? "<i>" + html + "</i>" : html;
    }

    QStringView rest_;
};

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

bool isStacked(const QString& formula)
{
    return formula.contains("\\frac{") || formula.contains("\\sum{");
}

QString inlineFormulaHtml(const QString& formula)
{
    return InlineSetter(formula).row().remove("</i><i>");
}

} // namespace gmst::ui
