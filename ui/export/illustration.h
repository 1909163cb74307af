#pragma once

#include "ui/drawing/pictures.h"
#include "ui/workspace/shown_record.h"

namespace gmst::ui {

/// At an emphasis of 1, a figure of any size is laid out on this many square units.
inline constexpr double layoutArea = 1040.0 * 585.0;

/// In print a unit is so many points, which gives type of 7 to 9 points.
inline constexpr double printedUnit = 0.64;
inline constexpr double millimetresInInch = 25.4;
/// A vector figure that is sized in mm has ten pixels in each.
inline constexpr int vectorDpi = 254;

enum class Content : std::uint8_t { Tree, Chart, Both };
enum class Preset : std::uint8_t { Slide, Journal, Greyscale };

struct IllustrationStyle {
    Content content = Content::Tree;
    std::optional<DiagramKind> diagram; ///< Takes the place of the charts.
    QSize size{1920, 1080};
    int dpi = 144;
    double emphasis = 1.1; ///< The size of type and lines, relative to the figure.
    bool printed = false;  ///< The emphasis is then relative to print, whatever the figure's size.
    bool greyscale = false;
    bool transparent = false;
    bool crop = true;            ///< Whether a tree alone may shrink the figure to its own shape.
    bool currentView = false;    ///< What the canvas shows, and not the whole instance.
    bool showsFigures = true;    ///< A line with the iteration and the bounds.
    bool showsReason = true;     ///< Under that line, a sentence on why the tree is what it is.
    bool animated = false;       ///< Then names keep still, and do not dodge each record's edges.
    bool paged = false;          ///< The frames are turned by hand, so their trees are not blended.
    bool onlyMeasures = false;   ///< The scene is left out, since only the room is asked for.
    QMarginsF leastWordRoom;     ///< So that fewer words above or below do not move the picture.
    std::vector<Edge> keptClear; ///< The lines that names avoid in every frame of an animation.
    Layers layers = defaultLayers();
    QString title; ///< Takes the place of the line of figures.
    QString caption;
    QString font;        ///< A family. Empty for the program's own.
    QStringList colours; ///< Such as "best=#a01030".

    double pixelsPerUnit() const;
    /// At the present resolution, and with the type of print.
    void setMillimetres(QSizeF millimetres);
};

IllustrationStyle styleOf(Preset preset);

/// A record of a snapshot, laid out. It is the same picture at any resolution, and owes nothing to
/// the window's size or theme. Only for the window's own thread.
class Illustration {
public:
    Illustration(const Snapshot& snapshot, IllustrationStyle style, int index);

    /// In the units that `paint` and `drawing` use.
    QSizeF size() const { return size_; }
    QSize pixels() const;
    QSizeF inches() const { return QSizeF(pixels()) / style_.dpi; }
    QColor background() const { return style_.transparent ? Qt::transparent : theme_.background; }

    void paint(QPainter& painter) const;
    /// The paintable refers to this figure, so it must not outlive it.
    Paintable paintable() const;
    QImage image() const;
    /// Like "there is no room to name 2 nodes". Empty if it has all names that the layers ask for.
    QString omissions() const;
    /// The heights of the words above the picture and of the legend below it.
    QMarginsF wordRoom() const { return wordRoom_; }
    const ShownRecord& shownRecord() const { return shownRecord_; }
    const Drawing& drawing() const { return drawing_; }

private:
    void layOut(const Scene& scene, const QRectF& area);
    void drawCharts();
    void drawDiagram();
    QString figuresLine() const;

    const Snapshot& snapshot_;
    IllustrationStyle style_;
    int index_;
    ShownRecord shownRecord_;
    Theme theme_;
    QSizeF size_;
    QRectF chartBox_;
    QMarginsF wordRoom_;
    Naming naming_;
    Drawing drawing_{{}};
};

} // namespace gmst::ui

template <> struct gmst::Names<gmst::ui::Content> {
    static constexpr std::array words{"tree", "chart", "both"};
};
template <> struct gmst::Names<gmst::ui::Preset> {
    static constexpr std::array words{"slide", "journal", "greyscale"};
};
