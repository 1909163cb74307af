#include "tests/support/browser.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QUrl>

namespace gmst::test {

Browser::Browser()
{
    // The pipe is descriptors 3 and 4. Chromium's sandbox refuses to run as root.
    const QString start =
        R"sh([ "$(id -u)" = 0 ] && set -- --no-sandbox "$@"; exec chromium "$@" 3<&0 4>&1 1>&2)sh";
    process_.start("sh",
                   {"-c", start, "sh", "--headless", "--remote-debugging-pipe", "--disable-gpu",
                    "--disable-quic", "--no-first-run", "--disable-background-networking",
                    "--disable-component-update", "--disable-sync", "--disable-dev-shm-usage",
                    "--host-resolver-rules=MAP * ~NOTFOUND", "--user-data-dir=" + profile_.path()});
    const QJsonValue tab = call("Target.createTarget", {{"url", "about:blank"}})["targetId"];
    session_ = call("Target.attachToTarget", {{"targetId", tab}, {"flatten", true}})["sessionId"]
                   .toString();
    for (const char* domain : {"Page", "Runtime", "Log", "Network"}) {
        call(QString(domain) + ".enable");
    }
}

Browser::~Browser()
{
    process_.closeWriteChannel();
    process_.waitForFinished();
}

QJsonObject Browser::nextMessage()
{
    while (!unread_.contains('\0')) {
        if (!process_.waitForReadyRead(300'000)) {
            qFatal("Chromium does not answer: %s", process_.readAllStandardError().constData());
        }
        unread_ += process_.readAll();
    }
    const qsizetype end = unread_.indexOf('\0');
    const QByteArray text = unread_.left(end);
    unread_.remove(0, end + 1);
    const QJsonObject message = QJsonDocument::fromJson(text).object();
    const QString event = message["method"].toString();
    const QString scheme = QUrl(message["params"]["request"]["url"].toString()).scheme();
    const bool usesNetwork =
        event == "Network.requestWillBeSent" && scheme != "file" && scheme != "data";
    if (usesNetwork || message.contains("error")
        || QStringList{"Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded"}
               .contains(event)) {
        complaints_.append(text);
    }
    hasLoaded_ = hasLoaded_ || event == "Page.loadEventFired";
    return QJsonDocument::fromJson(text).object();
}

QJsonObject Browser::call(const QString& method, const QJsonObject& parameters)
{
    QJsonObject request{{"id", ++calls_}, {"method", method}, {"params", parameters}};
    if (!session_.isEmpty()) {
        request["sessionId"] = session_;
    }
    process_.write(QJsonDocument(request).toJson(QJsonDocument::Compact) + '\0');
    QJsonObject answer;
    while (answer.value("id").toInt() != calls_) {
        answer = nextMessage();
    }
    return answer.value("result").toObject();
}

void Browser::open(const QString& path, QSize screen)
{
    call("Emulation.setDeviceMetricsOverride", {{"width", screen.width()},
                                                {"height", screen.height()},
                                                {"deviceScaleFactor", 1},
                                                {"mobile", screen.width() < 500}});
    load("Page.navigate", {{"url", QUrl::fromLocalFile(path).toString(QUrl::FullyEncoded)}});
}

void Browser::reload()
{
    load("Page.reload", {});
}

void Browser::load(const QString& method, const QJsonObject& parameters)
{
    hasLoaded_ = false;
    call(method, parameters);
    while (!hasLoaded_) {
        nextMessage();
    }
}

QJsonValue Browser::evaluate(const QString& script)
{
    const QJsonObject result =
        call("Runtime.evaluate", {{"expression", script}, {"returnByValue", true}});
    if (result.contains("exceptionDetails")) {
        complaints_.append(script + ": " + result["result"]["description"].toString());
    }
    return result["result"]["value"];
}

QString Browser::textOf(const QString& selector)
{
    return evaluate(
               QString("{ const e = document.querySelector('%1'); e.innerText ?? e.textContent }")
                   .arg(selector))
        .toString();
}

bool Browser::shows(const QString& selector)
{
    return evaluate(QString("{ const box = document.querySelector('%1')?.getBoundingClientRect(); "
                            "box?.height > 0 && box.top > -1 && box.bottom < innerHeight + 1 }")
                        .arg(selector))
        .toBool();
}

QPointF Browser::placeIn(const QString& selector, QPointF shares)
{
    const QJsonValue box = evaluate(
        QString("{ const e = document.querySelector('%1'); e.scrollIntoView({block: 'nearest'}); "
                "e.getClientRects()[0].toJSON() }")
            .arg(selector));
    return {box["x"].toDouble() + shares.x() * box["width"].toDouble(),
            box["y"].toDouble() + shares.y() * box["height"].toDouble()};
}

void Browser::drag(const QList<QPointF>& way)
{
    const auto send = [this](const char* type, QPointF place) {
        call("Input.dispatchMouseEvent", {{"type", type},
                                          {"x", place.x()},
                                          {"y", place.y()},
                                          {"button", "left"},
                                          {"clickCount", 1}});
    };
    send("mousePressed", way.front());
    for (const QPointF place : way.mid(1)) {
        send("mouseMoved", place);
    }
    send("mouseReleased", way.back());
}

void Browser::swipe(const QList<QPointF>& way)
{
    const auto send = [this](const char* type, const QList<QPointF>& places) {
        QJsonArray points;
        for (const QPointF place : places) {
            points << QJsonObject{{"x", place.x()}, {"y", place.y()}};
        }
        call("Input.dispatchTouchEvent", {{"type", type}, {"touchPoints", points}});
    };
    constexpr int moves = 10;
    send("touchStart", {way.front()});
    for (qsizetype leg = 1; leg < way.size(); ++leg) {
        for (int move = 1; move <= moves; ++move) {
            send("touchMove", {way[leg - 1] + (way[leg] - way[leg - 1]) * move / moves});
        }
    }
    send("touchEnd", {});
}

void Browser::type(const QString& selector, const QString& text)
{
    click(selector);
    evaluate("document.activeElement.select()");
    call("Input.insertText", {{"text", text}});
}

void Browser::key(const QString& name)
{
    for (const char* type : {"keyDown", "keyUp"}) {
        call("Input.dispatchKeyEvent", {{"type", type}, {"key", name}});
    }
}

} // namespace gmst::test
