#pragma once

#include <QJsonObject>
#include <QPointF>
#include <QProcess>
#include <QSize>
#include <QTemporaryDir>

namespace gmst::test {

/// Headless Chromium with one tab, worked over its DevTools pipe. It opens no socket.
class Browser {
public:
    Browser();
    Browser(const Browser&) = delete;
    Browser& operator=(const Browser&) = delete;
    ~Browser();

    /// Waits until the file has loaded.
    void open(const QString& path, QSize screen = {1366, 680});
    void reload();
    QJsonValue evaluate(const QString& script);
    /// What a reader sees of the first element that fits the selector.
    QString textOf(const QString& selector);
    /// Whether all of that element is on the screen.
    bool shows(const QString& selector);
    /// A place in that element, by shares of its size. It is scrolled into view.
    QPointF placeIn(const QString& selector, QPointF shares = {0.5, 0.5});

    void click(const QString& selector) { drag({placeIn(selector)}); }
    void drag(const QList<QPointF>& way);
    /// With a finger, which may scroll the page.
    void swipe(const QList<QPointF>& way);
    /// In place of the field's text.
    void type(const QString& selector, const QString& text);
    /// By its name in the DOM, such as "ArrowRight".
    void key(const QString& name);

    /// A command of the DevTools protocol.
    QJsonObject call(const QString& method, const QJsonObject& parameters = {});

    /// Whatever the page has written to the console, thrown, or asked a network for.
    const QStringList& complaints() const { return complaints_; }

private:
    void load(const QString& method, const QJsonObject& parameters);
    QJsonObject nextMessage();

    QTemporaryDir profile_;
    QProcess process_;
    QByteArray unread_;
    QString session_;
    int calls_ = 0;
    bool hasLoaded_ = false;
    QStringList complaints_;
};

} // namespace gmst::test
