#include "core/io/point_table.h"

#include "core/io/text.h"
#include "core/model/layout.h"
#include "core/model/limits.h"
#include "core/model/numbers.h"

#include <QString>

#include <map>
#include <set>

namespace gmst {
namespace {

std::string ownHeader(char separator, bool onGlobe)
{
    return joined({"id", "name", onGlobe ? "longitude" : "x", onGlobe ? "latitude" : "y", "cluster",
                   "prize"},
                  {&separator, 1})
           + '\n';
}

NumberStyle styleOf(const std::vector<Row>& rows, const TableShape& shape,
                    const TableChoices& choices)
{
    NumberStyle style = choices.decimalMark ? NumberStyle(*choices.decimalMark) : NumberStyle();
    const auto forEachNumber = [&](auto visit) {
        for (int row = shape.firstData; row < sizeOf(rows); ++row) {
            for (const Role role : {Role::X, Role::Y, Role::Prize}) {
                visit(trimmed(rows[row].cell(shape.column(role))), rows[row].line);
            }
        }
    };
    forEachNumber([&](std::string_view cell, int /*line*/) { style.learnFrom(cell); });
    forEachNumber([&](std::string_view cell, int line) {
        if (style.isAmbiguous(cell)) {
            throw AmbiguousTable(line, AmbiguousTable::Doubt::DecimalMark,
                                 "the numbers are ambiguous: the comma in " + quote(cell)
                                     + " may mark decimals or thousands",
                                 shape.preview(rows));
        }
    });
    return style;
}

/// Composed, so that an accented letter is one letter however it was typed.
std::string nameIn(std::string_view cell)
{
    return QString::fromStdString(withoutFormulaGuard(cell))
        .normalized(QString::NormalizationForm_C)
        .toStdString();
}

/// Spreadsheets often have units under the header and totals at the end. Empty for any other row.
std::string kindOfAside(const Row& row, const TableShape& shape, bool isFirst, bool isLast)
{
    const auto hasDigit = [](const std::string& cell) {
        return cell.find_first_of("0123456789") != std::string::npos;
    };
    const std::string lead = upperCase(row.cells.front());
    if (isFirst && shape.header != none && std::ranges::none_of(row.cells, hasDigit)) {
        return "units";
    }
    const bool inNoCluster = row.cell(shape.column(Role::Cluster)).empty();
    return isLast && inNoCluster && (lead == "TOTAL" || lead == "SUM") ? "totals" : "";
}

/// Ids that are not all distinct whole numbers are names.
void assignIds(Draft& draft, const std::vector<std::string_view>& cells)
{
    std::set<std::int64_t> distinct;
    for (const std::string_view cell : cells) {
        if (const auto id = parseInteger(cell)) {
            distinct.insert(*id);
        }
    }
    const bool usable = distinct.size() == cells.size();
    for (int index = 0; index < sizeOf(cells); ++index) {
        Node& node = draft.nodes[index];
        node.id = usable ? parseInteger(cells[index]).value_or(0) : index + 1;
        if (!usable && node.name.empty()) {
            node.name = nameIn(cells[index]);
        }
    }
}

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

Loaded readPointTable(std::string_view text, const ReadOptions& options)
{
    TableChoices choices = options.table;
    choices.clustersNeeded = !options.clustering;
    // Reading well past the node limit lets the refusal say what the table would need.
    constexpr int mostRows = 10 * limits::nodes;
    // In other people's tables a blank beside a name is a slip. In our own it is part of the name.
    const char separator = findSeparator(text);
    const std::vector<Row> rows = splitRows(text, separator, mostRows, options.monitor,
                                            text.starts_with(ownHeader(separator, false))
                                                    || text.starts_with(ownHeader(separator, true))
                                                ? QuotedBlanks::Kept
                                                : QuotedBlanks::Trimmed);
    const TableShape shape = findShape(rows, choices);
    const NumberStyle style = styleOf(rows, shape, choices);
    Loaded loaded;
    Draft& draft = loaded.project.draft;
    std::map<std::string, int> clusterOf;
    std::vector<std::string_view> ids;
    for (int index = shape.firstData; index < sizeOf(rows); ++index) {
        const Row& row = rows[index];
        const auto cell = [&](Role role) { return row.cell(shape.column(role)); };
        const bool isComment = row.cells.front().starts_with('#') && !looksNumeric(cell(Role::X));
        if (isComment || (shape.header != none && row.cells == rows[shape.header].cells)) {
            continue;
        }
        if (const std::string kind =
                kindOfAside(row, shape, index == shape.firstData, index + 1 == sizeOf(rows));
            !kind.empty()) {
            loaded.warnings.push_back("line " + std::to_string(row.line)
                                      + " is skipped as a row of " + kind);
            continue;
        }
        Node node;
        node.position = {style.read(trimmed(cell(Role::X)), row.line, "x"),
                         style.read(trimmed(cell(Role::Y)), row.line, "y")};
        const std::string_view prize = trimmed(cell(Role::Prize));
        node.prize = prize.empty() ? 0 : style.read(prize, row.line, "a prize");
        node.name = nameIn(cell(Role::Name));
        const std::size_t width = std::max(
            shape.roles.size(), shape.header != none ? rows[shape.header].cells.size() : 0);
        if (choices.roles.empty() && row.cells.size() > width
            && row.cells.size() != rows[shape.firstData].cells.size()) {
            throw ParseError(row.line, "this row has more cells than those above; a cell that "
                                       "holds the separator needs quotes");
        }
        if (const std::string cluster = nameIn(cell(Role::Cluster)); !cluster.empty()) {
            const auto [place, isNew] = clusterOf.try_emplace(cluster, sizeOf(clusterOf));
            node.cluster = place->second;
            if (isNew) {
                draft.clusterNames.push_back(cluster);
            }
        } else if (loaded.unclusteredLine == 0) {
            loaded.unclusteredLine = row.line;
        }
        draft.nodes.push_back(node);
        ids.push_back(trimmed(cell(Role::Id)));
    }
    if (draft.nodes.empty()) {
        throw ParseError(rows.front().line, "the table is empty below its header");
    }
    assignIds(draft, ids);
    if (shape.header != none
        && upperCase(rows[shape.header].cell(shape.column(Role::Y))).starts_with("LAT")) {
        draft.costKind = CostKind::Globe;
    }
    return loaded;
}

Written writePointTable(const Draft& draft, char separator)
{
    if (draft.nodes.empty()) {
        throw Error("a table needs at least one node");
    }
    Written file;
    const bool onGlobe = draft.costKind == CostKind::Globe;
    if (draft.costKind != CostKind::Exact && !onGlobe) {
        file.warnings.push_back("a table holds only points, so exact distances replace the "
                                + (draft.table ? "given" : nameOf(draft.costKind)) + " costs");
    }
    if (!draft.hasPositions) {
        file.warnings.emplace_back(
            "the instance has no coordinates, so those of its computed layout are written");
    }
    if (!draft.comment.empty()) {
        file.warnings.emplace_back("a table drops the comment");
    }
    const auto addRow = [&](const std::vector<std::string>& cells) {
        file.text += joined(cells, {&separator, 1}) + '\n';
    };
    const std::vector<std::string> clusters = distinctNames(draft.clusterNames, file.warnings);
    file.text = ownHeader(separator, onGlobe);
    for (const Node& node : withPositions(draft).nodes) {
        addRow({std::to_string(node.id), csvText(asReadBack(node.name)), toText(node.position.x),
                toText(node.position.y),
                node.cluster == none ? "" : csvText(clusters[node.cluster]), toText(node.prize)});
    }
    return file;
}

} // namespace gmst
