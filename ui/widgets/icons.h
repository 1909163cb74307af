#pragma once

#include <QIcon>
#include <QPalette>

namespace gmst::ui {

/// An icon of resources/icons/actions.svg, in whatever colour the palette has when it is drawn.
QIcon icon(const QString& name, QPalette::ColorRole role = QPalette::WindowText);

QIcon programIcon();

} // namespace gmst::ui
