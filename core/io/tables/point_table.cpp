#include "core/io/tables/table_formats.h"

#include "core/io/reading/doubts.h"
#include "core/io/tables/column_choices.h"
#include "core/io/tables/column_review.h"
#include "core/io/tables/headings.h"
#include "core/io/tables/node_list.h"
#include "core/io/tables/node_rows.h"
#include "core/io/text/text.h"
#include "core/model/limits.h"

namespace gmst {
namespace {

/// Comes first, since no answer to a question about the columns could help.
void checkRowCount(const std::vector<Row>& rows)
{
    std::vector<int> lines;
    for (const Row& row : rows) {
        if (sizeOf(rows) > limits::nodes + 1 && row.mayBeData()) {
            lines.push_back(row.line);
        }
    }
    if (sizeOf(lines) > limits::nodes) {
        atLine(lines[limits::nodes], [&] { limits::checkNodeCount(sizeOf(lines), false); });
    }
}

/// Numbers far beyond any angle may be a map's, unless other rows hold degrees.
void checkPlaces(Loaded& loaded, const ReadOptions& options)
{
    const std::vector<Node>& nodes = loaded.project.draft.nodes;
    for (int index = 0; index < sizeOf(nodes); ++index) {
        const auto [x, y] = nodes[index].position;
        try {
            checkPlace({y, x});
        } catch (const Error& error) {
            if (options.costs || index > 0 || std::max(std::abs(x), std::abs(y)) <= 360) {
                throw ParseError(loaded.nodeLines[index], error.what());
            }
            loaded.ask(
                loaded.nodeLines[index],
                error.what()
                    + std::string(
                        "; if the numbers pack degrees with minutes, or lack their decimal mark, "
                        "write them as decimal degrees, because a plane is right only for a map's "
                        "metres"),
                {measuringOn(Surface::Plane)});
            return;
        }
    }
}

class PointReader {
public:
    PointReader(TableShape& shape, const ReadOptions& options, Loaded& loaded)
        : shape_(shape), options_(options), loaded_(loaded), positions_(shape, options),
          nodes_(*shape.table, options, loaded)
    {
    }

    /// It stops at the first doubt whose answer would change what follows.
    void read()
    {
        doubtPrizes(shape_, loaded_);
        const std::vector<int> rows = nodeRowsOf(shape_, positions_, loaded_);
        const NumberStyle style = findStyle(rows);
        if (loaded_.mustAsk(options_)) {
            return;
        }
        const std::vector<Point> sample = readNodes(rows, style);
        if (!options_.clustering) {
            doubtClusters(shape_, sample, loaded_);
        }
        positions_.settleSurface(loaded_);
        if (loaded_.mustAsk(options_)) {
            return;
        }
        nodes_.finish();
        if (loaded_.mustAsk(options_)) {
            return;
        }
        if (loaded_.project.draft.costKind == CostKind::Globe) {
            checkPlaces(loaded_, options_);
        }
        if (!shape_.table->isOwn) {
            doubtSlips(loaded_);
        }
        doubtPositions(shape_, loaded_);
        describeColumns(shape_, loaded_);
    }

private:
    NumberStyle findStyle(const std::vector<int>& rows)
    {
        DecimalFinder decimals(options_, *shape_.table);
        for (const int index : rows) {
            positions_.showNumbers(rows_[index], decimals);
            decimals.see(rows_[index].cell(prize_), rows_[index].line, Amount::Prize);
        }
        return decimals.style(loaded_);
    }

    /// Returns the positions of the shape's sample.
    std::vector<Point> readNodes(const std::vector<int>& rows, const NumberStyle& style)
    {
        const int name = shape_.column(Role::Name);
        const int id = shape_.column(Role::Id);
        const int width = std::max(shape_.header.width(), rows_[shape_.firstData].width());
        const bool checksWidth = shape_.hasHeader() ? options_.table.roles.empty()
                                                    : !namesAxes(options_.table) && width <= 3;
        std::vector<Point> sample(shape_.sample.size(), {std::nan(""), std::nan("")});
        loaded_.project.draft.nodes.reserve(rows.size());
        for (const int index : rows) {
            options_.monitor.stop.checkEvery(index);
            const Row& row = rows_[index];
            if (checksWidth && row.width() > width && !shape_.table->separator.empty()) {
                throw ParseError(row.line, "this row has more cells than those above; a cell that "
                                           "holds the separator needs quotes");
            }
            Node node{0, nameIn(row.text(name)), positions_.read(row, style),
                      nodes_.clusterIn(row, shape_.roles)};
            node.prize = prizeIn(row.cell(prize_), style, row.line);
            if (const auto place = std::ranges::lower_bound(shape_.sample, index);
                place != shape_.sample.end() && *place == index) {
                sample[place - shape_.sample.begin()] = node.position;
            }
            nodes_.add(std::move(node), row.text(id), row.line);
        }
        return sample;
    }

    const TableShape& shape_;
    const std::vector<Row>& rows_ = shape_.table->rows();
    const ReadOptions& options_;
    Loaded& loaded_;
    PositionReader positions_;
    NodeList nodes_;
    int prize_ = shape_.column(Role::Prize);
};

} // namespace

Evidence evidenceOfPointTable(const Contents& content, const ReadOptions& options)
{
    if (content.table->isOwn) {
        return Evidence::Certain;
    }
    const std::vector<Row>& rows = content.table->opening();
    const auto shape = locateData(rows, options.table);
    if ((shape && headsPoints(shape->header))
        || (!options.table.headings.empty() && namesAxes(options.table))) {
        return Evidence::Good;
    }
    // A table may state how many nodes and clusters it has. More lone numbers are something else.
    constexpr int mostCountsAbove = 2;
    const auto isLoneNumber = [](const Row& row) {
        return row.width() == 1 && row.numberCount() == 1;
    };
    return shape
                   && std::count_if(rows.begin(), rows.begin() + shape->firstData, isLoneNumber)
                          <= mostCountsAbove
               ? Evidence::Weak
               : Evidence::None;
}

Loaded readPointTable(const Contents& content, const ReadOptions& options)
{
    checkRowCount(content.table->rows(options.monitor));
    Loaded loaded;
    const auto shape = std::make_shared<TableShape>(findPointShape(content.table, options, loaded));
    loaded.shape = shape;
    if (!loaded.mustAsk(options)) {
        PointReader(*shape, options, loaded).read();
    }
    return loaded;
}

} // namespace gmst
