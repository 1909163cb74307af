#pragma once

#include "ui/scene/scene.h"
#include "ui/widgets/background/worker.h"

#include <QWidget>

namespace gmst::ui {

/// A small picture of a draft, or the reason why there is none.
class DraftPreview : public QWidget {
    Q_OBJECT
public:
    /// Runs on another thread, so it must hold copies of what it needs.
    using Maker = std::function<Draft(const Stop&)>;

    explicit DraftPreview(const Theme& theme);

    /// Shows what `make` returns, or the cause if it throws an Error. Earlier work is dropped.
    void showResultOf(const Maker& make);
    /// Whether the last work has ended with a draft.
    bool hasDraft() const { return !worker_.isBusy() && !made_.draft.nodes.empty(); }
    const Draft& draft() const { return made_.draft; }

signals:
    void changed();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Made {
        Draft draft;
        Draft placed;
        MapLayout mapLayout;
        QString fault;
    };

    Theme theme_;
    Made made_;
    Worker worker_;
};

} // namespace gmst::ui
