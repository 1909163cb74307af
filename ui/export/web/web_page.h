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

    /// A picture that needs no script. Its styles go into this page's pool.
    QString pictureHtml(const Picture& picture);
    /// Likewise all pictures of the frame that a recording starts at, and its words.
    QString stillHtml(const Recording& recording);

    /// `content` holds a run or a lesson's pages. The title and the shapes are added here. `still`
    /// is the HTML that stands where the script is blocked.
    std::string html(const QString& title, QJsonObject content, const QString& still) const;
    /// A page from the files NAME.html and NAME.js of resources/web, with this HTML for its three
    /// placeholders.
    std::string filled(const QString& name, const QString& title,
                       const std::array<QString, 3>& parts) const;

private:
    ShapePool pool_;
};

/// For browsers and for Qt alike. Empty if the story is.
QString stepHtml(const StepStory& story, double textPixels);

/// A page in the same style with no player. `body` is HTML.
std::string plainWebPage(const QString& title, const QString& body);

} // namespace gmst::ui
