#include "ui/export/animation.h"

#include "core/io/text/disk.h"
#include "ui/drawing/gif.h"
#include "ui/widgets/background/window_thread.h"

#include <QDir>

#include <list>

namespace gmst::ui {
namespace {

/// Calls `take(frame, place)` for each record of an animation.
template <class Take>
void forEachFrame(const Snapshot& snapshot, const ExportRequest& request, const Monitor& monitor,
                  Take take)
{
    IllustrationStyle style = request.style;
    const auto frameAt = [&](int place, double progress) {
        monitor.report(progress + 0.5 * place / sizeOf(request.indices));
        return onWindowThread(
            [&] { return Illustration(snapshot, style, request.indices[place]); });
    };
    // The picture must keep still, so all frames get one size, and the room of the longest words.
    style.onlyMeasures = true;
    style.size = frameAt(0, 0).pixels();
    style.emphasis *= request.style.pixelsPerUnit() / style.pixelsPerUnit();
    style.crop = false;
    style.animated = true;
    style.paged = request.format->isVector;
    for (int place = 0; place < sizeOf(request.indices); ++place) {
        style.leastWordRoom = frameAt(place, 0).wordRoom();
        // The lines of many frames would leave no room at all.
        if (sizeOf(request.indices) <= 12) {
            const Marks marks(*snapshot.outcome.instance,
                              snapshot.history.record(request.indices[place]), false);
            std::ranges::copy(marks.lagrangianLines(), std::back_inserter(style.keptClear));
        }
    }
    style.onlyMeasures = false;
    for (int place = 0; place < sizeOf(request.indices); ++place) {
        take(frameAt(place, 0.5), place);
    }
}

QImage frameImage(const Illustration& frame)
{
    return onWindowThread([&] { return frame.image(); });
}

} // namespace

std::string gifContent(const Snapshot& snapshot, const ExportRequest& request,
                       const Monitor& monitor)
{
    // In hundredths of a second: slow at first, so that the eye finds its way, and a rest at the
    // end.
    constexpr int firstFrame = 100;
    constexpr int fastestFrame = 14;
    constexpr int lastFrame = 300;
    const bool isShort =
        playsSteadily(snapshot.outcome, request.indices.back() + 1 - request.indices.front());
    std::optional<GifEncoder> encoder;
    forEachFrame(snapshot, request, monitor, [&](const Illustration& frame, int place) {
        if (!encoder) {
            encoder.emplace(frame.pixels());
        }
        const bool isLast = place + 1 == sizeOf(request.indices);
        const int rising = std::max(fastestFrame, firstFrame / (place + 1));
        encoder->add(frameImage(frame), isLast ? lastFrame : (isShort ? firstFrame : rising));
    });
    return encoder.value().finish().toStdString();
}

void writeFrames(const Snapshot& snapshot, const ExportRequest& request, const Monitor& monitor)
{
    constexpr int mostFrames = 900; // Each holds a file open until the last is made.
    if (sizeOf(request.indices) > mostFrames) {
        throw Error("numbered frames are limited to " + std::to_string(mostFrames));
    }
    if (Destination(request.path).isStream) {
        throw Error(request.path.toStdString() + ": numbered frames need a file's name");
    }
    const QStringList paths = framePaths(request);
    std::list<AtomicFile> files;
    forEachFrame(snapshot, request, monitor, [&](const Illustration& frame, int place) {
        refuseToReplace(paths[place], snapshot.sources);
        files.emplace_back(paths[place]).write(pngBytes(frameImage(frame)).toStdString());
    });
    std::ranges::for_each(files, &AtomicFile::commit);
}

QStringList framePaths(const ExportRequest& request)
{
    const QFileInfo base(request.path);
    QStringList paths;
    for (int number = 1; number <= sizeOf(request.indices); ++number) {
        paths << base.dir().filePath(base.completeBaseName()
                                     + QString::asprintf("-%04d.png", number));
    }
    return paths;
}

std::vector<Illustration> layOutPages(const Snapshot& snapshot, const ExportRequest& request,
                                      const Monitor& monitor)
{
    if (request.format->shows == ExportFormat::Shows::OneRecord) {
        return {
            onWindowThread([&] { return Illustration(snapshot, request.style, snapshot.index); })};
    }
    std::vector<Illustration> pages;
    forEachFrame(snapshot, request, monitor,
                 [&](const Illustration& frame, int /*place*/) { pages.push_back(frame); });
    return pages;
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

} // namespace gmst::ui
