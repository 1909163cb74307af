#include "core/io/tables/columns.h"

#include "core/io/reading/refused_formats.h"
#include "core/io/tables/headings.h"
#include "core/io/text/text.h"
#include "core/model/numbers.h"

namespace gmst {
namespace {

/// Each guess costs a reading of the whole table.
constexpr int mostColumnGuesses = 3;

/// How well the data bears its headings out: not at all, by x and y, or by the clusters too.
enum class Fit : std::uint8_t { None, Numbers, Clusters, PlainClusters };

Roles withRole(Roles roles, int column, Role role)
{
    roles.resize(std::max(sizeOf(roles), column + 1), Role::Ignore);
    roles[column] = role;
    return roles;
}

class ColumnFinder {
public:
    ColumnFinder(std::vector<Row>& rows, const std::vector<AnglePairColumn>& pairs,
                 const ReadOptions& options)
        : rows_(rows), pairs_(pairs), options_(options)
    {
    }

    TableShape find()
    {
        const TableChoices& choices = options_.table;
        const auto located =
            choices.headings.empty() ? locateData(rows_) : shapeByHeadings(rows_, choices);
        if (!located) {
            refuseWithoutPoints();
        }
        shape_ = *located;
        const bool hasAxes = shape_.column(Role::X) != none && shape_.column(Role::Y) != none;
        if (hasAxes && !headingsSpanParts(rows_, shape_)) {
            alignHeader();
        }
        if (!choices.roles.empty()) {
            checkRoles(choices.roles);
            setRoles(shape_, choices.roles);
        }
        findAngleParts(rows_, shape_);
        if (!choices.roles.empty()) {
            return shape_;
        }
        if (hasAxes) {
            checkHeadings();
        } else if (shape_.header != none) {
            askForAxes();
        } else {
            assumePlainOrder();
        }
        return shape_;
    }

private:
    Column cells(int column) const
    {
        options_.monitor.stop.check();
        return shape_.cells(rows_, column);
    }
    bool needsClusters() const { return !options_.clustering; }
    int firstLine() const
    {
        return rows_[shape_.header != none ? shape_.header : shape_.firstData].line;
    }

    std::vector<Answer> answersFor(const std::vector<Roles>& guesses) const
    {
        std::vector<Answer> answers;
        for (const Roles& roles : guesses) {
            const Answer answer = answerWithRoles(rows_, shape_, roles, options_);
            if (std::ranges::count(answers, answer.option, &Answer::option) == 0) {
                answers.push_back(answer);
            }
        }
        return answers;
    }

    /// The likeliest guess comes first.
    [[noreturn]] void ask(const std::string& doubt, const std::vector<Roles>& guesses)
    {
        const std::vector<Answer> answers = answersFor(guesses);
        if (!answers.empty()) {
            setRoles(shape_, answers.front().roles);
        }
        throw AmbiguousTable(firstLine(), AmbiguousTable::Doubt::Columns,
                             "the columns are ambiguous: " + doubt, previewOf(rows_, shape_),
                             answers);
    }

    static std::string causeOfEdges()
    {
        return "this looks like a list of edges, and it gives no clusters; " + adviceOnGraphs();
    }

    [[noreturn]] void refuseWithoutPoints() const
    {
        const int line = rows_.empty() ? 0 : rows_.front().line;
        // With one number in a row, the separator may have been missed.
        constexpr int edgeCells = 3;
        std::array<Column, edgeCells> columns;
        for (const Row& row : rows_) {
            const Column words = row.cells.size() == 1
                                     ? splitWords(row.cell(0), " \t;", mostColumnsWeighed)
                                     : Column(row.cells.begin(), row.cells.end());
            if (row.line == line && headsEdges({{words.begin(), words.end()}})) {
                throw ParseError(line, causeOfEdges());
            }
            for (int column = 0;
                 sizeOf(words) == edgeCells && looksNumeric(words.back()) && column < edgeCells;
                 ++column) {
                columns.at(column).push_back(words[column]);
            }
        }
        if (lookLikeEdges(columns[0], columns[1], columns[2])) {
            throw ParseError(line, causeOfEdges());
        }
        throw ParseError(line, "this is no known format: no row holds two numbers for x and y");
    }

    /// If they stand `shift` columns further right.
    Fit fitOfHeadings(int shift) const
    {
        if (!holdsOnlyNumbers(cells(shape_.column(Role::X) + shift))
            || !holdsOnlyNumbers(cells(shape_.column(Role::Y) + shift))) {
            return Fit::None;
        }
        const int cluster = shape_.column(Role::Cluster);
        if (cluster == none) {
            return Fit::Numbers;
        }
        const Column labels = cells(cluster + shift);
        if (arePlainlyClusters(labels)) {
            return Fit::PlainClusters;
        }
        return mayBeClusters(labels) ? Fit::Clusters : Fit::Numbers;
    }

    /// R and pandas start each row with its name, and give that column no heading. But a column
    /// without a heading may also be the last, so the data must show which it is.
    void alignHeader()
    {
        std::vector<std::string>& headings = rows_[shape_.header].cells;
        const Column beyond = cells(sizeOf(headings));
        if (std::ranges::all_of(beyond, &std::string_view::empty)) {
            return;
        }
        const Column first = cells(0);
        const bool namesRows = distinctCount(first) == sizeOf(first) && !holdsFractions(first);
        const Fit asWritten = fitOfHeadings(0);
        const Fit shifted = fitOfHeadings(1);
        Roles shiftedRoles = shape_.roles;
        const bool givesNames =
            !holdsOnlyNumbers(first) && namesRows && shape_.column(Role::Name) == none;
        shiftedRoles.insert(shiftedRoles.begin(), givesNames ? Role::Name : Role::Ignore);
        const bool isNumbered = countsUp(first) && isAmong(first.front(), "0 1");
        const bool fitsOnlyShifted =
            (asWritten == Fit::None && shifted > Fit::None)
            || (asWritten == Fit::Numbers && shifted == Fit::PlainClusters);
        if (namesRows
            && (fitsOnlyShifted || (isNumbered && shifted > Fit::None && shifted >= asWritten))) {
            headings.insert(headings.begin(), "");
            shape_.roles = shiftedRoles;
            return;
        }
        const bool isInDoubt = asWritten > Fit::None
                               && (shifted > asWritten
                                   || (namesRows && shifted >= std::min(asWritten, Fit::Clusters)));
        if (isInDoubt && options_.table.roles.empty() && std::ranges::count(beyond, "") == 0) {
            ask("the rows have a cell more than the header, which may be their first or their last",
                {shiftedRoles, shape_.roles});
        }
    }

    void checkHeadings()
    {
        for (int column = 0; column < sizeOf(shape_.roles); ++column) {
            const Role role = shape_.roles[column];
            if (const int earlier = shape_.column(role);
                role != Role::Ignore && earlier != column) {
                askAboutTwins(earlier, column);
            }
        }
        if (!needsClusters() || shape_.column(Role::Cluster) != none) {
            return;
        }
        std::vector<Roles> guesses;
        std::vector<std::string> names;
        for (const int column : clusterCandidates(sizeOf(shape_.roles))) {
            guesses.push_back(withNames(withRole(shape_.roles, column, Role::Cluster)));
            names.push_back(shape_.nameOfColumn(rows_, column));
        }
        if (!guesses.empty()) {
            ask("no column is headed \"cluster\", though " + alternatives(names)
                    + " may hold the clusters",
                guesses);
        }
    }

    /// If no column has the names, the first that has a word for nearly each row gets that role.
    Roles withNames(Roles roles) const
    {
        if (std::ranges::count(roles, Role::Name) > 0) {
            return roles;
        }
        for (int column = 0; column < std::min(sizeOf(roles), mostColumnsWeighed); ++column) {
            if (roles[column] != Role::Ignore || isPairSource(column)) {
                continue;
            }
            const Column all = cells(column);
            if (!holdsOnlyNumbers(all) && std::ranges::count(all, "") == 0
                && 2 * distinctCount(all) > sizeOf(all) && !holdsAngles(all)) {
                return withRole(roles, column, Role::Name);
            }
        }
        return roles;
    }

    bool isPairSource(int column) const
    {
        return std::ranges::count(pairs_, column, &AnglePairColumn::source) > 0;
    }

    /// Any two columns of numbers would parse as x and y, be they areas, years or prices. So under
    /// headings that we do not know, a reading is offered only for cells that are written as
    /// places.
    [[noreturn]] void askForAxes()
    {
        const Row& header = rows_[shape_.header];
        if (headsEdges(header)
            || (header.cells.size() == 3 && lookLikeEdges(cells(0), cells(1), cells(2)))) {
            throw ParseError(firstLine(), causeOfEdges());
        }
        if (shape_.roles.empty()) {
            shape_.roles = rolesByHeading(header);
        }
        std::vector<int> angles;
        for (int column = 0; column < std::min(sizeOf(shape_.roles), mostColumnsWeighed);
             ++column) {
            if (!isPairSource(column) && holdsAngles(cells(column))) {
                angles.push_back(column);
            }
        }
        if (pairs_.size() == 1) {
            angles = {pairs_.front().first, pairs_.front().first + 1};
        }
        ask("the header names no latitude and longitude, and no x and y",
            angles.size() == 2 ? asDegrees(shape_.roles, angles[0], angles[1])
                               : std::vector<Roles>{});
    }

    /// Both orders. Trying them removes one that has a latitude beyond the pole, or a wrong letter.
    static std::vector<Roles> asDegrees(Roles roles, int first, int second)
    {
        for (const Role axis : {Role::X, Role::Y}) {
            std::ranges::replace(roles, axis, Role::Ignore);
        }
        return {withRole(withRole(roles, first, Role::Latitude), second, Role::Longitude),
                withRole(withRole(roles, first, Role::Longitude), second, Role::Latitude)};
    }

    [[noreturn]] void askAboutTwins(int earlier, int later)
    {
        Roles firsts(shape_.roles.size(), Role::Ignore);
        Roles lasts = firsts;
        for (int column = 0; column < sizeOf(shape_.roles); ++column) {
            const Role role = shape_.roles[column];
            if (shape_.column(role) == column) {
                firsts[column] = role;
            }
            std::ranges::replace(lasts, role, Role::Ignore);
            lasts[column] = role;
        }
        const std::string one = shape_.nameOfColumn(rows_, earlier);
        const std::string other = shape_.nameOfColumn(rows_, later);
        ask("two columns are headed " + (one == other ? one : one + " and " + other),
            {firsts, lasts});
    }

    /// The columns without a better role that may hold clusters: the plain ones, if there are any.
    std::vector<int> clusterCandidates(int width) const
    {
        std::vector<int> plain;
        std::vector<int> possible;
        for (int column = 0; column < std::min(width, mostColumnsWeighed); ++column) {
            const Role role = column < sizeOf(shape_.roles) ? shape_.roles[column] : Role::Ignore;
            if (role == Role::X || role == Role::Y || role == Role::Prize
                || headsHeights(shape_.heading(rows_, column)) || shape_.isAnglePart(column)) {
                continue;
            }
            if (const Column labels = cells(column); arePlainlyClusters(labels)) {
                plain.push_back(column);
            } else if (mayBeClusters(labels)) {
                possible.push_back(column);
            }
        }
        std::vector<int> found = plain.empty() ? possible : plain;
        found.resize(std::min(sizeOf(found), mostColumnGuesses));
        return found;
    }

    /// With the clusters in this column, or in none. Empty unless just two columns are left for x
    /// and y.
    Roles guessAround(int cluster, int width) const
    {
        Roles roles(width, Role::Ignore);
        std::vector<int> numeric;
        for (int column = 0; column < std::min(width, mostColumnsWeighed); ++column) {
            const Column all = cells(column);
            if (column == cluster) {
                roles[column] = Role::Cluster;
            } else if (holdsOnlyNumbers(all) || holdsAngles(all)) {
                numeric.push_back(column);
            } else if (std::ranges::count(roles, Role::Name) == 0
                       && std::ranges::count(all, "") == 0) {
                roles[column] = Role::Name;
            }
        }
        if (numeric.size() > 2) {
            const Column first = cells(numeric.front());
            const bool onlyWhole = !holdsFractions(first) && distinctCount(first) == sizeOf(first);
            if (countsUp(first)
                || (onlyWhole
                    && (holdsFractions(cells(numeric[1]))
                        || std::ranges::is_sorted(first, {}, parseInteger)))) {
                roles[numeric.front()] = Role::Id;
                numeric.erase(numeric.begin());
            }
        }
        if (numeric.size() != 2) {
            return {};
        }
        return withRole(withRole(roles, numeric[0], Role::X), numeric[1], Role::Y);
    }

    /// Why the columns from `margin` on may not be x, y, cluster. Empty if there is no reason.
    std::string doubtAboutPlainOrder(int margin, int width) const
    {
        if (width > 3) {
            return "there are " + std::to_string(width) + " columns and no header";
        }
        if (holdsAngles(cells(margin)) || holdsAngles(cells(margin + 1))) {
            return "there is no header to say which column holds the latitudes";
        }
        if (width < 3) {
            return {};
        }
        const Column first = cells(margin);
        const Column last = cells(margin + 2);
        const Row& top = rows_[shape_.firstData];
        const bool startsWithName = !looksNumeric(top.cell(margin)) && top.numberCount() >= 2;
        const bool endsInNumbers = holdsOnlyNumbers(last);
        // Small whole coordinates look just like clusters, but seldom stand in blocks.
        const bool endsInClusters =
            !endsInNumbers || (arePlainlyClusters(last) && standsInBlocks(last));
        const bool startsWithId = !endsInClusters && countsUp(first);
        const bool startsWithCluster =
            !endsInClusters && mayBeClusters(first) && distinctCount(first) < distinctCount(last);
        if (startsWithName || startsWithId || startsWithCluster || holdsFractions(last)) {
            return "there is no header, and the columns do not look like x, y, cluster";
        }
        const bool endsInNames = !endsInNumbers || countsUp(last);
        if (nearlyAllAlone(last) && (needsClusters() || !endsInNames)) {
            return "there is no header, and as x, y, cluster nearly every cluster would have one "
                   "node";
        }
        return {};
    }

    void assumePlainOrder()
    {
        const Row& top = rows_[shape_.firstData];
        const auto margin = static_cast<int>(
            std::ranges::find_if_not(top.cells, &std::string::empty) - top.cells.begin());
        const int width = sizeOf(top.cells) - margin;
        Roles plain(margin, Role::Ignore);
        plain.insert(plain.end(), {Role::X, Role::Y, Role::Cluster});
        plain.resize(top.cells.size(), Role::Ignore);

        const bool isNumbered = countsUp(cells(margin));
        if (width <= 3 && !isNumbered
            && lookLikeEdges(cells(margin), cells(margin + 1),
                             width == 3 ? cells(margin + 2) : Column{})) {
            throw Question(firstLine(), causeOfEdges(), answersFor({plain}));
        }
        const std::string doubt = doubtAboutPlainOrder(margin, width);
        if (doubt.empty()) {
            shape_.roles = plain;
            return;
        }
        std::vector<Roles> guesses;
        for (const int cluster : clusterCandidates(sizeOf(top.cells))) {
            guesses.push_back(guessAround(cluster, sizeOf(top.cells)));
        }
        std::erase(guesses, Roles{});
        if (guesses.empty() || (isNumbered && width == 3)) {
            guesses.insert(guesses.begin(), guessAround(none, sizeOf(top.cells)));
        }
        if (width == 3 && mayBeClusters(cells(margin + 2))) {
            guesses.push_back(plain);
        }
        std::erase(guesses, Roles{});
        shape_.roles = plain;
        ask(doubt, withDegreesFirst(guesses));
    }

    /// Puts the readings on the globe before a guess whose x and y look like degrees.
    std::vector<Roles> withDegreesFirst(const std::vector<Roles>& guesses) const
    {
        std::vector<Roles> all;
        for (const Roles& roles : guesses) {
            const TableShape shape{none, shape_.firstData, roles};
            const int x = shape.column(Role::X);
            const int y = shape.column(Role::Y);
            if (mayBeDegrees(cells(x)) && mayBeDegrees(cells(y))) {
                std::ranges::move(asDegrees(roles, x, y), std::back_inserter(all));
            }
            all.push_back(roles);
        }
        return all;
    }

    std::vector<Row>& rows_;
    const std::vector<AnglePairColumn>& pairs_;
    const ReadOptions& options_;
    TableShape shape_;
};

} // namespace

AmbiguousTable::Preview previewOf(const std::vector<Row>& rows, const TableShape& shape)
{
    constexpr int rowsShown = 12;
    const int first = shape.header != none ? shape.header : shape.firstData;
    AmbiguousTable::Preview preview{
        {rows.begin() + first, rows.begin() + std::min(sizeOf(rows), first + rowsShown)},
        rolesToShow(rows, shape),
        shape.header != none};
    constexpr int rowsMapped = 1500;
    preview.sample = preview.rows;
    for (int row = first + rowsShown; row < sizeOf(rows); row += 1 + sizeOf(rows) / rowsMapped) {
        preview.sample.push_back(rows[row]);
    }
    return preview;
}

TableShape findShape(std::vector<Row>& rows, const std::vector<AnglePairColumn>& pairs,
                     const ReadOptions& options)
{
    return ColumnFinder(rows, pairs, options).find();
}

} // namespace gmst
