#pragma once

#include "core/replay/job.h"
#include "core/replay/paper_step.h"

#include <QStringList>

namespace gmst::ui {

/// One of the paper's Steps 2 to 7, with this iteration's numbers in it.
struct StepStory {
    QStringList formulas; ///< For a FormulaView.
    QString sentence;
};

QString stepTitle(PaperStep step);

/// `commodity` is the cluster to take examples from, or `none`.
StepStory tellStep(PaperStep step, const Inspection& inspection, const History& history, int index,
                   int commodity);

/// In place of that, while the canvas shows prices that were set by hand.
StepStory tellOfSetPrices();

/// How an edge's cost becomes its reduced cost, as a sum in plain text.
QString describeEdge(const Inspection& inspection, Edge edge);

} // namespace gmst::ui
