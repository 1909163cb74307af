#include "core/io/formats.h"

#include "core/io/reading/refused_formats.h"
#include "core/io/recognition.h"
#include "core/io/text/archives.h"
#include "core/io/text/disk.h"
#include "core/io/text/encoding.h"

#include <QFileInfo>

namespace gmst {
namespace {

Loaded readUnpacked(QByteArray bytes, const std::string& extension, const ReadOptions& options)
{
    const std::string_view raw(bytes.constData(), bytes.size());
    for (const FileFormat& format : allFileFormats()) {
        if (format.isBinary
            && (options.format == format.name
                || format.evidenceIn(raw, options) != Evidence::None)) {
            return format.read(raw, options);
        }
    }
    refuseKnownBinaryFormats(raw);
    const QByteArray text = decodeText(std::move(bytes), {}, options.monitor.stop);
    Loaded loaded = readRecognised(std::string_view(text.data(), text.size()), extension, options);
    if (!options.sheet.empty()) {
        loaded.warnings.emplace_back("the file is no workbook, so it has no sheet to choose");
    }
    return loaded;
}

} // namespace

Loaded readProject(QByteArray bytes, const QString& name, const ReadOptions& options)
{
    try {
        return atLine(0, [&] {
            const bool isPacked = isGzip(bytes);
            if (isPacked) {
                bytes = gunzipped(std::move(bytes), options.monitor);
            }
            const QString plainName = extensionOf(name) == "gz" ? name.chopped(3) : name;
            Loaded loaded = readUnpacked(std::move(bytes), extensionOf(plainName), options);
            loaded.description.source += isPacked ? ", unpacked from gzip" : "";
            Draft& draft = loaded.project.draft;
            if (options.clustering) {
                draft = clustered(draft, *options.clustering, options.monitor.stop);
                loaded.project.view.clear();
            }
            if (options.clustering && hasRuns(loaded.project)) {
                loaded.project.steering = {};
                loaded.project.pins.clear();
                loaded.leaveOut("the fork and the pinned runs, which were for other clusters");
            }
            if (draft.name.empty() && !formatNamed(loaded.description.format).keepsEverything) {
                draft.name = QFileInfo(plainName).completeBaseName().toStdString();
            }
            return loaded;
        });
    } catch (const Question&) {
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

} // namespace gmst
