#include "ui/window/panels/answer_table.h"

#include "core/model/demands.h"
#include "ui/widgets/widgets.h"
#include "ui/words/words.h"

#include <QMimeData>

namespace gmst::ui {
namespace {

/// A spreadsheet prefers this to plain text, and its style keeps a name like 007 or 1-2 as text.
QString htmlTableOf(const SolutionRows& rows)
{
    QString html = R"(<meta charset="utf-8"><table>)";
    for (const auto& row : rows) {
        html += "<tr>";
        for (const SolutionCell& cell : row) {
            html +=
                cell.isNumber ? "<td>" : R"(<td sdnum="1033;0;@" style="mso-number-format:'\@'">)";
            html += qs(cell.text).toHtmlEscaped() + "</td>";
        }
        html += "</tr>";
    }
    return html + "</table>";
}

} // namespace

AnswerTable::AnswerTable(Document& document, const Playback& playback, QObject* parent)
    : DraftTable(document, parent), playback_(playback)
{
}

void AnswerTable::follow()
{
    const auto record = playback_.record();
    const auto tree = record ? record->best : nullptr;
    if (std::exchange(tree_, tree) == tree) {
        return;
    }
    // The run's own costs, because the document's are ahead of them during a drag.
    sites_ = tree ? sitesOf(playback_.run().project().draft, *tree) : std::vector<Site>{};
    if (rowCount() > 0) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
    }
}

/// A hidden table does not follow the run, so its tree may be of other nodes.
Site AnswerTable::siteOf(int node) const
{
    return sites_.size() == draft().nodes.size() ? sites_[node] : Site{};
}

QString AnswerTable::textAt(const QModelIndex& index) const
{
    const Node& node = draft().nodes[index.row()];
    const Site site = siteOf(index.row());
    switch (index.column()) {
    case Name:
        return qs(node.label());
    case Cluster:
        return node.cluster == none ? QString() : qs(draft().clusterNames[node.cluster]);
    case Chosen:
        return site.chosen ? "yes" : "";
    case Link:
        return site.link == none ? QString() : qs(draft().nodes[site.link].label());
    case Cost:
        return site.link == none ? QString() : numberText(site.cost);
    default:
        return qs(nameOf(node.demand));
    }
}

QVariant AnswerTable::data(const QModelIndex& index, int role) const
{
    if (index.row() >= sizeOf(draft().nodes)) {
        return {};
    }
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
        return textAt(index);
    case Qt::ToolTipRole:
        return textAt(index).isEmpty() ? QVariant()
                                       : "<p>" + textAt(index).toHtmlEscaped() + "</p>";
    case Qt::TextAlignmentRole:
        return ((index.column() == Cost ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter)
            .toInt();
    default:
        return {};
    }
}

QVariant AnswerTable::headerData(int section, Qt::Orientation orientation, int role) const
{
    constexpr std::array titles{"Name", "Cluster", "Chosen", "Link", "Cost", "What if"};
    constexpr std::array tips{"The node",
                              "Its cluster",
                              "Whether the best tree holds it",
                              "The next node on the tree's way to the first cluster",
                              "The cost of that link",
                              "Double-click a cell to require or forbid the node"};
    if (orientation != Qt::Horizontal || (role != Qt::DisplayRole && role != Qt::ToolTipRole)) {
        return {};
    }
    if (role == Qt::ToolTipRole) {
        return tips.at(section);
    }
    const std::string unit = unitOf(draft().costKind);
    return section == Cost && !unit.empty() ? qs(unit) : titles.at(section);
}

void AnswerTable::change(Draft& edited, const QModelIndex& index, const std::string& text) const
{
    const auto demand = fromName<Demand>(text);
    if (!demand) {
        throw Error("a node is free, required or forbidden");
    }
    setDemand(edited, {index.row()}, *demand);
}

QMimeData* AnswerTable::copyOf(const std::vector<int>& nodes) const
{
    const bool fits = hasTree() && sites_.size() == draft().nodes.size();
    const SolutionRows rows =
        solutionRows(draft(), fits ? *tree_ : Tree{}, nodes, localDecimalMark());
    auto* copy = new QMimeData;
    copy->setText(qs(separatedText(rows, '\t')));
    copy->setHtml(htmlTableOf(rows));
    return copy;
}

QWidget* DemandDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                      const QModelIndex& /*index*/) const
{
    auto* box = new QComboBox(parent);
    for (const std::string& word : allNames<Demand>()) {
        box->addItem(qs(word));
    }
    box->view()->setMinimumWidth(box->sizeHint().width());
    connect(box, &QComboBox::activated, this, &DemandDelegate::finish);
    return box;
}

void DemandDelegate::finish()
{
    auto* editor = qobject_cast<QWidget*>(sender());
    emit commitData(editor);
    emit closeEditor(editor);
}

} // namespace gmst::ui
