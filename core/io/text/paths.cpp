#include "core/io/text/paths.h"

#include "core/model/basics.h"

#include <QDir>

#include <filesystem>

namespace gmst {
namespace {

namespace fs = std::filesystem;

fs::path nativePath(const QString& path)
{
    return path.toStdU16String();
}

/// The descriptor by which the program has this output open already. Opening the file of a
/// redirection anew would cut off, or write over, what it holds.
std::optional<int> descriptorOf(const QString& path)
{
    const auto file = identityOfFile(path);
    if (path == standardStream || path == "/dev/stdout"
        || (file && file == identityOfStream(outputDescriptor))) {
        return outputDescriptor;
    }
    if (path == "/dev/stderr" || (file && file == identityOfStream(errorDescriptor))) {
        return errorDescriptor;
    }
    std::error_code ignored;
    bool isNumber = false;
    const int number = QFileInfo(path).fileName().toInt(&isNumber);
    if (isNumber && fs::equivalent(nativePath(path).parent_path(), "/dev/fd", ignored)) {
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
    const auto identityOf = [](const QString& path, int descriptor) {
        return path == standardStream ? identityOfStream(descriptor) : identityOfFile(path);
    };
    const auto written = identityOf(output, outputDescriptor);
    for (const QString& input : inputs) {
        if (written && written == identityOf(input, inputDescriptor)) {
            const QString which = input == output ? "an input" : "the input " + input;
            throw Error((output + " is " + which + ", which would be lost; choose another name")
                            .toStdString());
        }
    }
}

Destination::Destination(const QString& given) : path(given)
{
#ifdef _WIN32
    // These devices can be written to, but no folder lists them.
    if (given.toUpper() == "NUL" || given.toUpper() == "CON") {
        path = R"(\\.\)" + given;
        isStream = true;
        return;
    }
#endif
    descriptor = descriptorOf(given);
    std::error_code error;
    isStream = descriptor || fs::is_other(nativePath(given), error);
    if (error == std::errc::too_many_symbolic_link_levels) {
        throw Error(given.toStdString() + ": cannot be written: its links run in a circle");
    }
    // Qt resolves ".." in a link by the name of a linked folder, so it must get the real folder.
    if (const fs::path real = fs::weakly_canonical(nativePath(given), error); !isStream && !error) {
        const QFileInfo file(QString::fromUtf8(real.u8string().c_str()));
        path = file.isSymbolicLink() ? file.symLinkTarget() : file.filePath();
    }
}

} // namespace gmst
