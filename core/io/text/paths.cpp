#include "core/io/text/paths.h"

#include "core/io/text/streams.h"
#include "core/model/basics.h"

#include <QDir>

#include <filesystem>

namespace gmst {
namespace {

namespace fs = std::filesystem;

fs::path nativePath(const QString& path)
{
#ifdef _WIN32
    return path.toStdWString();
#else
    return QFile::encodeName(path).toStdString();
#endif
}

QString textOfPath(const fs::path& path)
{
#ifdef _WIN32
    return QString::fromStdWString(path.native());
#else
    return QFile::decodeName(path.c_str());
#endif
}

/// The number in /dev/fd/N, or in this process's folder that Linux links it to.
std::optional<int> descriptorNamedBy(const fs::path& path)
{
    std::error_code ignored;
    bool isNumber = false;
    const int number = textOfPath(path.filename()).toInt(&isNumber);
    if (isNumber && fs::equivalent(path.parent_path(), "/dev/fd", ignored)) {
        return number;
    }
    return std::nullopt;
}

} // namespace

std::string extensionOf(const QString& path)
{
    return QFileInfo(path).suffix().toLower().toStdString();
}

QStringList filesIn(const QString& folder)
{
    QStringList paths;
    for (const QFileInfo& file : QDir(folder).entryInfoList(QDir::Files, QDir::Name)) {
        paths.append(file.filePath());
    }
    return paths;
}

bool isSameFile(const QString& a, const QString& b)
{
    const auto identity = identityOfFile(a);
    return identity && identity == identityOfFile(b);
}

void refuseToReplace(const QString& output, const QStringList& inputs)
{
    const auto written =
        output == standardStream ? identityOfStream(outputDescriptor) : identityOfFile(output);
    for (const QString& input : inputs) {
        if (written
            && written
                   == (input == standardStream ? identityOfStream(inputDescriptor)
                                               : identityOfFile(input))) {
            const QString which = input == output ? "an input" : "the input " + input;
            throw Error((output + " is " + which + ", which would be lost; choose another name")
                            .toStdString());
        }
    }
}

Destination::Destination(const QString& given) : path(given)
{
    if (isWindowsDevice(given)) {
        path = R"(\\.\)" + given;
        isStream = true;
        return;
    }
    // Opening the file of a redirection anew would cut off, or write over, what it holds.
    const auto file = identityOfFile(given);
    if (given == standardStream || (file && file == identityOfStream(outputDescriptor))) {
        descriptor = outputDescriptor;
    } else if (file && file == identityOfStream(errorDescriptor)) {
        descriptor = errorDescriptor;
    }
    // Qt is not used to follow links, because it resolves ".." by the name of a linked folder and
    // not by where that folder really is.
    constexpr int mostLinks = 40;
    std::error_code ignored;
    fs::path place = nativePath(given);
    for (int links = 0; !descriptor; ++links) {
        if (links == mostLinks) {
            throw Error(given.toStdString() + ": cannot be written: its links run in a circle");
        }
        const fs::path folder = fs::canonical(fs::absolute(place, ignored).parent_path(), ignored);
        if (!folder.empty()) {
            place = folder / place.filename();
        }
        descriptor = descriptorNamedBy(place);
        if (!fs::is_symlink(place, ignored)) {
            break;
        }
        place = folder / fs::read_symlink(place, ignored);
    }
    path = textOfPath(place);
    isStream = descriptor || fs::is_other(place, ignored);
}

} // namespace gmst
