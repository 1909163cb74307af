#include "ui/window/dialogs/preview.h"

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
}

void DraftPreview::showResultOf(const Maker& make)
{
    const auto work = [make](const Stop& stop) {
        Made made;
        try {
            made.draft = make(stop);
            made.placed = withPositions(made.draft);
            made.mapLayout = MapLayout(made.placed, false);
        } catch (const Error& error) {
            made.fault = asSentence(error.what());
        }
        return made;
    };
    worker_.start(work, [this](const auto& made) {
        made_ = made.get();
        update();
        emit changed();
    });
    // Most take less than this, and then nothing flickers.
    constexpr int briefWait = 40;
    worker_.finishWithin(briefWait);
    update();
    emit changed();
}

void DraftPreview::paintEvent(QPaintEvent* /*event*/)
{
    const Scene scene = sceneOf(made_.placed, made_.mapLayout, {Layer::Clusters});
    Drawing drawing(rect());
    drawing.polygon(shrunk(rect(), 1), theme_.background, {theme_.grid, 1});
    drawScene(scene, Viewport::fitting(made_.mapLayout.bounds, rect(), {22, 22, 22, 44}), theme_,
              drawing);
    if (worker_.isBusy() || made_.fault.isEmpty()) {
        drawing.text({0, height() - 26.0, 1.0 * width(), 20}, Qt::AlignCenter,
                     worker_.isBusy() ? "Working…" : sizeLine(made_.draft), 12, theme_.muted);
    } else {
        drawing.paragraph(QRectF(rect()).adjusted(30, height() / 2.5, -30, 0), Qt::AlignHCenter,
                          made_.fault, 13, theme_.warning);
    }
    QPainter painter(this);
    paintDrawing(painter, drawing);
}

} // namespace gmst::ui
