#include "ui/lessons/quantities.h"

#include "core/model/numbers.h"
#include "ui/scene/marks.h"

namespace gmst::ui {

const std::vector<QuantityInfo>& allQuantities()
{
    static const std::vector<QuantityInfo> quantities{
        {"iteration", "Iteration",
         [](const PageFacts& on) { return static_cast<double>(on.record.figures.iteration); }},
        {"value", "This iteration’s value",
         [](const PageFacts& on) { return on.record.figures.value; }},
        {"lower", "Lower bound", [](const PageFacts& on) { return on.record.figures.lowerBound; }},
        {"best", "Best tree", [](const PageFacts& on) { return on.record.figures.upperBound; }},
        {"gap", "Gap", [](const PageFacts& on) { return on.record.figures.gap(); }},
        {"breaks", "Number of breaks",
         [](const PageFacts& on) {
             return static_cast<double>(breaksOf(on.instance, on.record).size());
         }},
        {"step-size", "Step size", [](const PageFacts& on) { return on.record.figures.stepSize; }},
        {"factor", "The rule’s factor (alpha, under the paper rule)",
         [](const PageFacts& on) { return on.record.figures.stepFactor; }},
        {"norm", "Squared subgradient (the paper rule’s divisor)",
         [](const PageFacts& on) { return on.record.figures.squaredNorm; }},
        {"yours", "The picked tree", [](const PageFacts& on) { return on.picked; }},
        {"optimal", "1 once proven optimal, or else 0",
         [](const PageFacts& on) { return on.record.figures.proven ? 1.0 : 0.0; }},
        {"branches", "Number of branches",
         [](const PageFacts& on) { return static_cast<double>(on.result.branches); }},
        // As the canvas counts them: it never fades a node of the trees on show.
        {"nodes-left", "Nodes not eliminated",
         [](const PageFacts& on) {
             return static_cast<double>(on.instance.nodeCount()
                                        - sizeOf(Marks(on.instance, on.record, true).eliminated));
         }},
    };
    return quantities;
}

std::vector<std::string> quantityNames()
{
    std::vector<std::string> names;
    std::ranges::transform(allQuantities(), std::back_inserter(names), &QuantityInfo::word);
    return names;
}

bool isNumberToAskFor(const QString& text)
{
    return parseNumber(text.toStdString())
           || std::ranges::count(quantityNames(), text.toStdString()) > 0;
}

} // namespace gmst::ui
