#include "core/io/tables/headings.h"

#include "core/io/tables/guesses.h"
#include "core/io/tables/vocabulary.h"
#include "core/io/text/number_style.h"

namespace gmst {
namespace {

/// What makes a heading a worse one, beside its place in the list of its role.
constexpr int asLastKey = 20;
constexpr int asOneWord = 40;
constexpr int asPartOfAngle = 100;
constexpr int withoutPartner = 200;
constexpr int whenHidden = 400;
constexpr int noRank = 1000;

int rankOfHeading(std::string_view heading, Word word)
{
    if (heading.empty() || looksNumeric(heading)) {
        return noRank;
    }
    // pandas makes "lat.1" of a second "lat".
    const bool isNumbered = heading.size() > 2 && heading[heading.size() - 2] == '.';
    const auto rank = rankAs(
        heading.substr(
            0, heading.size()
                   - (isNumbered && looksNumeric(heading.substr(heading.size() - 1)) ? 2 : 0)),
        word);
    if (word == Word::Latitude || word == Word::Longitude) {
        const std::array parts{Word::Minutes, Word::Seconds, Word::Hemisphere, Word::Direction,
                               Word::Title};
        const auto isIn = [&](Word part) { return mentions(heading, part); };
        return !headsAngles(heading, word == Word::Latitude ? Role::Latitude : Role::Longitude)
                   ? noRank
                   : (rank ? 0 : asOneWord + static_cast<int>(std::ranges::count(heading, '.')))
                         + (std::ranges::any_of(parts, isIn) ? asPartOfAngle : 0);
    }
    // The id of a nested object is not the node's.
    const auto nested =
        rankAs(word == Word::Id ? "" : heading.substr(heading.rfind('.') + 1), word);
    return rank.value_or(nested ? *nested + asLastKey : noRank);
}

/// The free columns with the best heading, without those that only repeat the first.
std::vector<int> likeliestColumns(const TableShape& shape, Word word)
{
    // R calls its row numbers "X", so a whole pair beats a better heading that stands alone.
    const auto isPaired = [&](int rank) {
        const auto isPartner = [&](const Cell& cell) {
            return rankOfHeading(cell.text, word == Word::X ? Word::Y : Word::X) == rank;
        };
        return (word != Word::X && word != Word::Y)
               || std::ranges::any_of(shape.header.cells, isPartner);
    };
    std::vector<int> best;
    int bestRank = noRank;
    for (int column = 0; column < shape.width(); ++column) {
        int rank = shape.roles[column] == Role::Ignore && !shape.parts.contains(column)
                       ? rankOfHeading(shape.heading(column), word)
                       : noRank;
        rank += rank == noRank || isPaired(rank) ? 0 : withoutPartner;
        rank += shape.table->hiddenColumns.contains(column) ? whenHidden : 0;
        if (rank < bestRank) {
            best = {column};
            bestRank = rank;
        } else if (rank == bestRank && !best.empty()
                   && shape.at(column).cells != shape.at(best.front()).cells) {
            best.push_back(column);
        }
    }
    return best;
}

} // namespace

bool headsPoints(const Row& header)
{
    const auto has = [&](Word word) {
        return std::ranges::any_of(header.cells, [&](const Cell& cell) {
            return rankOfHeading(cell.text, word) < noRank;
        });
    };
    return (has(Word::Latitude) && has(Word::Longitude)) || (has(Word::X) && has(Word::Y));
}

bool headsAngles(std::string_view heading, Role axis)
{
    const bool isLatitude = axis == Role::Latitude;
    return mentions(heading, isLatitude ? Word::Latitude : Word::Longitude)
           && !mentions(heading, isLatitude ? Word::Longitude : Word::Latitude);
}

void giveSideRoles(TableShape& shape)
{
    for (const auto& [role, word] : {std::pair(Role::Cluster, Word::Cluster),
                                     {Role::Name, Word::Name},
                                     {Role::Id, Word::Id},
                                     {Role::Prize, Word::Prize}}) {
        if (const auto columns = likeliestColumns(shape, word);
            !columns.empty() && shape.column(role) == none) {
            shape.roles[columns.front()] = role;
        }
    }
}

void giveRolesByHeading(TableShape& shape, const ReadOptions& options, Loaded& loaded)
{
    const auto take = [&](Role role, const std::vector<int>& columns) {
        shape.roles[columns.front()] = role;
        if (columns.size() > 1 && loaded.doubts.empty() && !namesAxes(options.table)) {
            loaded.doubt(shape.header.line, "the position may be in "
                                                + shape.header.nameOfColumn(columns[0])
                                                + ", as written, or in the later "
                                                + shape.header.nameOfColumn(columns[1])
                                                + "; name the columns, or if the list stands in "
                                                  "blocks side by side, put them under each other");
        }
    };
    const bool hasGeometry = shape.table->system.has_value();
    const auto xs = hasGeometry ? std::vector{0} : likeliestColumns(shape, Word::X);
    const auto ys = hasGeometry ? std::vector{1} : likeliestColumns(shape, Word::Y);
    const auto latitudes = likeliestColumns(shape, Word::Latitude);
    const auto longitudes = likeliestColumns(shape, Word::Longitude);
    const bool isFlat = !xs.empty() && !ys.empty();
    std::vector<int> places = shape.freeColumns();
    std::erase_if(places,
                  [&](int column) { return !shape.at(column).mostly(shape.at(column).places); });
    // Beside latitudes and longitudes, x and y are at best their projection.
    if (!hasGeometry && !latitudes.empty() && !longitudes.empty()
        && (!isFlat
            || (options.costs != Surface::Plane && shape.at(latitudes.front()).holdsNumbers()))) {
        take(Role::Latitude, latitudes);
        take(Role::Longitude, longitudes);
    } else if (isFlat) {
        take(Role::X, xs);
        take(Role::Y, ys);
    } else if (!places.empty()) {
        take(Role::Position, places);
    }
    if (hasGeometry && !latitudes.empty() && !longitudes.empty() && !namesAxes(options.table)
        && shape.at(0).cells == shape.at(latitudes.front()).cells
        && shape.at(0).cells != shape.at(1).cells) {
        loaded.doubt(0, "the geometry has its latitudes first, which is the wrong way round",
                     {choosing(shape.header, {{Role::Latitude, latitudes.front()},
                                              {Role::Longitude, longitudes.front()}})});
    }
    giveSideRoles(shape);
    // A remark like "# x y label" tells no more than that the columns are in their plain order.
    if (shape.header.isComment && shape.width() == 3 && isFlat && xs.front() == 0 && ys.front() == 1
        && isInPlainOrder(shape, 0, true)) {
        shape.roles[2] = mentions(shape.heading(2), Word::Depth) ? Role::Ignore : Role::Cluster;
    }
}

bool headingsSpanParts(const TableShape& shape)
{
    return std::ranges::all_of(std::array{Role::Latitude, Role::Longitude}, [&](Role axis) {
        const int column = shape.column(axis);
        return column != none && shape.header.text(column + 1).empty()
               && shape.at(column + 1).holdsNumbers() && shape.at(column).fractions == 0;
    });
}

} // namespace gmst
