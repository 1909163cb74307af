#include "ui/diagrams/branches/branch_controls.h"

#include "ui/diagrams/branches/branch_words.h"

#include <set>

namespace gmst::ui {
namespace {

/// The nodes that are still open and have a rival that is too.
std::vector<int> undecidedNodes(const Instance& instance, const Record& record)
{
    std::vector<int> nodes;
    for (int cluster = 0; cluster < instance.clusterCount(); ++cluster) {
        std::vector<int> open = instance.members(cluster);
        std::erase_if(open, [&](int node) { return (*record.states)[node] != NodeState::Free; });
        if (open.size() > 1) {
            nodes.insert(nodes.end(), open.begin(), open.end());
        }
    }
    return nodes;
}

} // namespace

int recordToSplit(const DiagramContext& context)
{
    const int index = std::max(context.playback.index(), context.run.history().climbCount() - 1);
    return context.forks.canBranchAt(index) ? index : none;
}

void offerToSplit(QWidget& window, const DiagramContext& context)
{
    context.playback.pause();
    View view = context.view.get();
    view.charts = view.showsSecond() ? view.charts : Charts::Both;
    view.diagram = DiagramKind::Branches;
    view.enlarged = true;
    context.view.set(view);
    if (auto* controls = window.findChild<BranchControls*>()) {
        controls->setFocus(Qt::ShortcutFocusReason);
    }
}

BranchControls::BranchControls(const DiagramContext& context) : context_(context)
{
    nodes_->setToolTip("Choose from the list, or click a node in the picture of the instance");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(watch_);
    row->addSpacing(12);
    addItems(row, {{nodes_, 1}, split_});
    setFocusProxy(nodes_);
    connect(&context.view, &ViewState::nodeClicked, this, [this](int node) {
        if (const int item = nodes_->findData(node); item >= 0) {
            nodes_->setCurrentIndex(item);
        }
    });
    connect(&context.run, &Run::replaced, this, [this] {
        listNodes(none);
        refresh();
    });
    connect(&context.run, &Run::progressed, this, &BranchControls::refresh);
    connect(&context.playback, &Playback::moved, this, &BranchControls::refresh);
    connect(&context.playback, &Playback::playingChanged, this, &BranchControls::refresh);
    refresh();
}

void BranchControls::refresh()
{
    const Playback& playback = context_.playback;
    const bool flicksBy = playback.isPlaying() && !playback.isOnIteration();
    if (const int index = flicksBy ? none : recordToSplit(context_); index != listed_) {
        listNodes(index);
    }
    watch_->setEnabled(context_.run.canProve() || context_.run.outcome().searched);
    nodes_->setPlaceholderText(flicksBy ? "pause to choose" : "nothing to split here");
    nodes_->setEnabled(nodes_->count() > 0);
    split_->setEnabled(nodes_->count() > 0);
}

/// The nodes at a break come first, since deciding one of them mends that break.
void BranchControls::listNodes(int index)
{
    listed_ = index;
    nodes_->clear();
    if (index == none) {
        return;
    }
    const Instance& instance = *context_.run.outcome().instance;
    const Record record = context_.run.history().record(index);
    std::set<int> atBreaks;
    for (const Edge gap : breaksOf(instance, record)) {
        atBreaks.insert({gap.from, gap.to});
    }
    std::vector<int> nodes = undecidedNodes(instance, record);
    std::ranges::stable_partition(nodes, [&](int node) { return atBreaks.contains(node); });
    for (const int node : nodes) {
        nodes_->addItem(shortNodeName(instance.draft(), node)
                            + (atBreaks.contains(node) ? ", at a break" : ""),
                        node);
    }
    nodes_->setCurrentIndex(std::max(0, nodes_->findData(record.figures.branch.splitNode)));
}

void BranchControls::watch()
{
    context_.run.prove();
    context_.playback.playFrom(context_.run.history().iterationCount());
}

} // namespace gmst::ui
