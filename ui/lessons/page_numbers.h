#pragma once

#include "ui/lessons/lesson.h"
#include "ui/lessons/rich_text.h"
#include "ui/workspace/snapshot.h"

// The solver's numbers that a lesson's text and checks can name, and a page's words with them.
namespace gmst::ui {

/// What a page shows.
struct PageFacts {
    const Instance& instance;
    const Result& result;
    const Record& record;
    double picked; ///< The value of the reader's own tree.
};

struct QuantityInfo {
    const char* word;
    const char* title;
    double (*valueOf)(const PageFacts&);
};

const std::vector<QuantityInfo>& allQuantities();
std::vector<std::string> quantityNames();
/// Whether the text is a number or a quantity's name.
bool isNumberToAskFor(const QString& text);

/// The value of each quantity, by its name.
using PageNumbers = std::map<QString, double>;

PageNumbers numbersOf(const Snapshot& snapshot);

QString filledIn(const QString& markup, const PageNumbers& numbers, Medium medium = Medium::Window);
/// A sentence for each @check that the numbers contradict.
QStringList failedChecksOf(const PageState& shown, const PageNumbers& numbers);

/// The page with the numbers from before the reveal in its question, choices and causes. A number
/// that is asked for comes from those of the answer, and there is no blank until they are known.
Page askedPageOf(const Lesson& lesson, int page, const PageNumbers& numbers,
                 const PageNumbers& ofAnswer);

} // namespace gmst::ui
