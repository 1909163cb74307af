#include "ui/export/web/web_page.h"

#include "core/io/text/disk.h"
#include "core/model/demands.h"
#include "ui/widgets/formula.h"
#include "ui/words/words.h"

#include <QCryptographicHash>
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

QJsonObject WebPage::pictureData(const Picture& picture)
{
    return {{"runs", pool_.add(picture.drawing)}, {"description", picture.description}};
}

QJsonValue WebPage::pickingData(const Picking& picking)
{
    const Draft& draft = picking.instance->draft();
    const auto isAllowed = allowedNodes(draft);
    QJsonArray nodes;
    for (int node = 0; node < sizeOf(draft.nodes); ++node) {
        QJsonArray costs;
        for (int other = 0; other < sizeOf(draft.nodes); ++other) {
            costs << draft.cost(node, other); // JSON has null for infinity.
        }
        const Node& own = draft.nodes[node];
        nodes << QJsonObject{{"name", qs(own.label())},
                             {"cluster", qs(draft.clusterNames[own.cluster])},
                             {"prize", own.prize},
                             {"isAllowed", static_cast<bool>(isAllowed[node])},
                             {"isPicked", std::ranges::count(picking.picks, node) > 0},
                             {"x", picking.pixels[node].x()},
                             {"y", picking.pixels[node].y()},
                             {"costs", costs}};
    }
    return QJsonObject{{"canvas", pictureData(picking.canvas)}, {"nodes", nodes}};
}

QJsonObject WebPage::recordingData(const Recording& recording)
{
    QJsonArray frames;
    for (const Frame& frame : recording.frames) {
        QJsonArray pictures;
        for (const Picture& picture : frame.pictures) {
            pictures << pictureData(picture);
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
            {"picking", recording.picking ? pickingData(*recording.picking) : QJsonValue()},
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
    QString html;
    for (const Layer layer : recording.offered) {
        if (!recording.shown.contains(layer)) {
            css_ += QString("#still .g%1{display:none}").arg(static_cast<int>(layer));
        }
    }
    for (const Picture& picture : frame.pictures) {
        html += pictureHtml(picture);
    }
    for (const QString& words : {frame.title, frame.figures, frame.sentence, frame.caption}) {
        html += "<p>" + words.toHtmlEscaped() + "</p>";
    }
    return html + stepHtml(frame.step, 16);
}

std::string WebPage::filled(const QStringList& names, const QString& title,
                            const std::array<QString, 3>& parts) const
{
    QString body = webResource(names.back() + ".html").arg(parts[0], parts[1], parts[2]);
    for (const QString& name : QStringList{"kept", "marking", "terms"} + names) {
        body += "<script>\n" + webResource(name + ".js") + "</script>";
    }
    return wholePage(title, pool_.styleSheet() + css_, body);
}

std::string WebPage::html(const QString& title, QJsonObject content, const QString& still) const
{
    content["title"] = title;
    content["shapes"] = pool_.elements();
    // These two are all that can end a script element, or hide its end.
    const QString data = QString::fromUtf8(QJsonDocument(content).toJson(QJsonDocument::Compact))
                             .replace("</", R"(<\/)")
                             .replace("<!", R"(<\u0021)");
    return filled({"picker", "stage", "lesson", "player"}, title,
                  {title.toHtmlEscaped(), still, data});
}

QJsonObject blankData(const Blank& blank, const std::function<QString(const QString&)>& htmlOf)
{
    QJsonArray slips;
    for (const auto& [value, cause] : blank.slips) {
        if (!cause.isEmpty() && value != blank.answer) {
            slips << QJsonObject{{"value", value}, {"html", htmlOf(cause)}};
        }
    }
    return {{"answer", blank.answer},
            {"answerText", blank.answerText()},
            {"options", QJsonArray::fromStringList(blank.options)},
            {"slips", slips},
            {"rightHtml", htmlOf({})},
            {"wrongHtml", htmlOf(Blank::notQuite)},
            {"negativeHtml", blank.ifNegative.isEmpty() ? QString() : htmlOf(blank.ifNegative)},
            {"unreadable", blank.faultIn({})}};
}

QString keyOfWork(const QString& questions)
{
    return QCryptographicHash::hash(questions.toUtf8(), QCryptographicHash::Sha256)
        .toHex()
        .left(16);
}

QString stepHtml(const StepStory& story, double textPixels)
{
    QString html;
    for (const QString& formula : story.formulas) {
        html +=
            "<p>" + formulaPictureHtml(formula, textPixels, Qt::black, 3, phoneTextWidth) + "</p>";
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
