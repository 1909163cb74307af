#pragma once

#include "core/io/format_list.h"
#include "core/io/load.h"
#include "core/io/tables/columns.h"

#include <QString>

// The way in and out for instance files of any format.
namespace gmst {

/// Finds the format from the content and the name. Throws an Error that names the file, the line
/// and the cause. If the user can settle the matter, it throws a Question, which does not name the
/// file.
Loaded readProject(QByteArray bytes, const QString& name, const ReadOptions& options = {});
Loaded loadProject(const QString& path, const ReadOptions& options = {});

/// For programs that cannot ask back: each error says which option would settle it.
Loaded loadWithoutAsking(const QString& path, const ReadOptions& options = {});

/// The project in the format of this extension, or else of the path's.
Written formatProject(const Project& project, const QString& path,
                      const std::optional<std::string>& extension = {});

} // namespace gmst
