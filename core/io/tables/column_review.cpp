#include "core/io/tables/column_review.h"

#include "core/io/tables/guesses.h"
#include "core/io/tables/vocabulary.h"
#include "core/io/text/text.h"

namespace gmst {
namespace {

/// The values of `inner` that stand beside several values of `outer`.
std::set<std::string_view> valuesSplitBy(const Column& inner, const Column& outer)
{
    std::map<std::string_view, std::string_view> firstBeside;
    std::set<std::string_view> split;
    for (int row = 0; row < sizeOf(inner.cells); ++row) {
        const std::string_view beside = outer.cells[row];
        if (!beside.empty()
            && firstBeside.emplace(inner.cells[row], beside).first->second != beside) {
            split.insert(inner.cells[row]);
        }
    }
    split.erase("");
    return split;
}

/// Two states may each have a county of the same name.
void noteSharedNames(const TableShape& shape, const Column& clusters, Loaded& loaded)
{
    for (const int column : shape.freeColumns()) {
        const auto split = valuesSplitBy(clusters, shape.at(column));
        if (!split.empty() && 3 * sizeOf(split) <= clusters.distinct
            && shape.at(column).distinct < clusters.distinct
            && mentions(shape.heading(column), Word::Area)) {
            loaded.note(quote(*split.begin())
                        + " is one cluster, though it stands under several values of "
                        + shape.header.nameOfColumn(column)
                        + "; a cluster from both columns keeps them apart");
            return;
        }
    }
}

/// Why the column that is headed as the clusters may not be meant. Empty if there is no reason.
std::string doubtOfHeadedClusters(const TableShape& shape, int headed, const Loaded& loaded)
{
    const Column& cells = shape.at(headed);
    const std::string name = shape.header.nameOfColumn(headed);
    const auto saysCluster = [&](int column) {
        return upperCase(shape.heading(column)).starts_with("CLUSTER");
    };
    for (const int other : shape.freeColumns()) {
        if (rankAs(shape.heading(other), Word::Cluster) && saysCluster(other) == saysCluster(headed)
            && (shape.at(other).distinct != cells.distinct
                || !valuesSplitBy(cells, shape.at(other)).empty())) {
            return "both " + name + " and " + shape.header.nameOfColumn(other)
                   + " could hold the clusters";
        }
    }
    // In a thin sample, any small cluster has just one row.
    const bool isWhole = 2 * cells.cells.size() > loaded.project.draft.nodes.size();
    return isWhole && nearlyAllAlone(cells.singles, cells.distinct)
               ? name + " has another value in nearly every row, so it may not hold the clusters"
               : "";
}

/// How a column could move the nodes in a plane. Empty if it could not.
std::string doubtInPlane(std::string_view heading, const Column& cells, const Draft& draft)
{
    constexpr double leastNorthing = 1e5;
    if (mentions(heading, Word::Zone) && draft.nodes.front().position.y > leastNorthing) {
        return " says that x and y may be on a different map in each zone; latitudes and "
               "longitudes give true distances";
    }
    if (mentions(heading, Word::Unit) && means(cells.cells.front(), Word::Length)) {
        return " says that x and y may be in several units; give them all in one";
    }
    return cells.holdsNumbers() && mentions(heading, Word::Depth)
               ? " may be a third coordinate, and costs would be level distances without it"
               : "";
}

/// The same on the globe.
std::string doubtOnGlobe(std::string_view heading, const Column& cells, const Draft& draft)
{
    const auto allNodes = [&](const auto& holds) {
        return std::ranges::all_of(draft.nodes, holds, &Node::position);
    };
    const auto allCells = [&](std::string_view letters) {
        return std::ranges::all_of(cells.cells, [&](std::string_view cell) {
            return cell.empty() || isAmong(cell, letters);
        });
    };
    const bool isNorthern = allNodes([](Point at) { return at.y >= 0; });
    const bool isEastern = allNodes([](Point at) { return at.x >= 0; });
    if ((isNorthern && allCells("N S")) || (isEastern && allCells("E W"))
        || (isNorthern && isEastern && allCells("NE NW SE SW"))) {
        return R"( may hold hemispheres; if so, give the degrees their signs, or head the letters "NS" or "EW")";
    }
    const bool isHeaded = mentions(heading, Word::Minutes) || mentions(heading, Word::Seconds);
    return isHeaded && allNodes([](Point at) { return at.y == std::floor(at.y); })
               ? " may hold minutes or seconds; if so, put it right after its degrees"
               : "";
}

/// Like "km" in "x (km)". Empty if there is none.
std::string unitIn(std::string_view heading)
{
    const std::string text = lowerCase(heading);
    const auto words = splitWords(text, " _()[]");
    return words.size() > 1 && means(words.back(), Word::Length) ? std::string(words.back()) : "";
}

} // namespace

void doubtClusters(const TableShape& shape, const std::vector<Point>& positions, Loaded& loaded)
{
    constexpr int mostGuesses = 3;
    const int headed = shape.column(Role::Cluster);
    if (shape.chosen.contains(headed)) {
        noteSharedNames(shape, shape.at(headed), loaded);
        return;
    }
    Doubt doubt{{shape.header.line},
                headed == none ? "no column is headed \"cluster\""
                               : doubtOfHeadedClusters(shape, headed, loaded)};
    doubt.mayStand = headed != none;
    std::vector<int> free = shape.freeColumns();
    for (const int column :
         doubt.cause.empty() ? std::vector<int>{} : guessedClusters(shape, positions)) {
        std::erase(free, column);
        ColumnChoice choice{{Role::Cluster, column}};
        if (const int names = guessedNames(shape, free);
            names != none && shape.column(Role::Name) == none && !positions.empty()) {
            choice.emplace_back(Role::Name, names);
        }
        doubt.remedies.push_back(choosing(shape.header, choice));
        if (sizeOf(doubt.remedies) == mostGuesses) {
            break;
        }
    }
    if (!doubt.remedies.empty()) {
        loaded.doubts.push_back(doubt);
    }
}

void doubtPrizes(const TableShape& shape, Loaded& loaded)
{
    const int headed = shape.column(Role::Prize);
    for (const int column : headed == none ? shape.freeColumns() : std::vector{headed}) {
        const std::string heading = upperCase(shape.heading(column));
        const bool isProfit = heading.find("PROFIT") != std::string::npos;
        const bool isHidden = shape.table->hiddenColumns.contains(column);
        const bool isUnheaded = shape.hasHeader() && column >= shape.header.width();
        const bool isInDoubt =
            column == headed
                ? isHidden || heading.find("PRIZE") == std::string::npos
                : shape.at(column).holdsNumbers()
                      && (isUnheaded
                          || (mentions(shape.heading(column), Word::Prize) && !isProfit));
        if (isInDoubt && shape.at(column).filled > 0 && !shape.chosen.contains(column)) {
            const Remedy taking = choosing(shape.header, {{Role::Prize, column}});
            const Remedy skipping = choosing(shape.header, {{Role::Ignore, column}});
            loaded.doubt(
                shape.header.line,
                shape.header.nameOfColumn(column)
                    + (isHidden ? " is hidden, and" : (isUnheaded ? " has no heading, and" : ""))
                    + " may or may not hold prizes, which are taken off the tree's cost",
                isProfit || isHidden ? std::vector{skipping, taking}
                                     : std::vector{taking, skipping});
        }
    }
}

void doubtPositions(const TableShape& shape, Loaded& loaded)
{
    const Draft& draft = loaded.project.draft;
    const bool isFlat = draft.costKind != CostKind::Globe;
    std::vector<int> columns = shape.freeColumns();
    if (isFlat) {
        columns.push_back(shape.column(Role::Cluster)); // The zones may be the clusters.
    }
    for (const int column : columns) {
        const std::string doubt =
            (isFlat ? doubtInPlane : doubtOnGlobe)(shape.heading(column), shape.at(column), draft);
        if (!doubt.empty() && shape.at(column).distinct > 1) {
            loaded.doubt(shape.header.line,
                         "the column " + shape.header.nameOfColumn(column).append(doubt));
        }
    }
    const int y = std::max(shape.column(Role::Y), shape.column(Role::Latitude));
    const std::string_view one =
        shape.heading(std::max(shape.column(Role::X), shape.column(Role::Longitude)));
    const std::string both = "the headings " + quote(one) + " and " + quote(shape.heading(y));
    if (const std::string unit = unitIn(shape.heading(y));
        isFlat && !unit.empty() && !unitIn(one).empty() && unitIn(one) != unit) {
        loaded.doubt(shape.header.line, both + " name two units; give both in one");
    } else if (!isFlat && mentions(shape.heading(y), Word::OtherAngle) && shape.at(y).numbers > 0) {
        loaded.doubt(
            shape.header.line,
            both + " may name another unit than decimal degrees, such as radians or minutes");
    }
}

void describeColumns(const TableShape& shape, Loaded& loaded)
{
    std::vector<std::string> used;
    std::vector<std::string> unused;
    std::size_t clusterEntry = 0;
    for (int column = 0; column < shape.width(); ++column) {
        const Role role = shape.roles[column];
        const std::string name = shape.header.nameOfColumn(column);
        const bool isFilled = shape.at(column).filled > 0;
        if (role == Role::Cluster && column != shape.column(role)) {
            used[clusterEntry] += " and " + name;
        } else if (role == Role::Cluster || (role != Role::Ignore && isFilled)) {
            clusterEntry = role == Role::Cluster ? used.size() : clusterEntry;
            used.push_back(nameOf(role) + " from " + name);
        } else if (isFilled && shape.parts.contains(column)) {
            used.push_back("a part of the position from " + name);
        } else if (isFilled) {
            unused.push_back(name);
        }
    }
    loaded.description.columns = joined(used, ", ");
    if (!unused.empty()) {
        loaded.description.leftOut.push_back("the values in " + firstFew(unused));
    }
}

} // namespace gmst
