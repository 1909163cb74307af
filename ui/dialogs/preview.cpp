#include "ui/dialogs/preview.h"

#include "core/model/layout.h"
#include "ui/run/narration.h"
#include "ui/style/words.h"

#include <QPainter>

namespace gmst::ui {

DraftPreview::DraftPreview(const Theme& theme) : theme_(theme)
{
    setAccessibleName("Preview");
    setMinimumSize(420, 360);
}

bool DraftPreview::showResultOf(const std::function<Draft()>& make)
{
    fault_.clear();
    try {
        draft_ = make();
    } catch (const Error& error) {
        draft_ = {};
        fault_ = asSentence(error.what());
    }
    placed_ = withPositions(draft_);
    atlas_ = Atlas(placed_, false);
    update();
    return fault_.isEmpty();
}

void DraftPreview::paintEvent(QPaintEvent* /*event*/)
{
    Scene scene;
    scene.draft = &placed_;
    scene.atlas = &atlas_;
    scene.layers = {Layer::Clusters};
    Drawing drawing(rect());
    drawing.polygon(shrunk(rect(), 1), theme_.paper, {theme_.grid, 1});
    drawScene(scene, Viewport::fitting(atlas_.bounds, rect(), {22, 22, 22, 44}), theme_, drawing);
    if (fault_.isEmpty()) {
        drawing.text({0, height() - 26.0, 1.0 * width(), 20}, Qt::AlignCenter, sizeLine(draft_), 12,
                     theme_.muted);
    } else {
        drawing.paragraph(QRectF(rect()).adjusted(30, height() / 2.5, -30, 0), Qt::AlignHCenter,
                          fault_, 13, theme_.warning);
    }
    QPainter painter(this);
    drawing.paint(painter);
}

} // namespace gmst::ui
