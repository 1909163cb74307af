#include "app/common/output.h"

#include "app/common/options.h"
#include "core/io/text/disk.h"

namespace gmst::cli {

void keepInputs(const std::string& option, const std::string& output, const QStringList& inputs)
{
    asUsage(option, [&] { refuseToReplace(QString::fromStdString(output), inputs); });
}

CLI::Option* addFormatOption(CLI::App& command, std::string& format, const std::string& fallback)
{
    return command
        .add_option("--format", format,
                    "In place of the output's extension (default for - and pipes: " + fallback
                        + ")")
        ->type_name("EXTENSION");
}

std::string extensionToWrite(const std::string& output, const std::string& format,
                             const std::string& fallback)
{
    if (!format.empty()) {
        return extensionOf(QString::fromStdString("." + format));
    }
    const QString path = QString::fromStdString(output);
    const std::string extension = extensionOf(path);
    return extension.empty() && Destination(path).isStream ? fallback : extension;
}

void writeOutput(const std::string& output, const Written& file)
{
    writeAtomically(QString::fromStdString(output), file.text);
    printWarnings(output, file.warnings);
}

} // namespace gmst::cli
