#pragma once

#include <QStringList>

#include <optional>
#include <string>

// What a path leads to. What differs between systems is in streams.cpp.
namespace gmst {

/// As a path, this is the standard input or output.
inline constexpr QStringView standardStream = u"-";

inline constexpr int inputDescriptor = 0;
inline constexpr int outputDescriptor = 1;
inline constexpr int errorDescriptor = 2;

/// The disk and the number of an ordinary file, which all its names and streams share.
using FileIdentity = std::pair<std::uint64_t, std::uint64_t>;

/// Nothing for a pipe, a device, a folder, or a file that does not exist.
std::optional<FileIdentity> identityOfFile(const QString& path);
std::optional<FileIdentity> identityOfStream(int descriptor);

/// Returns the descriptor. Windows would otherwise change the line ends that pass through it.
int asBinary(int descriptor);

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
