#pragma once

#include <QStringList>

#include <vector>

namespace gmst::ui {

/// Rows of plain text. The first row has the headings, and the first column names the rows.
using TextTable = std::vector<QStringList>;

/// For Qt and for browsers alike. The cells are HTML already. Empty if there are no rows.
QString tableOfHtml(const TextTable& cells);
QString tableHtml(TextTable table);

} // namespace gmst::ui
