#pragma once

#include <QStringList>

#include <optional>
#include <string>

// What a path leads to.
namespace gmst {

/// As a path, this is the standard input or output.
inline constexpr QStringView standardStream = u"-";

/// In lower case, without the dot.
std::string extensionOf(const QString& path);

/// The paths of a folder's files, by name.
QStringList filesIn(const QString& folder);

/// Whether both lead to one ordinary file that exists, by any kind of link.
bool isSameFile(const QString& a, const QString& b);

/// Throws an Error if writing to `output` would change one of the inputs.
void refuseToReplace(const QString& output, const QStringList& inputs);

/// Where bytes written to a path end up.
struct Destination {
    /// Follows every link, also one whose target does not exist yet. Throws an Error on a circle.
    explicit Destination(const QString& given);

    QString path;
    /// Set if the program already has it open, as with "-" and /dev/stderr.
    std::optional<int> descriptor;
    /// Such a descriptor, a pipe or a device: it can be added to, but not replaced.
    bool isStream = false;
};

} // namespace gmst
