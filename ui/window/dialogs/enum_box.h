#pragma once

#include "ui/widgets/widgets.h"

// A list of an enum's values. Each entry holds its value, so the entries may stand in any order.
namespace gmst::ui {

template <class Enum>
QComboBox* enumBox(Enum chosen, const std::vector<std::pair<Enum, const char*>>& entries)
{
    QComboBox* box = choiceBox({});
    for (const auto& [value, title] : entries) {
        box->addItem(title, static_cast<int>(value));
    }
    box->setCurrentIndex(box->findData(static_cast<int>(chosen)));
    return box;
}

template <class Enum> Enum chosenIn(const QComboBox* box)
{
    return static_cast<Enum>(box->currentData().toInt());
}

} // namespace gmst::ui
