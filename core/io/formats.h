#pragma once

#include "core/io/columns.h"
#include "core/io/scanner.h"
#include "core/model/clustering.h"
#include "core/model/instance.h"

#include <QString>

// The way in and out for instance files of any format.
namespace gmst {

struct ReadOptions {
    TableChoices table;
    std::optional<Clustering> clustering; ///< Replaces the file's clusters.
    bool exactCosts = false;              ///< Replaces a rounded distance formula.
    Watch watch;
};

/// Finds the format from the content and the name. Throws an Error that names the file, the line
/// and the cause; for a table that the user can explain, an AmbiguousTable without the name.
Loaded readProject(QByteArray bytes, const QString& name, const ReadOptions& options = {});
Loaded loadProject(const QString& path, const ReadOptions& options = {});

/// A file that is ready to solve.
struct Solvable {
    InstancePtr instance;
    Settings settings;
    std::vector<std::string> warnings;
};

/// For programs that cannot ask back: each error says which option would settle it.
Solvable loadSolvable(const QString& path, const ReadOptions& options = {});
Loaded loadWithoutAsking(const QString& path, const ReadOptions& options = {});

/// The project in the format of the path's extension: .gmst, .gtsp, .tsp, .csv or .tsv.
Written formatProject(const Project& project, const QString& path);
/// The same for a path that has another extension, or none.
Written formatProject(const Project& project, const QString& path, const std::string& extension);
bool isWritableFormat(const std::string& extension);

/// File name patterns for all formats that can be read.
QStringList readablePatterns();

} // namespace gmst
