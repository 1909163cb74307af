#include "app/common/output.h"

#include "app/common/options.h"
#include "core/io/text/disk.h"
#include "core/io/text/text.h"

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

const CLI::Option* addLossyOption(CLI::App& command)
{
    return command.add_flag("--lossy")->description(
        "Write the file even if it then holds another problem");
}

void writeInstance(const std::string& output, const Written& file, const CLI::Option& lossy)
{
    if (!file.losses.empty() && !lossy.as<bool>()) {
        throw Error(output + ": not written, because it would hold another problem: "
                    + joined(file.losses, "; ") + ". Write a .gmst file, or add --lossy");
    }
    writeOutput(output, file);
}

void writeEach(const std::vector<std::function<void()>>& writers)
{
    std::vector<std::string> causes;
    for (const auto& write : writers) {
        try {
            write();
        } catch (const ClosedPipe&) {
            continue;
        } catch (const Error& error) {
            causes.emplace_back(error.what());
        } catch (const std::bad_alloc&) {
            causes.emplace_back("there is not enough memory to write an output");
        }
    }
    if (!causes.empty()) {
        throw Error(joined(causes, "\nerror: "));
    }
}

} // namespace gmst::cli
