#pragma once

#include "core/dual/fines.h"
#include "core/replay/history.h"

#include <QString>

// What happened in one record, and why, in plain words made from its own data.
namespace gmst::ui {

struct Sentence {
    QString text;
    /// What it is about, for the canvas to light up. A node is an edge from itself to itself.
    std::vector<Edge> named{};
};

using Story = std::vector<Sentence>;

QString textOf(const Story& story);

/// The new nodes of the best tree, if a round of the smoothed climb has changed it only here and
/// there.
std::vector<int> mendedNodes(const Record& record, const Record& before);

/// What the subproblem's solution looks like.
Sentence describeSolution(const Instance& instance, const Settings& settings, const Record& record);
/// Why the solution is this one, and not the one before. With no swap, what it looks like.
Sentence describeCause(const Instance& instance, const Settings& settings, const Record& record,
                       const Cause& cause);

/// Without a cause it says what happened, and not why.
Story storyOf(const Instance& instance, const Settings& settings, const History& history, int index,
              const std::optional<Cause>& cause);

} // namespace gmst::ui
