#include "ui/export/web/web_page.h"

#include "core/io/text/disk.h"
#include "ui/widgets/formula.h"

#include <QJsonDocument>

namespace gmst::ui {
namespace {

QString webResource(const QString& name)
{
    return QString::fromUtf8(readBytes(":/resources/web/" + name));
}

std::string wholePage(const QString& title, const QString& css, const QString& body)
{
    return webResource("frame.html")
        .arg(title.toHtmlEscaped(), webResource("style.css") + css, body)
        .toStdString();
}

QJsonArray layerData(const Recording& recording)
{
    QJsonArray layers;
    for (const LayerInfo& layer : allLayers) {
        if (recording.offered.contains(layer.kind)) {
            layers << QJsonObject{{"group", static_cast<int>(layer.kind)},
                                  {"title", layer.title},
                                  {"shown", recording.shown.contains(layer.kind)}};
        }
    }
    return layers;
}

/// Each picture gets the room that it needs in any frame, so that the page keeps still.
QJsonArray sizeData(const Recording& recording)
{
    std::vector<QSizeF> sizes;
    for (const Frame& frame : recording.frames) {
        sizes.resize(std::max(sizes.size(), frame.pictures.size()));
        for (std::size_t picture = 0; picture < frame.pictures.size(); ++picture) {
            sizes[picture] =
                sizes[picture].expandedTo(frame.pictures[picture].drawing.frame().size());
        }
    }
    QJsonArray list;
    for (const QSizeF size : sizes) {
        list << QJsonObject{{"width", qCeil(size.width())}, {"height", qCeil(size.height())}};
    }
    return list;
}

} // namespace

QJsonObject WebPage::recordingData(const Recording& recording)
{
    QJsonArray frames;
    for (const Frame& frame : recording.frames) {
        QJsonArray pictures;
        for (const Picture& picture : frame.pictures) {
            pictures << QJsonObject{{"runs", pool_.add(picture.drawing)},
                                    {"description", picture.description}};
        }
        frames << QJsonObject{{"title", frame.title},     {"pictures", pictures},
                              {"figures", frame.figures}, {"sentence", frame.sentence},
                              {"caption", frame.caption}, {"stepHtml", stepHtml(frame.step, 16)}};
    }
    QJsonArray spots;
    for (const auto& [picture, pixel, frame] : recording.spots) {
        spots << QJsonObject{{"picture", picture},
                             {"x", std::round(10 * pixel.x()) / 10},
                             {"y", qRound(pixel.y())},
                             {"frame", frame}};
    }
    return {{"frames", frames},
            {"start", recording.start},
            {"isRun", recording.isRun},
            {"sliderName", recording.sliderName},
            {"spots", spots},
            {"note", recording.note},
            {"layers", layerData(recording)},
            {"sizes", sizeData(recording)}};
}

QString WebPage::pictureHtml(const Picture& picture)
{
    const QJsonArray runs = pool_.add(picture.drawing);
    const QJsonArray elements = pool_.elements();
    QString shapes;
    for (qsizetype run = 0; run < runs.size(); run += 2) {
        for (int shape = 0; shape < runs[run + 1].toInt(); ++shape) {
            shapes += elements[runs[run].toInt() + shape].toString();
        }
    }
    const QSizeF size = picture.drawing.frame().size();
    return QString(R"(<svg viewBox="0 0 %1 %2" role="img" aria-label="%3">%4</svg>)")
        .arg(qCeil(size.width()))
        .arg(qCeil(size.height()))
        .arg(picture.description.toHtmlEscaped(), shapes);
}

QString WebPage::stillHtml(const Recording& recording)
{
    const Frame& frame = recording.frames.at(recording.start);
    QString html = "<style>";
    for (const Layer layer : recording.offered) {
        if (!recording.shown.contains(layer)) {
            html += QString("#still .g%1{display:none}").arg(static_cast<int>(layer));
        }
    }
    html += "</style>";
    for (const Picture& picture : frame.pictures) {
        html += pictureHtml(picture);
    }
    for (const QString& words : {frame.title, frame.figures, frame.sentence, frame.caption}) {
        html += "<p>" + words.toHtmlEscaped() + "</p>";
    }
    return html + stepHtml(frame.step, 16);
}

std::string WebPage::filled(const QString& name, const QString& title,
                            const std::array<QString, 3>& parts) const
{
    return wholePage(title, pool_.styleSheet(),
                     webResource(name + ".html").arg(parts[0], parts[1], parts[2]) + "<script>\n"
                         + webResource("typed.js") + webResource(name + ".js") + "</script>");
}

std::string WebPage::html(const QString& title, QJsonObject content, const QString& still) const
{
    content["title"] = title;
    content["shapes"] = pool_.elements();
    // These two are all that can end a script element, or hide its end.
    const QString data = QString::fromUtf8(QJsonDocument(content).toJson(QJsonDocument::Compact))
                             .replace("</", R"(<\/)")
                             .replace("<!", R"(<\u0021)");
    return filled("player", title, {title.toHtmlEscaped(), still, data});
}

QString stepHtml(const StepStory& story, double textPixels)
{
    QString html;
    for (const QString& formula : story.formulas) {
        html += "<p>" + formulaPictureHtml(formula, textPixels, Qt::black, 3) + "</p>";
    }
    if (!story.sentence.isEmpty()) {
        html += "<p>" + story.sentence.toHtmlEscaped() + "</p>";
    }
    return html + tableHtml(story.table);
}

std::string plainWebPage(const QString& title, const QString& body)
{
    return wholePage(title, {}, body);
}

} // namespace gmst::ui
