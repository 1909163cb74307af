#pragma once

#include "ui/export/web/recording.h"
#include "ui/export/web/shape_pool.h"
#include "ui/words/blank.h"

#include <QJsonObject>

namespace gmst::ui {

inline constexpr double phoneTextWidth = 300;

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
    /// A page from resources/web, with NAME.js for each name and NAME.html for the last. That gets
    /// this HTML for its three placeholders.
    std::string filled(const QStringList& names, const QString& title,
                       const std::array<QString, 3>& parts) const;

private:
    QJsonObject pictureData(const Picture& picture);
    QJsonValue pickingData(const Picking& picking);

    ShapePool pool_;
    QString css_;
};

/// As marking.js reads it. `htmlOf` makes what a student is told from a fault, or from none.
QJsonObject blankData(const Blank& blank, const std::function<QString(const QString&)>& htmlOf);
/// The name under which a browser keeps the answers to these questions.
QString keyOfWork(const QString& questions);

/// For browsers and for Qt alike. Empty if the story is.
QString stepHtml(const StepStory& story, double textPixels);

/// A page in the same style with no player. `body` is HTML.
std::string plainWebPage(const QString& title, const QString& body);

} // namespace gmst::ui
