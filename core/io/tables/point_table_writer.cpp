#include "core/io/tables/table_formats.h"

#include "core/io/text/csv_text.h"
#include "core/io/text/text.h"
#include "core/model/layout.h"
#include "core/model/numbers.h"

#include <QString>

#include <set>

namespace gmst {
namespace {

/// The name as reading gives it back: composed, with plain line ends and no invisible marks.
std::string asReadBack(const std::string& name)
{
    QString text = QString::fromStdString(name);
    text.remove(QChar::ByteOrderMark).remove(u'\u200B');
    text.replace("\r\n", "\n").replace('\r', '\n').replace('\x1A', ' ').replace(QChar::Null, ' ');
    return text.normalized(QString::NormalizationForm_C).toStdString();
}

/// A table knows a cluster only by its name, so names that would read alike get a number.
std::vector<std::string> distinctNames(const std::vector<std::string>& names,
                                       std::vector<std::string>& warnings)
{
    std::set<std::string> taken{""};
    std::ranges::transform(names, std::inserter(taken, taken.end()), asReadBack);
    std::set<std::string> used{""};
    std::vector<std::string> distinct;
    for (const std::string& name : names) {
        std::string written = asReadBack(name);
        if (used.contains(written)) {
            for (int number = 2; taken.contains(written); ++number) {
                written = asReadBack(name) + " (" + std::to_string(number) + ')';
            }
            taken.insert(written);
            warnings.push_back("a table tells clusters apart by name, so " + quote(name)
                               + " becomes " + quote(written));
        }
        used.insert(written);
        distinct.push_back(written);
    }
    return distinct;
}

} // namespace

std::string ownHeader(char separator, bool onGlobe)
{
    return joined({"id", "name", onGlobe ? "longitude" : "x", onGlobe ? "latitude" : "y", "cluster",
                   "prize"},
                  {&separator, 1})
           + '\n';
}

Written writePointTable(const Draft& draft, char separator)
{
    if (draft.nodes.empty()) {
        throw Error("a table needs at least one node");
    }
    Written file;
    const bool onGlobe = draft.costKind == CostKind::Globe;
    if (draft.costKind != CostKind::Exact && !onGlobe) {
        auto& list = draft.table || isOnGlobe(draft.costKind) ? file.losses : file.warnings;
        list.push_back("a table holds only points, so exact distances replace the "
                       + (draft.table ? "given" : nameOf(draft.costKind)) + " costs");
    }
    if (draft.hasMissingEdges()) {
        file.losses.emplace_back("a table has no missing edges, so every pair of nodes gets one");
    }
    if (!draft.hasPositions) {
        file.warnings.emplace_back(
            "the instance has no coordinates, so those of its computed layout are written");
    }
    if (!draft.comment.empty()) {
        file.warnings.emplace_back("a table drops the comment");
    }
    const std::vector<std::string> clusters = distinctNames(draft.clusterNames, file.warnings);
    file.text = ownHeader(separator, onGlobe);
    for (const Node& node : withPositions(draft).nodes) {
        file.text += joined({std::to_string(node.id), csvText(asReadBack(node.name)),
                             toText(node.position.x), toText(node.position.y),
                             node.cluster == none ? "" : csvText(clusters[node.cluster]),
                             toText(node.prize)},
                            {&separator, 1})
                     + '\n';
    }
    return file;
}

} // namespace gmst
