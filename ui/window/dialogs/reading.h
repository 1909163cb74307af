#pragma once

#include "core/io/reading/project.h"

#include <QString>

class QWidget;

namespace gmst::ui {

using FileReader = std::function<Loaded(const ReadOptions&)>;

/// Reads a file or pasted text, and asks the user whatever it leaves open. Gives nothing if that is
/// cancelled, or after showing why it failed.
std::optional<Loaded> readAsking(QWidget* parent, const QString& name, ReadOptions options,
                                 const FileReader& reader);

} // namespace gmst::ui
