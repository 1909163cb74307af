#include "ui/export/exporter.h"

#include "core/io/disk.h"
#include "core/io/result_json.h"
#include "core/io/trace_csv.h"
#include "ui/drawing/gif.h"
#include "ui/export/handout.h"
#include "ui/export/tikz.h"

#include <QCoreApplication>
#include <QDir>
#include <QThread>

#include <list>

namespace gmst::ui {
namespace {

/// Qt Charts paints only on the window's thread.
template <class Work> auto onWindowThread(Work work)
{
    std::packaged_task<decltype(work())()> task(std::move(work));
    const bool there = QThread::currentThread() == qApp->thread();
    QMetaObject::invokeMethod(
        qApp, [&] { task(); }, there ? Qt::DirectConnection : Qt::BlockingQueuedConnection);
    return task.get_future().get();
}

/// Calls `take(frame, place)` for each record of an animation.
template <class Take>
void forEachFrame(const Snapshot& snapshot, const ExportRequest& request, const Monitor& monitor,
                  Take take)
{
    // The legend grows and shrinks, and all frames must have one size.
    IllustrationStyle style = request.style;
    style.size = onWindowThread(
        [&] { return Illustration(snapshot, style, request.indices.front()).pixels(); });
    style.emphasis *= std::sqrt(1.0 * request.style.size.width() * request.style.size.height()
                                / style.size.width() / style.size.height());
    style.crop = false;
    style.animated = true;
    style.transparent = style.transparent && request.kind != ExportKind::Gif;
    for (int place = 0; place < sizeOf(request.indices); ++place) {
        monitor.report(static_cast<double>(place) / sizeOf(request.indices));
        take(onWindowThread(
                 [&] { return Illustration(snapshot, style, request.indices[place]).image(); }),
             place);
    }
}

QByteArray gifBytes(const Snapshot& snapshot, const ExportRequest& request, const Monitor& monitor)
{
    std::optional<GifEncoder> encoder;
    forEachFrame(snapshot, request, monitor, [&](const QImage& frame, int place) {
        // Slow at first, so that the eye finds its way, and a long rest at the end.
        const int hundredths =
            place + 1 == sizeOf(request.indices) ? 300 : std::max(14, 100 / (place + 1));
        (encoder ? *encoder : encoder.emplace(frame.size())).add(frame, hundredths);
    });
    return encoder.value().finish();
}

/// All frames are made before any takes its name.
void writeFrames(const Snapshot& snapshot, const ExportRequest& request, const Monitor& monitor)
{
    const QFileInfo base(request.path);
    std::list<AtomicFile> files;
    forEachFrame(snapshot, request, monitor, [&](const QImage& frame, int place) {
        const QString name =
            base.completeBaseName() + QString("-%1.png").arg(place + 1, 4, 10, QChar('0'));
        refuseToReplace(base.dir().filePath(name), snapshot.sources);
        files.emplace_back(base.dir().filePath(name)).write(pngBytes(frame).toStdString());
    });
    std::ranges::for_each(files, &AtomicFile::commit);
}

QByteArray stillBytes(const Snapshot& snapshot, const ExportRequest& request)
{
    const Illustration figure(snapshot, request.style, snapshot.index);
    if (request.kind == ExportKind::Tikz) {
        return QByteArray::fromStdString(tikzOf(figure));
    }
    return request.kind == ExportKind::Svg ? svgBytes(figure.sheet()) : pdfBytes({figure.sheet()});
}

std::string contentOf(const Snapshot& snapshot, const ExportRequest& request,
                      const Monitor& monitor)
{
    switch (request.kind) {
    case ExportKind::Png:
        return pngBytes(onWindowThread([&] {
                   return Illustration(snapshot, request.style, snapshot.index).image();
               }))
            .toStdString();
    case ExportKind::Gif:
        return gifBytes(snapshot, request, monitor).toStdString();
    case ExportKind::Handout:
        return onWindowThread(
                   [&] { return pdfBytes(handoutPages(snapshot, request.style, request.indices)); })
            .toStdString();
    case ExportKind::Trace: {
        std::string text = traceHeader();
        for (const Figures& figures : snapshot.history.figures()) {
            text += traceRow(figures);
        }
        return text;
    }
    case ExportKind::Solution: {
        Result result = snapshot.outcome.result;
        result.status = result.status == Status::Running ? Status::Interrupted : result.status;
        return resultJson(*snapshot.outcome.instance, snapshot.project.settings, result);
    }
    default:
        return onWindowThread([&] { return stillBytes(snapshot, request); }).toStdString();
    }
}

} // namespace

std::optional<ExportKind> exportKindOf(const std::string& extension)
{
    const auto format = std::ranges::find(exportFormats, extension, [](const ExportFormat& each) {
        return std::string(each.extension);
    });
    if (format == exportFormats.end()) {
        return std::nullopt;
    }
    return static_cast<ExportKind>(format - exportFormats.begin());
}

void checkRequest(const ExportRequest& request)
{
    const IllustrationStyle& style = request.style;
    const int longest = request.kind == ExportKind::Gif ? 4000 : 16'000;
    const auto [shortSide, longSide] = std::minmax({style.size.width(), style.size.height()});
    if (shortSide < 32 || longSide > longest || longSide > 10 * shortSide
        || std::int64_t{shortSide} * longSide > 100'000'000) {
        throw Error("the size " + std::to_string(style.size.width()) + "x"
                    + std::to_string(style.size.height())
                    + " is out of range: each side takes 32 to " + std::to_string(longest)
                    + " pixels, one at most 10 times the other, and at most 100 million in all");
    }
    if (style.dpi < 30 || style.dpi > 2400 || longSide > 200 * style.dpi) {
        throw Error(
            "the resolution must be 30 to 2400 dpi, and the figure at most 200 inches long");
    }
    if (request.kind == ExportKind::Tikz && style.content != Content::Tree) {
        throw Error("TikZ holds only the tree; export the chart as PDF");
    }
}

std::vector<int> spreadIndices(int first, int last, int count)
{
    std::vector<int> indices;
    count = std::min(count, last - first + 1);
    for (int place = 0; place < count; ++place) {
        const double share = count > 1 ? place / (count - 1.0) : 1;
        indices.push_back(first + place
                          + qRound((last - first + 1 - count) * std::pow(share, 2.5)));
    }
    return indices;
}

std::vector<std::string> exportWarnings(const Snapshot& snapshot, const ExportRequest& request)
{
    if (request.kind != ExportKind::Tikz) {
        return {};
    }
    return tikzWarnings(Illustration(snapshot, request.style, snapshot.index));
}

void runExport(const Snapshot& snapshot, const ExportRequest& request, const Monitor& monitor)
{
    checkRequest(request);
    const bool needsRecords =
        request.kind >= ExportKind::Gif && request.kind <= ExportKind::Handout;
    if ((needsRecords && (request.indices.empty() || std::ranges::min(request.indices) < 0))
        || (!isStill(request.kind) && !snapshot.outcome.instance)) {
        throw Error(request.path.toStdString() + ": cannot be written: the run has no iterations");
    }
    if (request.kind == ExportKind::Frames) {
        constexpr int mostFrames = 900; // Each holds a file open until the last is made.
        if (sizeOf(request.indices) > mostFrames) {
            throw Error("numbered frames are limited to " + std::to_string(mostFrames));
        }
        if (Destination(request.path).isStream) {
            throw Error(request.path.toStdString() + ": numbered frames need a file's name");
        }
        writeFrames(snapshot, request, monitor);
        return;
    }
    refuseToReplace(request.path, snapshot.sources);
    AtomicFile file(request.path);
    file.write(contentOf(snapshot, request, monitor));
    monitor.report(1);
    file.commit();
}

} // namespace gmst::ui
