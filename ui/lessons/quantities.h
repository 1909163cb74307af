#pragma once

#include "core/model/record.h"

#include <QString>

// What a lesson's text and checks can name.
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

} // namespace gmst::ui
