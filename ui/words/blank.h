#pragma once

#include "core/model/tree.h"

#include <QStringList>

namespace gmst::ui {

/// One number to type, or one choice to make, in a lesson or an exercise. Web pages mark it the
/// same way, in resources/web/marking.js.
struct Blank {
    /// The fault of a wrong answer that has no known cause.
    static constexpr auto notQuite = "Not quite.";

    QString key{};     ///< Its question in key.csv.
    QString name{};    ///< What the marking calls it.
    double answer = 0; ///< For a choice, the place of the right option.
    /// Wrong answers that students often give, each with its cause, which may be empty. An entry
    /// for the right answer says why it is right.
    std::vector<std::pair<double, QString>> slips{};
    QStringList options{};    ///< Empty for a number.
    std::vector<Edge> arcs{}; ///< By option, if they are arcs that the student may click.
    QString ifNegative{};     ///< The cause for any wrong number below zero.

    /// With an entry among the slips.
    void addOption(const QString& text, bool isRight, const QString& cause = {});
    /// A number, or an option by its place, as the student sees it.
    QString textOf(double value) const;
    QString answerText() const { return textOf(answer); }
    /// The cause of the slip that gives just this value, or nothing.
    QString causeOf(double value) const;
    /// `given` is what was typed, or an option's place. Empty if it is right.
    QString faultIn(const QString& given) const;
};

} // namespace gmst::ui
