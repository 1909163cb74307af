#pragma once

#include <QColor>
#include <QFont>
#include <QScopedValueRollback>
#include <QStringList>

#include <array>
#include <map>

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
    QColor land;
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

    /// The colours that a user may set, by their names.
    std::multimap<std::string, QColor*> namedColours();
    /// Takes choices such as "best=#a01030". Throws an Error on an unknown name or colour.
    Theme recoloured(const QStringList& choices) const;
};

/// Those of these font families that this system has, in the same order.
QStringList installedFamilies(QStringList wanted);

/// The program's font in pixels, unhinted, so that text takes the same room on every device.
QFont drawingFont(double pixels, bool bold = false);
/// While the result lives, this thread measures and draws text in this family. An empty one is the
/// program's own.
[[nodiscard]] QScopedValueRollback<QString> useFont(const QString& family);

QColor withAlpha(QColor colour, double alpha);
QColor mix(const QColor& from, const QColor& to, double share);

/// Sets the application's style, palette and font.
void applyToApplication(const Theme& theme);

} // namespace gmst::ui
