#pragma once

#include "core/replay/job.h"
#include "core/replay/paper_step.h"
#include "ui/words/text_table.h"

#include <QStringList>

namespace gmst::ui {

/// One of the paper's Steps 2 to 7, with this iteration's numbers in it.
struct StepStory {
    QStringList formulas; ///< For a FormulaView.
    QString sentence;
    TextTable table{}; ///< The terms behind the numbers.
};

QString stepTitle(PaperStep step);

/// `record` is the one at `index`, or its stand-in at prices set by hand. `commodity` is the
/// cluster to take examples from, or `none`.
StepStory tellStep(PaperStep step, const Inspection& inspection, const Record& record,
                   const History& history, int index, int commodity);

/// How an edge's cost becomes its reduced cost, as a sum in plain text.
QString describeEdge(const Inspection& inspection, Edge edge);

} // namespace gmst::ui
