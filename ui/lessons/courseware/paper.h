#pragma once

#include <QString>

#include <functional>
#include <string>
#include <vector>

class QPainter;

// Text and pictures on A4 pages, in units of which an inch has 96. Only for the window's own
// thread.
namespace gmst::ui {

inline constexpr double paperTextWidth = 666;
inline constexpr double paperTextPixels = 14;

/// Something that is never cut by the end of a page.
struct Strip {
    double height;
    std::function<void(QPainter&)> paint;
};

using Strips = std::vector<Strip>;

double heightOf(const Strips& strips);
Strip gap(double height);
/// A strip for each paragraph, and one for each table.
void addHtml(Strips& strips, const QString& html, double width = paperTextWidth);
Strips titleStrips(const QString& title, const QString& line);

/// A lesson's markup as HTML.
QString paperText(const QString& markup);
QString numberedHeading(int number, const QString& title);
/// Room for a student's name.
QString nameLine();

/// The first section is the title. Each later one starts a new page if it then fits on one.
std::string paperPdf(const std::vector<Strips>& sections);

} // namespace gmst::ui
