#include "ui/canvas/node_finder.h"

#include "ui/words/words.h"

#include <QAbstractItemView>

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
