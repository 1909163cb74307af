#pragma once

#include "ui/drawing/a4_pages.h"

#include <QString>

#include <string>

// Text as strips for A4 pages. Only for the window's own thread.
namespace gmst::ui {

inline constexpr double a4TextPixels = 14;

/// A strip for each paragraph, and one for each table.
void addHtml(Strips& strips, const QString& html, double width = a4TextWidth);
Strips titleStrips(const QString& title, const QString& line);

/// A lesson's markup as HTML.
QString printedText(const QString& markup);
QString numberedHeading(int number, const QString& title);
/// Room for a student's name.
QString nameLine();

/// The `a4Pages` of these sections as a file.
std::string printedPdf(const std::vector<Strips>& sections);

} // namespace gmst::ui
