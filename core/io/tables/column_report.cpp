#include "core/io/tables/column_report.h"

#include "core/io/tables/headings.h"
#include "core/io/text/text.h"

#include <cmath>

namespace gmst {
namespace {

class ColumnReporter {
public:
    ColumnReporter(const ReadTable& table, const TableChoices& choices, Loaded& loaded)
        : rows_(table.rows), shape_(table.shape), pairs_(table.pairs), filled_(table.filled),
          choices_(choices), loaded_(loaded)
    {
    }

    void describeColumns()
    {
        const bool onGlobe = draft_.costKind == CostKind::Globe;
        std::vector<std::string> used;
        std::vector<std::string> unused;
        for (int column = 0; column < sizeOf(filled_); ++column) {
            if (!filled_[column]
                || std::ranges::count(pairs_, column, &AnglePairColumn::source) > 0) {
                continue;
            }
            const Role role = column < sizeOf(shape_.roles) ? shape_.roles[column] : Role::Ignore;
            const std::string name = shape_.nameOfColumn(rows_, column);
            if (onGlobe && (role == Role::X || role == Role::Y)) {
                used.push_back((role == Role::X ? "longitude from " : "latitude from ") + name);
            } else if (role != Role::Ignore) {
                used.push_back(nameOf(role) + " from " + name);
            } else if (shape_.isAnglePart(column)) {
                used.push_back("a part of the position from " + name);
            } else if (const std::string doubt = doubtOnDropping(column); !doubt.empty()) {
                loaded_.leaveOut(("the column " + name).append(", though ").append(doubt));
            } else if (choices_.roles.empty() && headsHeights(shape_.heading(rows_, column))) {
                loaded_.leaveOut("the column " + name + ", so costs are level distances");
            } else if (choices_.roles.empty() && shape_.column(Role::Prize) == none
                       && mentionsPrizes(shape_.heading(rows_, column))) {
                loaded_.leaveOut("the column " + name
                                 + "; if it holds the prizes, head it \"prize\"");
            } else if (choices_.roles.empty() && shape_.header != none
                       && column >= sizeOf(rows_[shape_.header].cells)) {
                loaded_.leaveOut(name + ", which has no heading");
            } else {
                unused.push_back(name);
            }
        }
        loaded_.description.columns = joined(used, ", ");
        if (!unused.empty()) {
            loaded_.description.leftOut.push_back("the values in " + firstFew(unused));
        }
    }

    /// Headings may state units, and the reader converts none.
    void warnOfUnits()
    {
        const std::string_view x = heading(Role::X);
        const std::string_view y = heading(Role::Y);
        const std::string both = "the headings " + quote(y) + " and " + quote(x);
        const auto unitIn = [](std::string_view text) {
            return upperCase(text.substr(std::min(text.size(), text.find_first_of("(["))));
        };
        if (draft_.costKind != CostKind::Globe) {
            if (!unitIn(x).empty() && !unitIn(y).empty() && unitIn(x) != unitIn(y)
                && !headsLongitudes(x) && !headsLatitudes(y)) {
                loaded_.warnings.push_back(both + " may name two units, and both are read as one");
            }
        } else if (mentionsOtherAngles(y)
                   && looksNumeric(rows_[shape_.firstData].cell(shape_.column(Role::Y)))) {
            loaded_.warnings.push_back(
                both + " may name another unit, and their numbers are read as decimal degrees");
        }
    }

private:
    std::string_view heading(Role role) const { return shape_.heading(rows_, shape_.column(role)); }

    /// How a column that is not used could change the positions. Empty if it could not.
    std::string doubtOnDropping(int column) const
    {
        const std::string_view name = shape_.heading(rows_, column);
        const Row& first = rows_[shape_.firstData];
        if (first.cell(column).size() == 1 && holdsHemispheres(shape_.cells(rows_, column))) {
            return "its letters may be hemispheres; if so, put it beside its degrees and head it "
                   "\"NS\" or \"EW\"";
        }
        if (!name.empty() && name == heading(Role::X)) {
            return "it may hold more nodes; if the list stands in blocks side by side, put them "
                   "under each other";
        }
        if (draft_.costKind != CostKind::Globe && headsUnits(name)
            && distinctCount(shape_.cells(rows_, column)) > 1
            && !looksNumeric(first.cell(column))) {
            return "x and y may be in several units, and they are read as one";
        }
        if (draft_.costKind != CostKind::Globe) {
            return headsZones(name) && distinctCount(shape_.cells(rows_, column)) > 1
                       ? "x and y may be on a different map in each of its zones; if so, use "
                         "latitudes and longitudes"
                       : "";
        }
        const auto isWhole = [](const Node& node) {
            return node.position.y == std::floor(node.position.y);
        };
        return (headsMinutes(name) || headsSeconds(name))
                       && std::ranges::all_of(draft_.nodes, isWhole)
                   ? "it may hold minutes or seconds; if so, put it right after its degrees"
                   : "";
    }

    const std::vector<Row>& rows_;
    const TableShape& shape_;
    const std::vector<AnglePairColumn>& pairs_;
    const std::vector<bool>& filled_;
    const TableChoices& choices_;
    Loaded& loaded_;
    const Draft& draft_ = loaded_.project.draft;
};

} // namespace

void reportOnColumns(const ReadTable& table, const TableChoices& choices, Loaded& loaded)
{
    ColumnReporter reporter(table, choices, loaded);
    reporter.describeColumns();
    reporter.warnOfUnits();
}

} // namespace gmst
