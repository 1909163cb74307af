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
        const bool keepsPart = opensAgain && !format->keepsEverything;
        if (keepsPart && project.settings != Settings{}) {
            file.warnings.emplace_back("only .gmst keeps the solver settings");
        }
        if (keepsPart && hasRuns(project)) {
            file.warnings.emplace_back("only .gmst keeps a fork and the pinned runs");
        }
        if (keepsPart && !project.draft.projection.empty()) {
            file.warnings.emplace_back("only .gmst keeps the name of the map's projection");
        }
        if (keepsPart && project.draft.hasDemands()) {
            file.losses.emplace_back("only .gmst keeps which nodes are required or forbidden");
        }
        file.warnings.insert(file.warnings.begin(), file.losses.begin(), file.losses.end());
        if (opensAgain && std::ssize(file.text) > limits::fileBytes) {
            throw Error("it would be too large to open again");
        }
        return file;
    } catch (const Error& error) {
        throw Error(path.toStdString() + ": cannot be written: " + error.what());
    }
}

} // namespace gmst
