#include "ui/lessons/page_numbers.h"

#include "core/model/numbers.h"
#include "ui/scene/marks.h"
#include "ui/words/words.h"
#include "ui/workspace/shown_record.h"

namespace gmst::ui {
namespace {

std::map<QString, QString> textsOfNumbers(const PageNumbers& numbers)
{
    std::map<QString, QString> texts;
    for (const auto& [name, value] : numbers) {
        texts[name] = name == "gap" ? gapText(value) : numberText(value);
    }
    return texts;
}

} // namespace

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

PageNumbers numbersOf(const Snapshot& snapshot)
{
    PageNumbers numbers;
    for (const QuantityInfo& quantity : allQuantities()) {
        numbers[quantity.word] = infinity;
    }
    if (snapshot.index == none) {
        return numbers;
    }
    const Instance& instance = *snapshot.outcome.instance;
    const Record record = shownRecordOf(snapshot, snapshot.index).record();
    const double picked =
        snapshot.picks.empty() ? infinity : spanningTree(instance, snapshot.picks).value;
    for (const QuantityInfo& quantity : allQuantities()) {
        numbers[quantity.word] =
            quantity.valueOf({instance, snapshot.outcome.result, record, picked});
    }
    return numbers;
}

QString filledIn(const QString& markup, const PageNumbers& numbers, Medium medium)
{
    return forMedium(withValues(markup, textsOfNumbers(numbers)), medium);
}

QStringList failedChecksOf(const PageState& shown, const PageNumbers& numbers)
{
    QStringList failures;
    for (const PageCheck& check : shown.checks) {
        if (const double found = numbers.at(check.quantity); !check.holdsFor(found)) {
            failures.append(QString("The check on line %1 fails: %2 is %3.")
                                .arg(check.line)
                                .arg(check.quantity, numberText(found)));
        }
    }
    return failures;
}

Page askedPageOf(const Lesson& lesson, int page, const PageNumbers& numbers,
                 const PageNumbers& ofAnswer)
{
    Page asked = lesson.pages[page];
    if (asked.asksNumber() && ofAnswer.empty()) {
        asked.blank.reset();
    } else if (asked.asksNumber()) {
        asked.blank.value().answer = ofAnswer.contains(asked.number)
                                         ? ofAnswer.at(asked.number)
                                         : parseNumber(asked.number.toStdString()).value();
    }
    if (!lesson.hasMarkup) {
        return asked;
    }
    const auto fill = [texts = textsOfNumbers(numbers)](QString& plain) {
        for (const auto& [name, text] : texts) {
            plain.replace('{' + name + '}', text);
        }
    };
    fill(asked.question);
    if (asked.blank) {
        std::ranges::for_each(asked.blank->options, fill);
        for (auto& [value, cause] : asked.blank->slips) {
            cause = filledIn(cause, numbers);
        }
    }
    return asked;
}

} // namespace gmst::ui
