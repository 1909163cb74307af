#include "core/io/tables/guesses.h"

#include "core/io/reading/doubts.h"
#include "core/io/tables/vocabulary.h"
#include "core/io/text/angles.h"
#include "core/model/numbers.h"

namespace gmst {
namespace {

std::vector<int> columnsWhere(const TableShape& shape, const std::function<bool(int)>& isMeant)
{
    std::vector<int> columns = shape.freeColumns();
    std::erase_if(columns, std::not_fn(isMeant));
    return columns;
}

bool holdDegrees(const Column& one, const Column& other)
{
    std::vector<Point> points;
    for (int row = 0; row < sizeOf(one.cells); ++row) {
        const auto first = parseAngle(one.cells[row]);
        const auto second = parseAngle(other.cells[row]);
        if (first && second) {
            points.push_back({first->degrees, second->degrees});
        }
    }
    return one.holdsDegrees() && other.holdsDegrees()
           && (one.numbers == 0 || !surfacesThatFit(points).empty());
}

/// For a table without a header: x and y, if just two columns of numbers are left when an id and
/// a column of clusters are set aside.
ColumnChoice choiceAround(const TableShape& shape, int cluster)
{
    std::vector<int> numeric = columnsWhere(
        shape, [&](int column) { return column != cluster && shape.at(column).holdsNumbers(); });
    ColumnChoice choice;
    if (numeric.size() > 2) {
        const Column& first = shape.at(numeric.front());
        if (first.fractions == 0 && first.areAllDistinct()
            && (shape.at(numeric[1]).fractions > 0
                || std::ranges::is_sorted(first.cells, {}, parseInteger))) {
            choice.emplace_back(Role::Id, numeric.front());
            numeric.erase(numeric.begin());
        }
    }
    if (numeric.size() != 2) {
        return {};
    }
    choice.insert(choice.end(), {{Role::X, numeric[0]}, {Role::Y, numeric[1]}});
    return choice;
}

/// Some sites, each with its nearest few at other places, as places in the sample.
std::vector<Edge> neighboursAmong(const std::vector<Point>& positions)
{
    constexpr int sitesTried = 200;
    constexpr int neighboursEach = 3;
    std::vector<Edge> pairs;
    for (int site = 0; site < sizeOf(positions); site += 1 + sizeOf(positions) / sitesTried) {
        std::vector<std::pair<double, int>> others;
        for (int other = 0; other < sizeOf(positions); ++other) {
            if (const double distance = squaredDistance(positions[site], positions[other]);
                distance > 0) {
                others.emplace_back(distance, other);
            }
        }
        const auto last = others.begin() + std::min(neighboursEach, sizeOf(others));
        std::ranges::partial_sort(others, last);
        std::for_each(others.begin(), last,
                      [&](const auto& near) { pairs.push_back({site, near.second}); });
    }
    return pairs;
}

/// How much more often than by chance neighbours share their value, from 0 to 1.
double coherenceOf(const Column& column, const std::vector<Edge>& neighbours)
{
    double compared = 0;
    double equal = 0;
    for (const auto [site, other] : neighbours) {
        if (!column.cells[site].empty() && !column.cells[other].empty()) {
            ++compared;
            equal += column.cells[site] == column.cells[other] ? 1 : 0;
        }
    }
    return std::max(0.0, (equal / std::max(1.0, compared) - column.chance) / (1 - column.chance));
}

/// Regions hang together on a map. Kinds of site do not, so the heading counts as much.
double meritAsClusters(const Column& column, std::string_view heading, double coherence)
{
    const double meaning =
        mentions(heading, Word::Area) ? 0.7 : (mentions(heading, Word::Kind) ? 0.45 : 0);
    const double asCode = mentions(heading, Word::Code) ? (meaning > 0 ? 0.15 : 0.5) : 0;
    const double asNumber = column.holdsNumbers() && meaning == 0 ? 0.3 : 0;
    const double asFlag = column.distinct == 2 ? 0.45 : 0;
    const double lopsided = std::max(0.0, 2 * column.chance - 1);
    const double tooFine =
        1.5 * column.singles / column.filled + (3 * column.distinct > column.filled ? 0.2 : 0);
    const double gaps = 1 - 1.0 * column.filled / sizeOf(column.cells);
    return coherence + meaning - asCode - asNumber - asFlag - lopsided - tooFine - gaps;
}

/// From 0 to 1: whether the cells are short words, as codes, addresses and sentences are not.
double wordinessOf(const Column& column)
{
    constexpr std::size_t longestName = 90;
    double sum = 0;
    for (const std::string_view cell : column.cells) {
        const auto count = [&](char first, char last) {
            return static_cast<double>(std::ranges::count_if(
                cell, [&](char letter) { return letter >= first && letter <= last; }));
        };
        const auto length = static_cast<double>(cell.size());
        const bool isCode = cell.size() <= 5 && count('A', 'Z') + count('0', '9') == length;
        if (!isCode && cell.size() < longestName && cell.find("://") == std::string::npos) {
            sum += 1 - std::min(1.0, 2 * count('0', '9') / length);
        }
    }
    return sum / sizeOf(column.cells);
}

} // namespace

bool isInPlainOrder(const TableShape& shape, int margin, bool needsClusters)
{
    const Column& first = shape.at(margin);
    const Column& last = shape.at(margin + 2);
    // Small whole coordinates look just like clusters, but seldom stand in blocks.
    const bool endsInClusters =
        !last.holdsNumbers() || (last.arePlainlyClusters() && last.standsInBlocks());
    const bool startsWithLabel =
        first.countsUp() || (first.mayBeClusters() && first.distinct < last.distinct);
    const bool endsInNames = !needsClusters && (!last.holdsNumbers() || last.countsUp());
    return first.numbers > 0 && last.fractions == 0 && (endsInClusters || !startsWithLabel)
           && (endsInNames || !nearlyAllAlone(last.singles, last.distinct));
}

std::vector<ColumnChoice> guessedAxes(const TableShape& shape)
{
    const auto headed = [&](Word word) {
        return columnsWhere(shape, [&](int column) {
            return shape.at(column).holdsNumbers() && mentions(shape.heading(column), word);
        });
    };
    if (const auto xs = headed(Word::X), ys = headed(Word::Y); !xs.empty() && !ys.empty()) {
        return {{{Role::X, xs.front()}, {Role::Y, ys.front()}}};
    }
    std::vector<ColumnChoice> choices;
    const std::vector<int> fine =
        columnsWhere(shape, [&](int column) { return shape.at(column).holdsDegrees(); });
    for (int next = 1; next < sizeOf(fine) && choices.empty(); ++next) {
        const int one = fine[next - 1];
        const int other = fine[next];
        if ((fine.size() == 2 || other == one + 1) && holdDegrees(shape.at(one), shape.at(other))) {
            choices = {{{Role::Latitude, one}, {Role::Longitude, other}},
                       {{Role::Longitude, one}, {Role::Latitude, other}}};
        }
    }
    if (shape.hasHeader()) {
        return choices;
    }
    std::vector<int> clusters =
        columnsWhere(shape, [&](int column) { return shape.at(column).mayBeClusters(); });
    std::ranges::stable_partition(
        clusters, [&](int column) { return shape.at(column).arePlainlyClusters(); });
    clusters.insert(
        shape.width() == 3 && shape.at(0).countsUp() ? clusters.begin() : clusters.end(), none);
    for (const int cluster : clusters) {
        choices.push_back(choiceAround(shape, cluster));
    }
    std::erase(choices, ColumnChoice{});
    return choices;
}

std::vector<int> guessedClusters(const TableShape& shape, const std::vector<Point>& positions)
{
    const std::vector<Edge> neighbours = neighboursAmong(positions);
    std::vector<double> merits(shape.width());
    std::vector<int> columns;
    for (int column = 0; column < shape.width(); ++column) {
        const Column& cells = shape.at(column);
        const std::string_view heading = shape.heading(column);
        // A column headed "label" may hold the clusters as well as the names.
        const bool isTaken = isAxis(shape.roles[column]) || shape.roles[column] == Role::Prize
                             || shape.chosen.contains(column) || shape.parts.contains(column);
        if (!isTaken && cells.mayBeClusters() && !mentions(heading, Word::Depth)) {
            merits[column] = meritAsClusters(cells, heading, coherenceOf(cells, neighbours));
            columns.push_back(column);
        }
    }
    std::ranges::stable_sort(columns, std::greater(), [&](int column) { return merits[column]; });
    return columns;
}

int guessedNames(const TableShape& shape, const std::vector<int>& free)
{
    // A list may repeat its sites, once for each year.
    const int axis = std::max(
        {shape.column(Role::Y), shape.column(Role::Latitude), shape.column(Role::Position)});
    const int sites = std::max(1, shape.at(axis).distinct);
    int best = none;
    double bestMerit = 1;
    for (const int column : free) {
        const Column& cells = shape.at(column);
        const std::string_view heading = shape.heading(column);
        const double variety = std::min(1.0, 1.0 * cells.distinct / sites);
        const bool isTitle = mentions(heading, Word::Title) && !mentions(heading, Word::Area);
        if (variety > (isTitle ? 0.2 : 0.5)
            && 2 * (cells.numbers + cells.degrees + cells.places) < cells.filled) {
            // Names tend to stand before addresses and translations.
            const double merit = variety + wordinessOf(cells) + (isTitle ? 0.7 : 0)
                                 - 0.02 * std::min(column, 10)
                                 - (mentions(heading, Word::Code) ? 0.7 : 0)
                                 - (mentions(heading, Word::Area) ? 0.1 : 0);
            best = merit > bestMerit ? column : best;
            bestMerit = std::max(bestMerit, merit);
        }
    }
    return best;
}

} // namespace gmst
