#pragma once

#include "ui/canvas/scene.h"

#include <QWidget>

namespace gmst::ui {

/// A small picture of a draft, or the reason why there is none.
class DraftPreview : public QWidget {
public:
    explicit DraftPreview(const Theme& theme);

    /// Shows what `make` returns. Returns false, and shows the cause, if it throws an Error.
    bool showResultOf(const std::function<Draft()>& make);
    const Draft& draft() const { return draft_; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Theme theme_;
    Draft draft_;
    Draft placed_;
    Atlas atlas_;
    QString fault_;
};

} // namespace gmst::ui
