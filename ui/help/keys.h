#pragma once

#include <QMenuBar>

// The keys, in words that are made from the window's own actions.
namespace gmst::ui {

/// A page of the manual in Markdown, with a table for each menu.
QString keysPage(const QMenuBar& menus);

} // namespace gmst::ui
