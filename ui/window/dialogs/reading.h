#pragma once

#include "core/io/reading/project.h"

#include <QByteArray>
#include <QString>

class QWidget;

namespace gmst::ui {

/// Reads what `fetch` gives, a file's bytes or pasted text, and asks the user whatever that leaves
/// open. Gives nothing if that is cancelled, or after showing why it failed.
std::optional<Loaded> readAsking(QWidget* parent, const QString& name, ReadOptions options,
                                 const std::function<QByteArray()>& fetch);

} // namespace gmst::ui
