#pragma once

#include "core/io/tables/columns.h"

class QWidget;

namespace gmst::ui {

/// Shows the table's first rows, and asks what each column holds. Gives nothing if it is cancelled.
std::optional<TableChoices> askAboutColumns(QWidget* parent, const QString& name,
                                            const AmbiguousTable& table);

} // namespace gmst::ui
