#pragma once

#include "core/model/basics.h"

#include <QDir>
#include <QTemporaryDir>

#include <optional>
#include <string_view>

namespace gmst::ui {

/// An export would replace or remove a file that is the user's.
struct ForeignFile : Error {
    using Error::Error;
};

/// A folder in which an export takes the place of the one before it. A hidden list names the files
/// that were written, with their hashes. Any other file is the user's, and so is one that was
/// edited.
class ExportFolder {
public:
    /// Each `kind` of export has its own list. `names` are all that will be written, a key before
    /// its sheets. `unlisted` are taken for the old export's files if the folder has no list.
    /// Unless `overwrites`, it throws a ForeignFile, and then it has written nothing.
    ExportFolder(const QString& path, const QString& kind, QStringList names, bool overwrites,
                 const QStringList& unlisted = {});

    /// The folder shows none of it until `commit`.
    void write(const QString& name, std::string_view bytes);
    /// Wherever this is cut short, each sheet in the folder still has its own key.
    void commit();

private:
    void refuseForeignFiles() const;

    QDir folder_;
    QString listPath_;
    QStringList names_;
    bool overwrites_;
    QStringList oldLines_;
    QStringList doomed_; ///< All that goes or is replaced, a key before its sheets.
    std::optional<QTemporaryDir> draft_;
};

} // namespace gmst::ui
