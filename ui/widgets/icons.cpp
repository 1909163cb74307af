#include "ui/widgets/icons.h"

#include <QFile>
#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace gmst::ui {
namespace {

class SvgIcon : public QIconEngine {
public:
    SvgIcon(QString file, QString element, QPalette::ColorRole role)
        : file_(std::move(file)), element_(std::move(element)), role_(role)
    {
    }

    QIconEngine* clone() const override { return new SvgIcon(file_, element_, role_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(
            rect, pixmap(rect.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const bool disabled = mode == QIcon::Disabled;
        const QString colour = QGuiApplication::palette()
                                   .color(disabled ? QPalette::Disabled : QPalette::Active,
                                          disabled ? QPalette::WindowText : role_)
                                   .name();
        const QString key = file_ + element_ + colour + QString::number(size.width());
        QPixmap result;
        if (QFile file(file_);
            !QPixmapCache::find(key, &result) && file.open(QIODevice::ReadOnly)) {
            result = QPixmap(size);
            result.fill(Qt::transparent);
            QSvgRenderer renderer(file.readAll().replace("currentColor", colour.toLatin1()));
            QPainter painter(&result);
            if (element_.isEmpty()) {
                renderer.render(&painter);
            } else {
                renderer.render(&painter, element_, result.rect());
            }
            painter.end();
            QPixmapCache::insert(key, result);
        }
        return result;
    }

private:
    QString file_;
    QString element_;
    QPalette::ColorRole role_;
};

} // namespace

QIcon icon(const QString& name, QPalette::ColorRole role)
{
    return QIcon(new SvgIcon(":/resources/icons/actions.svg", name, role));
}

QIcon programIcon()
{
    return QIcon(new SvgIcon(":/resources/icons/gmst-explorer.svg", {}, QPalette::WindowText));
}

} // namespace gmst::ui
