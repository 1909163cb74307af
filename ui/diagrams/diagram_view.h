#pragma once

#include "ui/diagrams/diagram.h"

#include <QWidget>

namespace gmst::ui {

/// Shows the view's diagram, has its work done, and gives it the mouse and the keys. It does no
/// work while it is hidden.
class DiagramView : public QWidget {
    Q_OBJECT
public:
    DiagramView(const DiagramContext& context, const QString& name);

    /// Null while the view has none.
    Diagram* diagram() const { return diagram_.get(); }
    /// Whether the picture waits for work on another thread.
    bool isBusy() const { return worker_.isBusy(); }
    /// As last painted.
    const Drawing& drawing() const { return drawing_; }

signals:
    void diagramReplaced();

protected:
    bool event(QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;

private:
    void followView();
    void refresh();
    bool takes(const QKeyEvent& event) const;

    DiagramContext context_;
    std::optional<DiagramKind> kind_;
    std::unique_ptr<Diagram> diagram_;
    Drawing drawing_{{}};
    bool showsFocus_ = false;
    std::weak_ptr<const Inspection> workedOn_;
    Worker worker_;
};

} // namespace gmst::ui
