#include "ui/window/dialogs/reading_maps.h"

#include "ui/drawing/painting.h"
#include "ui/scene/scene.h"
#include "ui/words/words.h"

#include <QPainter>

namespace gmst::ui {

QPixmap mapOfReading(const Draft& draft, QSize size, const QWidget& shownIn)
{
    Theme theme =
        shownIn.palette().base().color().lightness() < 128 ? Theme::dark() : Theme::light();
    theme.scale = 0.7;
    const QRectF frame(QPointF(), size);
    Drawing drawing(frame);
    if (draft.hasPositions) {
        const MapLayout layout(draft, false);
        drawScene(sceneOf(draft, layout, {Layer::Clusters, Layer::Graticule}),
                  Viewport::fitting(layout.bounds, frame, {14, 14, 14, 14}), theme, drawing);
    } else {
        drawing.text(frame, Qt::AlignCenter, "Costs, and no map", 12, theme.muted);
    }
    drawing.polygon(shrunk(frame, 1), Qt::transparent, {theme.grid, 1});
    QPixmap picture(size * shownIn.devicePixelRatioF());
    picture.setDevicePixelRatio(shownIn.devicePixelRatioF());
    picture.fill(theme.background);
    QPainter painter(&picture);
    paintOnScreen(painter, drawing);
    return picture;
}

QListWidget* listOfReadings(const std::vector<Answer>& answers, QWidget* parent)
{
    const QSize map(210, 130);
    const QSize entry = map + QSize(12, 5 * parent->fontMetrics().height() / 2 + 14);
    auto* list = new QListWidget(parent);
    list->setAccessibleName("Ways to read it");
    list->setViewMode(QListView::IconMode);
    list->setMovement(QListView::Static);
    list->setWrapping(false);
    list->setWordWrap(true);
    list->setIconSize(map);
    list->setFixedHeight(entry.height() + 22);
    for (const Answer& answer : answers) {
        const QPixmap picture = mapOfReading(*answer.draft, map, *list);
        QIcon icon(picture);
        icon.addPixmap(picture, QIcon::Selected); // Untinted.
        auto* item = new QListWidgetItem(icon, qs(answer.title), list);
        item->setSizeHint(entry);
    }
    list->setCurrentRow(0);
    return list;
}

} // namespace gmst::ui
