#include "core/io/tables/point_table.h"

#include "core/io/reading/doubts.h"
#include "core/io/tables/column_report.h"
#include "core/io/tables/headings.h"
#include "core/io/tables/non_node_rows.h"
#include "core/io/tables/separator.h"
#include "core/io/tables/table_cells.h"
#include "core/io/tables/wkt.h"
#include "core/io/text/text.h"
#include "core/model/limits.h"

namespace gmst {
namespace {

/// Whether we wrote this table. Our header with another separator does not count: that table has
/// been through a spreadsheet, which may have regrouped its numbers.
bool isOwnTable(std::string_view text, char separator)
{
    return (separator == ',' || separator == '\t')
           && (text.starts_with(ownHeader(separator, false))
               || text.starts_with(ownHeader(separator, true)));
}

/// Reads a cell without knowing the table's decimal mark. Returns NaN if it holds no number.
double numberAlone(std::string_view cell)
{
    NumberStyle style;
    style.learnFrom(cell);
    return style.parse(cell).value_or(
        NumberStyle(DecimalMark::Comma).parse(cell).value_or(std::nan("")));
}

class PointRowReader {
public:
    PointRowReader(std::vector<Row> rows, char separator, const ReadOptions& options)
        : rows_(std::move(rows)), separator_(separator), options_(options)
    {
    }

    Loaded read()
    {
        checkRowCount();
        if (!hasHeadedPoints() && !spreadWktColumn(rows_, loaded_) && mayNeedMoreColumns()) {
            pairs_ = spreadAnglePairs(rows_);
        }
        shape_ = findShape(rows_, pairs_, options_);
        preferDegrees();
        chooseSurface();
        NonNodeRows nonNodeRows(rows_, shape_, loaded_);
        readNodes(findStyle(), nonNodeRows);
        reportOnColumns({rows_, shape_, pairs_, filled_}, options_.table, loaded_);
        nonNodeRows.report();
        return loaded_;
    }

private:
    std::string_view heading(Role role) const { return shape_.heading(rows_, shape_.column(role)); }

    /// Comes first, since no answer to a question about the columns could help.
    void checkRowCount() const
    {
        std::vector<int> lines;
        for (const Row& row : rows_) {
            if (sizeOf(rows_) > limits::nodes && !row.isComment() && row.numberCount() >= 2) {
                lines.push_back(row.line);
            }
        }
        if (sizeOf(lines) > limits::nodes) {
            atLine(lines[limits::nodes], [&] { limits::checkNodeCount(sizeOf(lines), false); });
        }
    }

    bool hasHeadedPoints() const
    {
        constexpr int rowsSearched = 80;
        std::vector<Row> top(rows_.begin(), rows_.begin() + std::min(sizeOf(rows_), rowsSearched));
        const auto shape = locateData(top);
        return shape && !shape->roles.empty();
    }

    /// Not if the user's list of roles is for the columns as they are.
    bool mayNeedMoreColumns() const
    {
        const Roles& roles = options_.table.roles;
        return std::ranges::none_of(rows_, [&](const Row& row) {
            return !roles.empty() && row.cells.size() >= roles.size();
        });
    }

    int columnHeaded(bool (*isMeant)(std::string_view)) const
    {
        for (int column = 0; shape_.header != none && column < sizeOf(rows_[shape_.header].cells);
             ++column) {
            if (isMeant(shape_.heading(rows_, column))
                && holdsOnlyNumbers(shape_.cells(rows_, column))) {
                return column;
            }
        }
        return none;
    }

    bool holdSameDegrees(int one, int other) const
    {
        constexpr double coarsestRounding = 0.01;
        return std::ranges::equal(shape_.cells(rows_, one), shape_.cells(rows_, other),
                                  [](std::string_view a, std::string_view b) {
                                      return std::abs(numberAlone(a) - numberAlone(b))
                                             <= coarsestRounding;
                                  });
    }

    /// A GIS may write X and Y beside latitude and longitude. If they are the same places, those
    /// are meant. If not, X and Y are a projection, and stay unless the globe is asked for.
    void preferDegrees()
    {
        const int x = shape_.column(Role::X);
        const int y = shape_.column(Role::Y);
        if (namesAxes(options_.table) || options_.costs == Surface::Plane
            || (headsLongitudes(heading(Role::X)) && headsLatitudes(heading(Role::Y)))) {
            return;
        }
        const int longitude = columnHeaded(headsLongitudes);
        const int latitude = columnHeaded(headsLatitudes);
        if (longitude == none || latitude == none || longitude == latitude) {
            return;
        }
        if (options_.costs.has_value()
            || (holdSameDegrees(x, longitude) && holdSameDegrees(y, latitude))
            || (holdSameDegrees(y, longitude) && holdSameDegrees(x, latitude))) {
            shape_.roles.resize(std::max(shape_.roles.size(), rows_[shape_.header].cells.size()),
                                Role::Ignore);
            shape_.roles[x] = Role::Ignore;
            shape_.roles[y] = Role::Ignore;
            shape_.roles[longitude] = Role::X;
            shape_.roles[latitude] = Role::Y;
            findAngleParts(rows_, shape_);
            return;
        }
        const auto within = [&](int column, double most) {
            return std::ranges::all_of(shape_.cells(rows_, column), [&](std::string_view cell) {
                return std::abs(numberAlone(cell)) <= most;
            });
        };
        loaded_.mayBeOnGlobe = within(latitude, 90) && within(longitude, 360);
    }

    void chooseSurface()
    {
        if (options_.costs == Surface::Plane) {
            return;
        }
        // Someone who calls a latitude "x" still means it as a latitude.
        const bool isHeadedRight =
            headsLongitudes(heading(Role::X)) && headsLatitudes(heading(Role::Y));
        const bool isSwapped =
            (headsLatitudes(heading(Role::X)) && headsLongitudes(heading(Role::Y)))
            || (options_.costs == Surface::GlobeLatitudeFirst && !isHeadedRight);
        if (isSwapped && !shape_.isOnGlobe) {
            std::swap(shape_.roles[shape_.column(Role::X)], shape_.roles[shape_.column(Role::Y)]);
            findAngleParts(rows_, shape_);
        }
        if (options_.costs || shape_.isOnGlobe || isHeadedRight || isSwapped) {
            draft_.costKind = CostKind::Globe;
        }
    }

    Point positionIn(const Row& row, const NumberStyle& style) const
    {
        if (draft_.costKind != CostKind::Globe && shape_.parts.empty()) {
            return {style.read(trimmed(row.cell(shape_.column(Role::X))), row.line, "x"),
                    style.read(trimmed(row.cell(shape_.column(Role::Y))), row.line, "y")};
        }
        const Point position{readDegrees(row, shape_, Role::X, style),
                             readDegrees(row, shape_, Role::Y, style)};
        if (draft_.costKind == CostKind::Globe) {
            checkOnGlobe(position, row.line);
        }
        return position;
    }

    NumberStyle findStyle()
    {
        DecimalFinder decimals(options_, separator_);
        const Amount coordinate =
            draft_.costKind == CostKind::Globe ? Amount::Small : Amount::Length;
        for (int row = shape_.firstData; row < sizeOf(rows_); ++row) {
            const auto see = [&](Role role, Amount amount) {
                decimals.see(trimmed(rows_[row].cell(shape_.column(role))), rows_[row].line,
                             amount);
            };
            see(Role::X, coordinate);
            see(Role::Y, coordinate);
            see(Role::Prize, Amount::Prize);
            for (const auto& [axis, parts] : shape_.parts) {
                for (const int column : {parts.minutes, parts.seconds}) {
                    decimals.see(rows_[row].cell(column), rows_[row].line, Amount::Small);
                }
            }
        }
        if (const auto question = decimals.question()) {
            throw AmbiguousTable(question->line(), AmbiguousTable::Doubt::DecimalMark,
                                 question->what(), previewOf(rows_, shape_), question->answers());
        }
        return decimals.style(loaded_);
    }

    void checkOnGlobe(Point position, int line) const
    {
        try {
            checkPlace(placeOf(CostKind::Globe, position));
        } catch (const Error& error) {
            if (isPlaceholder(position)) {
                throw ParseError(line, error.what()
                                           + std::string("; such a number often stands for a "
                                                         "missing position"));
            }
            // Numbers far beyond any angle may be a map's, unless the rows above hold degrees.
            if (options_.costs || !draft_.nodes.empty()
                || std::max(std::abs(position.x), std::abs(position.y)) <= 360) {
                throw ParseError(line, error.what());
            }
            Answer inPlane{"Points in a plane", "--costs plane", options_};
            inPlane.options.costs = Surface::Plane;
            throw Question(line,
                           error.what()
                               + std::string("; if the numbers pack degrees with minutes, or lack "
                                             "their decimal mark, write them as decimal degrees, "
                                             "because a plane is right only for a map's metres"),
                           {inPlane});
        }
    }

    void readNodes(const NumberStyle& style, NonNodeRows& nonNodeRows)
    {
        const std::size_t width = std::max(
            shape_.roles.size(), shape_.header != none ? rows_[shape_.header].cells.size() : 0);
        ClusterNames clusters(loaded_);
        Column ids;
        for (int index = shape_.firstData; index < sizeOf(rows_); ++index) {
            if (nonNodeRows.skips(index)) {
                continue;
            }
            const Row& row = rows_[index];
            const auto cell = [&](Role role) { return row.cell(shape_.column(role)); };
            Node node;
            node.position = positionIn(row, style);
            const std::string_view prize = trimmed(cell(Role::Prize));
            node.prize = prize.empty() ? 0 : style.read(prize, row.line, "a prize");
            node.name = nameIn(cell(Role::Name));
            if (options_.table.roles.empty() && row.cells.size() > width
                && row.cells.size() != rows_[shape_.firstData].cells.size()) {
                throw ParseError(row.line, "this row has more cells than those above; a cell that "
                                           "holds the separator needs quotes");
            }
            node.cluster = clusters.clusterIn(cell(Role::Cluster), row.line);
            draft_.nodes.push_back(node);
            loaded_.nodeLines.push_back(row.line);
            ids.push_back(trimmed(cell(Role::Id)));
            filled_.resize(std::max(filled_.size(), row.cells.size()));
            for (std::size_t column = 0; column < row.cells.size(); ++column) {
                filled_[column] = filled_[column] || !row.cells[column].empty();
            }
        }
        if (draft_.nodes.empty()) {
            throw ParseError(rows_.front().line, "the table is empty below its header");
        }
        assignIds(loaded_, ids);
        if (!options_.clustering) {
            clusters.warnOfDoubtfulNames();
        }
    }

    std::vector<Row> rows_;
    char separator_;
    const ReadOptions& options_;
    TableShape shape_;
    Loaded loaded_;
    Draft& draft_ = loaded_.project.draft;
    std::vector<AnglePairColumn> pairs_;
    std::vector<bool> filled_; ///< Whether each column holds anything.
};

} // namespace

Evidence evidenceOfPointTable(std::string_view text, const ReadOptions& options)
{
    const char separator = separatorOf(text, options.table.separator);
    if (isOwnTable(text, separator)) {
        return Evidence::Certain;
    }
    std::vector<Row> rows = sampleRows(text, separator);
    const auto shape = locateData(rows);
    if ((shape && !shape->roles.empty())
        || (!options.table.headings.empty() && namesAxes(options.table))) {
        return Evidence::Good;
    }
    // A table may state how many nodes and clusters it has. More lone numbers are something else.
    constexpr int mostCountsAbove = 2;
    const auto isLoneNumber = [](const Row& row) {
        return row.cells.size() == 1 && row.numberCount() == 1;
    };
    const int above = shape ? shape->firstData : sizeOf(rows);
    if (std::count_if(rows.begin(), rows.begin() + above, isLoneNumber) > mostCountsAbove) {
        return Evidence::None;
    }
    return shape ? Evidence::Weak : Evidence::None;
}

Loaded readPointTable(std::string_view text, const ReadOptions& options)
{
    // Reading well past the node limit lets the refusal say how many nodes the table has.
    constexpr int mostRows = 5 * limits::nodes;
    // In other people's tables a blank beside a name is a slip. In our own it is part of the name.
    const char separator = separatorOf(text, options.table.separator);
    const bool isOurs = isOwnTable(text, separator);
    std::vector<Row> rows = splitRows(text, separator, mostRows, options.monitor,
                                      isOurs ? QuotedBlanks::Kept : QuotedBlanks::Trimmed);
    // We write with a decimal point, as is usual beside commas, whatever separates the cells.
    return readPointRows(std::move(rows), isOurs ? ',' : separator, options);
}

Loaded readPointRows(std::vector<Row> rows, char separator, const ReadOptions& options)
{
    return PointRowReader(std::move(rows), separator, options).read();
}

Loaded readRecordRows(std::vector<Row> rows, const ReadOptions& options)
{
    ReadOptions withPoint = options;
    withPoint.table.decimalMark = DecimalMark::Point;
    return readPointRows(std::move(rows), ',', withPoint);
}

} // namespace gmst
