#include "ui/canvas/name_field.h"

#include "core/model/edits.h"
#include "ui/widgets/widgets.h"
#include "ui/words/words.h"

#include <QAbstractItemView>
#include <QKeyEvent>
#include <QMouseEvent>

namespace gmst::ui {
namespace {

/// So that "koln" finds Köln.
QString withoutCaseAndAccents(const QString& name)
{
    return name.trimmed()
        .normalized(QString::NormalizationForm_KD)
        .toCaseFolded()
        .removeIf([](QChar letter) { return letter.category() == QChar::Mark_NonSpacing; });
}

} // namespace

NameField::NameField(Canvas& canvas, Document& document, ViewState& view)
    : QLineEdit(&canvas), canvas_(canvas), document_(document), view_(view)
{
    hide();
    connect(&document, &Document::changed, this, &NameField::dismiss);
}

bool NameField::event(QEvent* event)
{
    if (event->type() == QEvent::FocusOut && isVisible()
        && static_cast<QFocusEvent*>(event)->reason() != Qt::PopupFocusReason) {
        leave();
    }
    const bool isKey =
        event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress;
    if (!isKey || static_cast<QKeyEvent*>(event)->key() != Qt::Key_Escape) {
        return QLineEdit::event(event);
    }
    if (event->type() == QEvent::KeyPress) {
        dismiss();
    }
    event->accept();
    return true;
}

void NameField::openAt(QPointF pixel, int letters)
{
    const QSize size(letters * fontMetrics().averageCharWidth(), sizeHint().height());
    const QSize room = (canvas_.size() - size).expandedTo({0, 0});
    const QPoint corner = centredAt(pixel, size).topLeft().toPoint();
    setGeometry(
        {{std::clamp(corner.x(), 0, room.width()), std::clamp(corner.y(), 0, room.height())},
         size});
    selectAll();
    show();
    setFocus();
}

void NameField::dismiss()
{
    const bool hadFocus = hasFocus();
    hide();
    if (hadFocus) {
        canvas_.setFocus();
    }
}

NameEditor::NameEditor(Canvas& canvas, Document& document, ViewState& view)
    : NameField(canvas, document, view), refusal_(plainLabel({}, "verdict"))
{
    setAccessibleName("New name");
    refusal_->setAccessibleName("Why the name is refused");
    refusal_->setParent(&canvas);
    refusal_->hide();
    setAlignment(Qt::AlignCenter);
    canvas.installEventFilter(this);
    connect(this, &QLineEdit::returnPressed, this, &NameEditor::leave);
    connect(&document, &Document::refused, this, [this](const QString& cause) {
        refusal_->setText(cause);
        refusal_->adjustSize();
        refusal_->move(std::min(x(), canvas_.width() - refusal_->width()),
                       y() >= refusal_->height() ? y() - refusal_->height() : y() + height());
        refusal_->setVisible(isVisible());
    });
    connect(this, &QLineEdit::textEdited, refusal_, &QWidget::hide);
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

void NameEditor::aimAt(QPointF pixel)
{
    const auto name = canvas_.map().nameAt(pixel);
    node_ = name ? name->node : canvas_.map().nodeAt(pixel);
    cluster_ = name ? name->cluster : canvas_.map().clusterAt(pixel, 2.2 * sizeHint().height());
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

NodeFinder::NodeFinder(Canvas& canvas, Document& document, ViewState& view)
    : NameField(canvas, document, view)
{
    setAccessibleName("Find a node");
    setPlaceholderText("Find a node by its name");
    completer_.setWidget(this);
    completer_.setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    completer_.setMaxVisibleItems(10);
    connect(this, &QLineEdit::textEdited, this, &NodeFinder::list);
    connect(&completer_, qOverload<const QModelIndex&>(&QCompleter::activated), this,
            &NodeFinder::goTo);
}

void NodeFinder::open()
{
    names_.clear();
    for (const Node& node : document_.draft().nodes) {
        names_.append(withoutCaseAndAccents(qs(node.label())));
    }
    clear();
    openAt({canvas_.width() / 2.0, 24}, 36);
}

void NodeFinder::list()
{
    constexpr int mostMatches = 100;
    const QString wanted = withoutCaseAndAccents(text());
    // Names that start with it come first, and of those the shortest.
    std::vector<std::tuple<bool, qsizetype, int>> found;
    for (int node = 0; node < names_.size(); ++node) {
        if (const qsizetype place = names_[node].indexOf(wanted); place >= 0) {
            found.emplace_back(place > 0, names_[node].size(), node);
        }
    }
    std::ranges::sort(found);
    found.resize(std::min(sizeOf(found), mostMatches));
    const Draft& draft = document_.draft();
    matches_.clear();
    for (const auto& [isWithin, length, node] : found) {
        const int cluster = draft.nodes[node].cluster;
        auto* item =
            new QStandardItem(qs(draft.nodes[node].label()
                                 + (cluster == none ? "" : ", in " + draft.clusterNames[cluster])));
        item->setData(node, Qt::UserRole);
        matches_.appendRow(item);
    }
    if (found.empty()) {
        matches_.appendRow(new QStandardItem("No node has such a name"));
        matches_.item(0)->setEnabled(false);
    }
    completer_.complete();
    completer_.popup()->setCurrentIndex(completer_.completionModel()->index(0, 0));
}

void NodeFinder::goTo(const QModelIndex& match)
{
    if (const QVariant node = match.data(Qt::UserRole); node.isValid()) {
        dismiss();
        document_.select({node.toInt()});
        view_.showLayer(Layer::NodeNames);
        canvas_.bringIntoView(node.toInt());
    }
}

} // namespace gmst::ui
