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
    // The legend grows and shrinks, and all frames must have one size.
    IllustrationStyle style = request.style;
    style.size = onWindowThread(
        [&] { return Illustration(snapshot, style, request.indices.front()).pixels(); });
    style.emphasis *= std::sqrt(1.0 * request.style.size.width() * request.style.size.height()
                                / style.size.width() / style.size.height());
    style.crop = false;
    style.animated = true;
    style.leastLegendHeight = onWindowThread(
        [&] { return Illustration(snapshot, style, request.indices.front()).legendHeight(); });
    style.transparent = style.transparent && request.format->canBeTransparent;
    for (int place = 0; place < sizeOf(request.indices); ++place) {
        monitor.report(static_cast<double>(place) / sizeOf(request.indices));
        take(onWindowThread(
                 [&] { return Illustration(snapshot, style, request.indices[place]).image(); }),
             place);
    }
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
    forEachFrame(snapshot, request, monitor, [&](const QImage& frame, int place) {
        if (!encoder) {
            encoder.emplace(frame.size());
        }
        const bool isLast = place + 1 == sizeOf(request.indices);
        const int rising = std::max(fastestFrame, firstFrame / (place + 1));
        encoder->add(frame, isLast ? lastFrame : (isShort ? firstFrame : rising));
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
