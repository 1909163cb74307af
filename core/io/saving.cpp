// A project as the text of a file, with a warning for each thing that the format drops.

#include "core/io/formats.h"
#include "core/io/text/paths.h"
#include "core/model/limits.h"

namespace gmst {

Written formatProject(const Project& project, const QString& path,
                      const std::optional<std::string>& extension)
{
    try {
        const FileFormat* format = formatToWrite(extension.value_or(extensionOf(path)));
        if (format == nullptr) {
            throw Error("the name must end in " + writableExtensions());
        }
        Written file = format->write(project);
        const bool opensAgain = format->read != nullptr;
        if (opensAgain && !format->keepsEverything && project.settings != Settings{}) {
            file.warnings.emplace_back("only .gmst keeps the solver settings");
        }
        if (opensAgain && !format->keepsEverything && hasRuns(project)) {
            file.warnings.emplace_back("only .gmst keeps a fork and the pinned runs");
        }
        if (opensAgain && !format->keepsEverything && project.draft.hasDemands()) {
            file.warnings.emplace_back("only .gmst keeps which nodes are required or forbidden");
        }
        if (opensAgain && std::ssize(file.text) > limits::fileBytes) {
            throw Error("it would be too large to open again");
        }
        return file;
    } catch (const Error& error) {
        throw Error(path.toStdString() + ": cannot be written: " + error.what());
    }
}

} // namespace gmst
