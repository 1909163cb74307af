#include "ui/canvas/name_editor.h"

#include "core/model/edits.h"
#include "ui/widgets/widgets.h"

#include <QMouseEvent>

namespace gmst::ui {

NameEditor::NameEditor(Canvas& canvas, Document& document, ViewState& view)
    : NameField(canvas, document, view)
{
    setAccessibleName("New name");
    setAlignment(Qt::AlignCenter);
    canvas.installEventFilter(this);
    connect(this, &QLineEdit::returnPressed, this, &NameEditor::leave);
    connect(&document, &Document::refused, this, [this](const QString& cause) {
        showPlainToolTip(&canvas_, geometry().bottomLeft(), isVisible() ? cause : QString());
    });
}

void NameEditor::rename(bool wholeCluster)
{
    if (const std::vector<int>& selection = document_.selection(); selection.empty()) {
        aimAt(pointer_);
    } else {
        node_ = wholeCluster || selection.size() > 1 ? none : selection.front();
        cluster_ = document_.draft().nodes[selection.front()].cluster;
    }
    open();
}

bool NameEditor::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (!event->isSinglePointEvent()) {
        return false;
    }
    const auto* mouse = static_cast<QSinglePointEvent*>(event);
    pointer_ = mouse->position();
    if (mouse->button() != Qt::LeftButton
        || (canvas_.toolKind() != ToolKind::Explore && canvas_.toolKind() != ToolKind::Move)) {
        return event->type() == QEvent::Wheel && isVisible(); // The picture stays under the field.
    }
    if (event->type() == QEvent::MouseButtonPress) {
        aimAt(pointer_);
        beforeClick_ = view_.get();
    } else if (event->type() == QEvent::MouseButtonDblClick
               && (node_ != none || cluster_ != none)) {
        canvas_.abortGesture();
        view_.set(beforeClick_);
        QTimer::singleShot(0, this, &NameEditor::open); // Once the window has followed the view.
        return true;
    }
    return false;
}

/// It reaches as far as the names stand from their nodes and their hulls.
void NameEditor::aimAt(QPointF pixel)
{
    node_ = canvas_.map().nodeAt(pixel, view_.get().layers.contains(Layer::NodeNames) ? 24 : 10);
    cluster_ = canvas_.map().clusterAt(pixel, 2.2 * sizeHint().height());
}

void NameEditor::open()
{
    const Draft& draft = document_.draft();
    const MapView& map = canvas_.map();
    if (node_ != none) {
        document_.select({node_});
        canvas_.bringIntoView(node_);
        setText(qs(draft.nodes[node_].label()));
        openAt(map.pixelOf(node_) - QPointF(0, 1.2 * sizeHint().height()), 18);
    } else if (cluster_ != none) {
        setText(qs(draft.clusterNames[cluster_]));
        openAt(map.viewport().toScreen(map.mapLayout().hulls[cluster_]).boundingRect().center(),
               18);
    } else {
        emit document_.refused("To rename a node or a cluster, point at it or select it.");
    }
}

void NameEditor::leave()
{
    const std::string name = text().trimmed().toStdString();
    const auto change = [&](Draft& draft) {
        if (node_ == none) {
            renameCluster(draft, cluster_, name);
        } else {
            draft.nodes[node_].name = name;
        }
    };
    if (isModified() && document_.edit(node_ == none ? "Rename Cluster" : "Rename Node", change)) {
        view_.showLayer(node_ == none ? Layer::ClusterNames : Layer::NodeNames);
        if (node_ == none) {
            document_.setCurrentCluster(name);
        }
    } else if (isModified() && hasFocus()) {
        return; // The name was refused, and can be mended.
    }
    dismiss();
}

} // namespace gmst::ui
