#pragma once

#include <QString>

#include <cstdint>
#include <optional>
#include <utility>

// What differs between systems about files, the standard streams and devices.
namespace gmst {

inline constexpr int inputDescriptor = 0;
inline constexpr int outputDescriptor = 1;
inline constexpr int errorDescriptor = 2;

/// The disk and the number of an ordinary file, which all its names and streams share.
using FileIdentity = std::pair<std::uint64_t, std::uint64_t>;

/// Nothing for a pipe, a device, a folder, or a file that does not exist.
std::optional<FileIdentity> identityOfFile(const QString& path);
std::optional<FileIdentity> identityOfStream(int descriptor);

/// Whether Windows takes the name for a device that can be written to. No folder lists those.
bool isWindowsDevice(const QString& path);

/// Returns the descriptor. Windows would otherwise change the line ends that pass through it.
int asBinary(int descriptor);

} // namespace gmst
