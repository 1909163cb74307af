#include "core/io/text/paths.h"

#include <QFile>

#ifdef _WIN32
#include <windows.h>

#include <fcntl.h>
#include <io.h>
#else
#include <sys/stat.h>
#endif

namespace gmst {

#ifdef _WIN32

namespace {

std::optional<FileIdentity> identityOfHandle(HANDLE file)
{
    BY_HANDLE_FILE_INFORMATION facts{};
    if (GetFileType(file) != FILE_TYPE_DISK || GetFileInformationByHandle(file, &facts) == 0) {
        return std::nullopt;
    }
    return FileIdentity(facts.dwVolumeSerialNumber,
                        (std::uint64_t{facts.nFileIndexHigh} << 32U) | facts.nFileIndexLow);
}

} // namespace

std::optional<FileIdentity> identityOfFile(const QString& path)
{
    // It asks for no access, so a file that another program holds opens too.
    HANDLE file = CreateFileW(path.toStdWString().c_str(), 0,
                              FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr,
                              OPEN_EXISTING, 0, nullptr);
    if (file == INVALID_HANDLE_VALUE) {
        return std::nullopt;
    }
    const auto identity = identityOfHandle(file);
    CloseHandle(file);
    return identity;
}

std::optional<FileIdentity> identityOfStream(int descriptor)
{
    return identityOfHandle(reinterpret_cast<HANDLE>(_get_osfhandle(descriptor)));
}

int asBinary(int descriptor)
{
    _setmode(descriptor, _O_BINARY);
    return descriptor;
}

#else

namespace {

std::optional<FileIdentity> identityIn(const struct stat& facts)
{
    return S_ISREG(facts.st_mode) ? std::optional(FileIdentity(facts.st_dev, facts.st_ino))
                                  : std::nullopt;
}

} // namespace

std::optional<FileIdentity> identityOfFile(const QString& path)
{
    struct stat facts{};
    return stat(QFile::encodeName(path).constData(), &facts) == 0 ? identityIn(facts)
                                                                  : std::nullopt;
}

std::optional<FileIdentity> identityOfStream(int descriptor)
{
    struct stat facts{};
    return fstat(descriptor, &facts) == 0 ? identityIn(facts) : std::nullopt;
}

int asBinary(int descriptor)
{
    return descriptor;
}

#endif

} // namespace gmst
