#include "ui/dialogs/preview.h"

#include "core/model/layout.h"
#include "ui/drawing/painting.h"
#include "ui/words/narration.h"
#include "ui/words/words.h"

#include <QPainter>

namespace gmst::ui {

DraftPreview::DraftPreview(const Theme& theme) : theme_(theme)
{
    setAccessibleName("Preview");
    setMinimumSize(420, 360);
    connect(&poll_, &QTimer::timeout, this, [this] { collect(0); });
}

DraftPreview::~DraftPreview()
{
    cancel();
}

void DraftPreview::cancel()
{
    cancelled_ = true;
    pending_ = {}; // Waits for the work to see the flag.
    cancelled_ = false;
}

void DraftPreview::showResultOf(const Maker& make)
{
    cancel();
    pending_ = std::async(std::launch::async, [make, stop = Stop(&cancelled_)] {
        Made made;
        try {
            made.draft = make(stop);
            made.placed = withPositions(made.draft);
            made.atlas = Atlas(made.placed, false);
        } catch (const Error& error) {
            made.fault = asSentence(error.what());
        }
        return made;
    });
    poll_.start(20);
    // Most take less than this, and then nothing flickers.
    constexpr int briefWait = 40;
    collect(briefWait);
    update();
    emit changed();
}

void DraftPreview::collect(int waitMilliseconds)
{
    if (pending_.wait_for(std::chrono::milliseconds(waitMilliseconds))
        == std::future_status::ready) {
        poll_.stop();
        made_ = pending_.get();
        update();
        emit changed();
    }
}

void DraftPreview::paintEvent(QPaintEvent* /*event*/)
{
    Scene scene;
    scene.draft = &made_.placed;
    scene.atlas = &made_.atlas;
    scene.layers = {Layer::Clusters};
    Drawing drawing(rect());
    drawing.polygon(shrunk(rect(), 1), theme_.paper, {theme_.grid, 1});
    drawScene(scene, Viewport::fitting(made_.atlas.bounds, rect(), {22, 22, 22, 44}), theme_,
              drawing);
    if (pending_.valid() || made_.fault.isEmpty()) {
        drawing.text({0, height() - 26.0, 1.0 * width(), 20}, Qt::AlignCenter,
                     pending_.valid() ? "Working…" : sizeLine(made_.draft), 12, theme_.muted);
    } else {
        drawing.paragraph(QRectF(rect()).adjusted(30, height() / 2.5, -30, 0), Qt::AlignHCenter,
                          made_.fault, 13, theme_.warning);
    }
    QPainter painter(this);
    paintDrawing(painter, drawing);
}

} // namespace gmst::ui
