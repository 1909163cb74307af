#include "core/io/formats.h"

#include "core/io/disk.h"
#include "core/io/encoding.h"
#include "core/io/text.h"
#include "core/model/limits.h"

#include <QFileInfo>

namespace gmst {
namespace {

void applyOptions(Draft& draft, const ReadOptions& options)
{
    if (options.exactCosts) {
        if (draft.table || isOnGlobe(draft.costKind)) {
            throw Error("exact costs need points in a plane, and this file's costs are "
                        + nameOf(draft.costKind));
        }
        draft.costKind = CostKind::Exact;
    }
    if (options.clustering) {
        draft = clustered(draft, *options.clustering, options.monitor.stop);
    }
}

} // namespace

Loaded readProject(QByteArray bytes, const QString& name, const ReadOptions& options)
{
    try {
        return atLine(0, [&] {
            const Decoded decoded = decodeText(std::move(bytes), options.monitor.stop);
            const std::string extension = extensionOf(name);
            const FileFormat& format = formatToRead(decoded.text(), extension);
            Loaded loaded = format.read(decoded.text(), options);
            if (decoded.guessed) {
                loaded.warnings.emplace_back(
                    "the file is read as Windows-1252; if names look wrong, save it as UTF-8");
            }
            Draft& draft = loaded.project.draft;
            checkDraft(draft);
            applyOptions(draft, options);
            if (draft.name.empty() && !format.keepsEverything) {
                draft.name = QFileInfo(name).completeBaseName().toStdString();
            }
            return loaded;
        });
    } catch (const AmbiguousTable&) {
        throw;
    } catch (const ParseError& error) {
        throw Error(error.inFile(name.toStdString()));
    } catch (const std::bad_alloc&) {
        throw Error(name.toStdString() + ": there is not enough memory to read it");
    }
}

Loaded loadProject(const QString& path, const ReadOptions& options)
{
    return readProject(readBytes(path), path, options);
}

Loaded loadWithoutAsking(const QString& path, const ReadOptions& options)
{
    try {
        Loaded loaded = loadProject(path, options);
        if (roundingWipesOutCosts(loaded.project.draft)) {
            loaded.warnings.push_back(nameOf(loaded.project.draft.costKind)
                                      + " rounds to whole numbers, which wipes out the costs "
                                        "between points this close; --exact-costs keeps them");
        }
        return loaded;
    } catch (const AmbiguousTable& table) {
        std::vector<std::string> guess;
        std::ranges::transform(table.preview().guess, std::back_inserter(guess), nameOf<Role>);
        const bool aboutNumbers = table.doubt() == AmbiguousTable::Doubt::DecimalMark;
        throw Error(table.inFile(path.toStdString()) + "; say which with "
                    + (aboutNumbers ? "--decimal comma or --decimal point"
                                    : "a header x,y,cluster or with --columns, such as --columns "
                                          + joined(guess, ",")));
    }
}

Solvable loadSolvable(const QString& path, const ReadOptions& options)
{
    const Loaded loaded = loadWithoutAsking(path, options);
    const Draft& draft = loaded.project.draft;
    try {
        if (!draft.nodes.empty() && draft.clusterNames.empty()) {
            throw ParseError(0, "the file has no clusters; choose them with --clusters centre, "
                                "centre:M, grid:MU or kmeans:M");
        }
        return {atLine(loaded.unclusteredLine, [&] { return makeInstance(draft); }),
                loaded.project.settings, loaded.warnings};
    } catch (const ParseError& error) {
        throw Error(error.inFile(path.toStdString()));
    }
}

Solvable loadInstance(const std::string& path, const ReadOptions& options)
{
    return loadSolvable(QString::fromStdString(path), options);
}

Written formatProject(const Project& project, const QString& path)
{
    return formatProject(project, path, extensionOf(path));
}

Written formatProject(const Project& project, const QString& path, const std::string& extension)
{
    try {
        const FileFormat* format = formatToWrite(extension);
        if (format == nullptr) {
            throw Error("the name must end in " + writableExtensions());
        }
        Written file = format->write(project);
        const bool opensAgain = format->read != nullptr;
        if (opensAgain && !format->keepsEverything && project.settings != Settings{}) {
            file.warnings.emplace_back("only .gmst keeps the solver settings");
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
