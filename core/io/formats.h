#pragma once

#include "core/io/format_list.h"

#include <QString>

// The way in and out for instance files of any format.
namespace gmst {

/// For programs that cannot ask back. Throws an Error that names the file, the line and the cause,
/// and the options that would settle a doubt.
Loaded readProject(QByteArray bytes, const QString& name, const ReadOptions& options = {});
Loaded loadProject(const QString& path, const ReadOptions& options = {});

/// The project in the format of this extension, or else of the path's.
Written formatProject(const Project& project, const QString& path,
                      const std::optional<std::string>& extension = {});

} // namespace gmst
