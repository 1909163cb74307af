#pragma once

#include "ui/export/web/recording.h"
#include "ui/export/web/shape_pool.h"

#include <QJsonObject>

namespace gmst::ui {

/// One HTML file that needs no other: recordings, and the player of resources/web. That script
/// declares the data's types.
class WebPage {
public:
    /// The recording as the player reads it. Its shapes go into this page's pool.
    QJsonObject recordingData(const Recording& recording);

    /// `content` holds a run or a lesson's pages. The title and the shapes are added here.
    std::string html(const QString& title, QJsonObject content) const;

private:
    ShapePool pool_;
};

/// For browsers and for Qt alike. Empty if the story is.
QString stepHtml(const StepStory& story, double textPixels);

/// A page in the same style with no player. `body` is HTML.
std::string plainWebPage(const QString& title, const QString& body);

} // namespace gmst::ui
