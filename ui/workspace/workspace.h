#pragma once

#include "ui/chart/chart_data.h"
#include "ui/document/document.h"
#include "ui/drawing/theme.h"
#include "ui/run/playback.h"
#include "ui/scene/layers.h"

namespace gmst::ui {

/// How the run is looked at. None of it changes the run.
struct View {
    Layers layers = defaultLayers();
    int commodity = none;   ///< The cluster whose prices are shown.
    std::vector<int> picks; ///< "Your turn": at most one node of each cluster.
    bool mirrored = false;
    Measure measure = Measure::Gap;
    bool operator==(const View&) const = default;
};

/// What every part of the window shares, and the rules that keep it in step:
/// document -> run -> playback -> view.
class Workspace : public QObject {
    Q_OBJECT
public:
    static constexpr int mostPins = 4;

    Workspace();

    Document& document() { return document_; }
    const Draft& draft() const { return document_.draft(); }
    Run& run() { return run_; }
    const Run& run() const { return run_; }
    Playback& playback() { return playback_; }
    const Playback& playback() const { return playback_; }

    /// The record under the cursor.
    std::optional<Record> record() const;
    std::shared_ptr<const Inspection> inspection() { return run_.inspection(playback_.index()); }

    const View& view() const { return view_; }
    void changeView(const std::function<void(View&)>& change);
    void toggleLayer(Layer layer);
    /// Shows the next or the previous commodity, round and round. `direction` is 1 or -1.
    void turnCommodity(int direction);
    const Theme& theme() const { return theme_; }
    void setTheme(const Theme& theme);

    /// Whether an edit shows the new result at once, rather than the first iteration.
    void setLive(bool live) { live_ = live; }
    bool isLive() const { return live_; }
    void restart();
    void prove();

    /// Makes the node its cluster's pick. A whole tree that beats the best goes to the solver.
    void pick(int node);
    /// The tree on the picks so far.
    Tree pickedTree() const;
    /// Whether the best tree under the cursor is one that the user picked.
    bool isBestTreeYours() const;

    const std::vector<PinnedRun>& pins() const { return pins_; }
    bool canPin() const { return run_.history().size() > 0 && sizeOf(pins_) < mostPins; }
    void pinRun();
    void clearPins();
    ChartData chartData() const;

signals:
    /// Anything that is shown may have changed.
    void changed();
    void themeChanged();
    /// By `changeView`, and not by a new document.
    void mirrorChanged();

private:
    void followDocument(Document::Change change);

    Document document_;
    Run run_;
    Playback playback_;
    View view_;
    Theme theme_ = Theme::light();
    std::vector<PinnedRun> pins_;
    bool live_ = true;
};

} // namespace gmst::ui
