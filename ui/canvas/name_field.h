#pragma once

#include "ui/canvas/canvas.h"

#include <QCompleter>
#include <QLabel>
#include <QLineEdit>
#include <QStandardItemModel>

namespace gmst::ui {

/// A line on the canvas for typing a name. Escape closes it, and so does a change of the document.
class NameField : public QLineEdit {
protected:
    NameField(Canvas& canvas, Document& document, ViewState& view);

    bool event(QEvent* event) override;
    /// Centred on the pixel, as far as the canvas has room.
    void openAt(QPointF pixel, int letters);
    void dismiss();
    /// The user has turned to something else.
    virtual void leave() { dismiss(); }

    Canvas& canvas_;
    Document& document_;
    ViewState& view_;
};

/// Renames a node or a cluster where it stands. A double click on the canvas opens it too.
class NameEditor : public NameField {
public:
    NameEditor(Canvas& canvas, Document& document, ViewState& view);

    /// What is selected, or else what the mouse points at. Several nodes stand for their cluster.
    void rename(bool wholeCluster);

private:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void leave() override;
    void hideEvent(QHideEvent* /*event*/) override { refusal_->hide(); }
    void aimAt(QPointF pixel);
    void open();

    QLabel* refusal_; ///< No tooltip, which newer versions of Qt close at the release of a key.
    int node_ = none; ///< Without one, the cluster is renamed.
    int cluster_ = none;
    QPointF pointer_;  ///< Where the mouse last was on the canvas, also while a menu is open.
    View beforeClick_; ///< The first click of a double click may bring up prices.
};

/// Lists the nodes whose names hold what is typed, and brings the chosen one into view.
class NodeFinder : public NameField {
public:
    NodeFinder(Canvas& canvas, Document& document, ViewState& view);

    void open();

private:
    void list();
    void goTo(const QModelIndex& match);

    QStringList names_; ///< By node, as they are compared.
    QStandardItemModel matches_;
    QCompleter completer_{&matches_};
};

} // namespace gmst::ui
