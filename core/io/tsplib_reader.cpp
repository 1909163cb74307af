#include "core/io/tsplib.h"

#include "core/io/membership.h"
#include "core/io/text.h"
#include "core/io/tsplib_outline.h"
#include "core/model/limits.h"
#include "core/model/numbers.h"

#include <set>

namespace gmst {
namespace {

using Part = TsplibOutline::Part;

/// Which cells of each row a matrix lists. A layout by columns is its mirror image by rows.
struct MatrixLayout {
    const char* name;
    bool lower;
    bool diagonal;
    bool upper;
};

constexpr std::array<MatrixLayout, 9> matrixLayouts{{
    {"FULL_MATRIX", true, true, true},
    {"UPPER_ROW", false, false, true},
    {"LOWER_COL", false, false, true},
    {"LOWER_ROW", true, false, false},
    {"UPPER_COL", true, false, false},
    {"UPPER_DIAG_ROW", false, true, true},
    {"LOWER_DIAG_COL", false, true, true},
    {"LOWER_DIAG_ROW", true, true, false},
    {"UPPER_DIAG_COL", true, true, false},
}};

class TsplibReader {
public:
    TsplibReader(std::string_view text, const Monitor& monitor)
        : file_(text, monitor.stop), monitor_(monitor)
    {
    }

    Draft read()
    {
        readHeader();
        const Part* positions = file_.find("NODE_COORD_SECTION");
        if (draft_.costKind == CostKind::Table) {
            readMatrix(required("EDGE_WEIGHT_SECTION"));
            positions = positions != nullptr ? positions : file_.find("DISPLAY_DATA_SECTION");
        } else {
            positions = &required("NODE_COORD_SECTION");
        }
        const Part* sets = file_.find("GTSP_SET_SECTION");
        draft_.hasPositions = positions != nullptr;
        if (positions != nullptr) {
            readPositions(*positions);
        } else {
            numberNodes(sets);
        }
        if (sets != nullptr || file_.find("GTSP_SETS") != nullptr) {
            readSets(required("GTSP_SET_SECTION"));
        }
        readPlaceNames();
        return draft_;
    }

private:
    Scanner scan(const Part& part) const { return {part.text, part.line, monitor_}; }

    const Part& required(const std::string& name) const
    {
        const Part* part = file_.find(name);
        if (part == nullptr) {
            throw ParseError(0, "the file has no " + name);
        }
        return *part;
    }

    void readHeader()
    {
        const Part* name = file_.find("NAME");
        draft_.name = name != nullptr ? name->text : "";
        draft_.comment = file_.comment;
        if (const std::string type = file_.keyword("TYPE"); type == "AGTSP" || type == "ATSP") {
            throw ParseError(required("TYPE").line,
                             "the instance is asymmetric (" + type
                                 + "), and a spanning tree needs the same cost both ways");
        }
        const int typeLine = required("EDGE_WEIGHT_TYPE").line;
        const auto kind = fromName<CostKind>(file_.keyword("EDGE_WEIGHT_TYPE"));
        if (!kind) {
            throw ParseError(typeLine, "the cost type " + quote(file_.keyword("EDGE_WEIGHT_TYPE"))
                                           + " is not one of "
                                           + joined(allNames<CostKind>(), ", "));
        }
        draft_.costKind = *kind;
        if (*kind == CostKind::Table || file_.find("DIMENSION") != nullptr) {
            const Part& part = required("DIMENSION");
            const std::int64_t count = scan(part).integer("the number of nodes");
            if (count < 1) {
                throw ParseError(part.line, "DIMENSION is " + std::to_string(count)
                                                + ", so the instance is empty");
            }
            atLine(part.line, [&] { limits::checkNodeCount(count, *kind == CostKind::Table); });
            dimension_ = static_cast<int>(count);
        }
    }

    void readMatrix(const Part& part)
    {
        const int formatLine = required("EDGE_WEIGHT_FORMAT").line;
        const std::string format = file_.keyword("EDGE_WEIGHT_FORMAT");
        const auto layout = std::ranges::find(
            matrixLayouts, format, [](const MatrixLayout& each) { return std::string(each.name); });
        if (layout == matrixLayouts.end()) {
            throw ParseError(formatLine, "the matrix layout " + quote(format) + " is not known");
        }
        auto table = std::make_shared<CostTable>(dimension_);
        Scanner scanner = scan(part);
        for (int row = 0; row < dimension_; ++row) {
            for (int column = 0; layout->lower && column < row; ++column) {
                const double cost = scanner.cost();
                if (layout->upper && cost != table->at(row, column)) {
                    throw ParseError(scanner.line(), "the matrix is asymmetric: row "
                                                         + std::to_string(row + 1) + ", column "
                                                         + std::to_string(column + 1) + " holds "
                                                         + toText(cost) + " and its mirror "
                                                         + toText(table->at(row, column)));
                }
                table->set(row, column, cost);
            }
            if (layout->diagonal) {
                scanner.word("a cost");
            }
            for (int column = row + 1; layout->upper && column < dimension_; ++column) {
                table->set(row, column, scanner.cost());
            }
        }
        if (!scanner.atEnd()) {
            scanner.word({});
            throw ParseError(scanner.line(), "there are more costs than a " + format + " of "
                                                 + std::to_string(dimension_) + " nodes holds");
        }
        draft_.table = table;
    }

    void readPositions(const Part& part)
    {
        std::set<std::int64_t> ids;
        for (Scanner scanner = scan(part); !scanner.atEnd();) {
            Node node;
            node.id = scanner.integer("a node's number");
            const std::string name = "node " + std::to_string(node.id);
            for (double* coordinate : {&node.position.x, &node.position.y}) {
                if (scanner.atLineEnd()) {
                    throw ParseError(scanner.line(),
                                     name + " needs two coordinates after its number");
                }
                *coordinate = scanner.number("a coordinate");
            }
            if (!scanner.atLineEnd()) {
                throw ParseError(scanner.line(), name + " has " + quote(scanner.word({}))
                                                     + " after its two coordinates");
            }
            if (!ids.insert(node.id).second) {
                throw ParseError(scanner.line(), name + " is listed twice");
            }
            draft_.nodes.push_back(node);
            atLine(scanner.line(), [&] { limits::checkNodeCount(std::ssize(ids), false); });
        }
        if (ids.empty() || (dimension_ > 0 && sizeOf(ids) != dimension_)) {
            throw ParseError(part.line, "DIMENSION is " + std::to_string(dimension_)
                                            + ", but this section lists "
                                            + std::to_string(ids.size()) + " nodes");
        }
        // A matrix's rows go by number, in whatever order the positions are listed.
        std::ranges::sort(draft_.nodes, {}, &Node::id);
    }

    /// A matrix does not number its nodes. They count from 1, unless a cluster lists a node 0.
    void numberNodes(const Part* sets)
    {
        std::int64_t firstId = 1;
        bool isSetId = true;
        for (Scanner scanner = scan(sets != nullptr ? *sets : Part{}); !scanner.atEnd();) {
            const std::int64_t number = scanner.integer("a cluster's or a node's number");
            firstId = number == 0 && !isSetId ? 0 : firstId;
            isSetId = number == -1;
        }
        for (int node = 0; node < dimension_; ++node) {
            draft_.nodes.push_back({firstId + node, {}, {}, none, 0});
        }
    }

    void readSets(const Part& part)
    {
        Membership membership(draft_);
        std::set<std::int64_t> seen;
        for (Scanner scanner = scan(part); !scanner.atEnd();) {
            const std::int64_t set = scanner.integer("a cluster's number");
            if (set == -1 && scanner.atEnd()) {
                break;
            }
            draft_.clusterNames.push_back(std::to_string(set));
            const std::string name = "cluster " + draft_.clusterNames.back();
            if (!seen.insert(set).second) {
                throw ParseError(scanner.line(), name + " is listed twice");
            }
            const auto next = [&] {
                return scanner.integer("a node's number or the -1 that ends " + name);
            };
            std::int64_t id = next();
            if (id == -1) {
                throw ParseError(scanner.line(), name + " has no nodes");
            }
            for (; id != -1; id = next()) {
                membership.add(id, scanner.line());
            }
        }
        if (const Part* count = file_.find("GTSP_SETS")) {
            if (const std::int64_t stated = scan(*count).integer("the number of clusters");
                stated != std::ssize(seen)) {
                throw ParseError(count->line, "GTSP_SETS is " + std::to_string(stated) + ", but "
                                                  + std::to_string(seen.size())
                                                  + " clusters are listed");
            }
        }
        membership.requireComplete(part.line);
    }

    /// Some files name their places after EOF, a line for each node in order.
    void readPlaceNames()
    {
        std::vector<std::string_view> names;
        for (std::string_view text = file_.afterEnd;
             !text.empty() && names.size() < draft_.nodes.size();) {
            const std::string_view line = trimmed(takeLine(text));
            const std::string_view number = line.substr(0, line.find_first_of(" \t"));
            if (parseInteger(number) == draft_.nodes[names.size()].id) {
                names.push_back(trimmed(line.substr(number.size())));
            }
        }
        for (std::size_t node = 0; names.size() == draft_.nodes.size() && node < names.size();
             ++node) {
            draft_.nodes[node].name = names[node];
        }
    }

    TsplibOutline file_;
    const Monitor& monitor_;
    Draft draft_;
    int dimension_ = 0;
};

} // namespace

Loaded readTsplib(std::string_view text, const ReadOptions& options)
{
    return {{TsplibReader(text, options.monitor).read(), {}}, {}};
}

} // namespace gmst
