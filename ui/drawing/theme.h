#pragma once

#include <QColor>
#include <QFont>
#include <QStringList>

#include <array>

namespace gmst::ui {

/// The colours and the size of type and lines. The hues are told apart with any colour blindness,
/// and no meaning rests on hue alone.
struct Theme {
    QColor background;
    QColor panel;
    QColor ink;
    QColor muted;
    QColor grid;
    QColor accent;   ///< The lower bound, and whatever is selected.
    QColor warning;  ///< Breaks.
    QColor bestWash; ///< The best tree on the canvas.
    QColor bestLine; ///< The best tree in the chart and in text.
    QColor yours;
    std::array<QColor, 7> clusters;
    bool monochrome = false;
    double scale = 1;

    static Theme light();
    static Theme dark();
    static Theme greyscale();

    bool isDark() const { return background.lightness() < 128; }
    QColor cluster(int index) const { return clusters[index % clusters.size()]; }
    /// A price's colour, for a share of the highest price from 0 to 1.
    QColor heat(double share) const;
};

/// Those of these font families that this system has, in the same order.
QStringList installedFamilies(QStringList wanted);

/// The program's font in pixels, unhinted, so that text takes the same room on every device.
QFont drawingFont(double pixels, bool bold = false);

QColor withAlpha(QColor colour, double alpha);
QColor mix(const QColor& from, const QColor& to, double share);

/// Sets the application's style, palette and font.
void applyToApplication(const Theme& theme);

} // namespace gmst::ui
