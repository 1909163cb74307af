#include "core/io/benchmarks/benchmarks.h"

#include "core/io/benchmarks/tsplib_costs.h"
#include "core/io/benchmarks/tsplib_sets.h"
#include "core/io/reading/doubts.h"
#include "core/io/text/text.h"
#include "core/model/limits.h"
#include "core/model/numbers.h"

namespace gmst {
namespace {

using Part = TsplibOutline::Part;

class TsplibReader {
public:
    TsplibReader(std::string_view text, const ReadOptions& options)
        : file_(text, options.monitor), options_(options)
    {
    }

    Loaded read()
    {
        refuseOtherProblems();
        readCostType();
        readHeader();
        const bool isExplicit = draft_.costKind == CostKind::Table;
        const bool hasEdges = file_.has("EDGE_DATA_SECTION");
        const bool edgesBringCosts = isExplicit && hasEdges && !file_.has("EDGE_WEIGHT_SECTION");
        if (isExplicit && !edgesBringCosts) {
            readTsplibMatrix(file_, dimension_, loaded_);
        }
        const Part* positions =
            isExplicit ? file_.find("NODE_COORD_SECTION") : &file_.required("NODE_COORD_SECTION");
        positions = positions != nullptr ? positions : file_.find("DISPLAY_DATA_SECTION");
        draft_.hasPositions = positions != nullptr;
        if (positions != nullptr) {
            readPositions(*positions);
        }
        const TsplibSets sets(file_, std::max(dimension_, sizeOf(draft_.nodes)),
                              options_.clustering.has_value());
        // A matrix does not number its nodes.
        const int firstId = sets.countFromZero() ? 0 : 1;
        for (int node = 0; positions == nullptr && node < dimension_; ++node) {
            draft_.nodes.push_back({firstId + node, {}, {}, none, 0});
        }
        if (metric_ != nullptr) {
            tabulateMetric();
        }
        if (hasEdges) {
            keepListedEdges(edgesBringCosts);
        }
        readPlaceNames();
        loaded_.description.source = "TSPLIB";
        sets.applyTo(loaded_);
        noteWhatIsUnused();
        if (!file_.has("EDGE_WEIGHT_TYPE") && !draft_.table && !options_.costs) {
            judgeSurface(loaded_, {});
        }
        return loaded_;
    }

private:
    void refuseOtherProblems() const
    {
        const Part* sets = file_.find("GTSP_SET_SECTION");
        if (sets != nullptr) {
            std::string_view text = sets->text;
            const bool hasProfits = upperCase(takeLine(text)).find("PROFIT") != std::string::npos;
            if (hasProfits || (file_.has("TMAX") && text.find("-1") == std::string_view::npos)) {
                throw ParseError(
                    sets->line,
                    "this is a set orienteering file, whose sets have profits and may be skipped; "
                    "to use its sets as clusters, write each as its number, its nodes and -1, "
                    "without the profit or any heading");
            }
        }
        // A full matrix shows for itself whether it is symmetric.
        const std::string type = file_.keyword("TYPE");
        const bool hasFullMatrix = file_.has("EDGE_WEIGHT_SECTION")
                                   && (!file_.has("EDGE_WEIGHT_FORMAT")
                                       || file_.keyword("EDGE_WEIGHT_FORMAT") == "FULL_MATRIX");
        if ((type == "AGTSP" || type == "ATSP") && !hasFullMatrix) {
            file_.fail("TYPE", "the instance is asymmetric (" + type
                                   + "), and a spanning tree needs the same cost both ways");
        }
    }

    void readCostType()
    {
        if (!file_.has("EDGE_WEIGHT_TYPE") && file_.has("EDGE_WEIGHT_SECTION")) {
            draft_.costKind = CostKind::Table;
            return;
        }
        if (!file_.has("EDGE_WEIGHT_TYPE") && file_.has("NODE_COORD_SECTION")) {
            draft_.costKind = CostKind::Euc2d;
            loaded_.warnings.emplace_back("the file has no EDGE_WEIGHT_TYPE, so EUC_2D is assumed");
            return;
        }
        const std::string type = file_.keyword("EDGE_WEIGHT_TYPE");
        if (const auto kind = fromName<CostKind>(type)) {
            draft_.costKind = *kind;
            return;
        }
        std::vector<std::string> known = allNames<CostKind>();
        for (const TsplibMetric& metric : tsplibMetrics()) {
            if (metric.name == type) {
                metric_ = &metric;
                return;
            }
            known.emplace_back(metric.name);
        }
        file_.fail("EDGE_WEIGHT_TYPE",
                   "the cost type " + quote(type) + " is not one of " + joined(known, ", "));
    }

    void readHeader()
    {
        const Part* name = file_.find("NAME");
        draft_.name = name != nullptr ? name->text : "";
        draft_.comment = file_.comment;
        const bool isExplicit = draft_.costKind == CostKind::Table;
        if (isExplicit || file_.has("DIMENSION")) {
            const Part& part = file_.required("DIMENSION");
            const std::int64_t count = file_.scan(part).integer("the number of nodes");
            if (count < 1) {
                throw ParseError(part.line, "DIMENSION is " + std::to_string(count)
                                                + ", so the instance is empty");
            }
            atLine(part.line,
                   [&] { limits::checkNodeCount(count, isExplicit || metric_ != nullptr); });
            dimension_ = static_cast<int>(count);
        }
    }

    Coordinates readCoordinates(Scanner& scanner, const std::string& name) const
    {
        const bool inSpace = metric_ != nullptr
                                 ? metric_->dimensions == 3
                                 : draft_.costKind == CostKind::Table
                                       && file_.keyword("NODE_COORD_TYPE") == "THREED_COORDS";
        const std::string count = inSpace ? "three" : "two";
        Coordinates coordinates{};
        for (int axis = 0; axis < (inSpace ? 3 : 2); ++axis) {
            if (scanner.atLineEnd()) {
                scanner.fail(
                    (name + " needs ").append(count).append(" coordinates after its number"));
            }
            coordinates.at(axis) = scanner.number("a coordinate");
        }
        if (!scanner.atLineEnd()) {
            scanner.fail(name + " has " + quote(scanner.word({})) + " after its " + count
                         + " coordinates");
        }
        if (isOnGlobe(draft_.costKind)) {
            atLine(scanner.line(),
                   [&] { checkPlace(placeOf(draft_.costKind, {coordinates[0], coordinates[1]})); });
        }
        return coordinates;
    }

    void readPositions(const Part& part)
    {
        // A matrix's rows go by number, in whatever order the positions are listed.
        std::map<std::int64_t, Coordinates> byId;
        for (Scanner scanner = file_.scan(part); !scanner.atEnd();) {
            const std::int64_t id = scanner.integer("a node's number");
            const std::string name = "node " + std::to_string(id);
            if (!byId.emplace(id, readCoordinates(scanner, name)).second) {
                scanner.fail(name + " is listed twice");
            }
            atLine(scanner.line(),
                   [&] { limits::checkNodeCount(std::ssize(byId), metric_ != nullptr); });
        }
        if (byId.empty() || (dimension_ > 0 && sizeOf(byId) != dimension_)) {
            throw ParseError(part.line, "DIMENSION is " + std::to_string(dimension_)
                                            + ", but this section lists "
                                            + std::to_string(byId.size()) + " nodes");
        }
        for (const auto& [id, coordinates] : byId) {
            draft_.nodes.push_back({id, {}, {coordinates[0], coordinates[1]}, none, 0});
            coordinates_.push_back(coordinates);
        }
    }

    void tabulateMetric()
    {
        int pairs = 0;
        draft_.table = makeCostTable(sizeOf(coordinates_), [&](int a, int b) {
            options_.monitor.stop.checkEvery(++pairs);
            Coordinates gap{};
            std::ranges::transform(coordinates_[a], coordinates_[b], gap.begin(),
                                   [](double p, double q) { return std::abs(p - q); });
            const double length = metric_->length(gap);
            return options_.exactCosts ? length : metric_->round(length);
        });
        draft_.costKind = CostKind::Table;
        loaded_.isTabulated = true;
        loaded_.description.costs =
            std::string(metric_->words)
            + (options_.exactCosts ? ", unrounded"
                                   : ", rounded as " + std::string(metric_->name) + " does");
    }

    void keepListedEdges(bool edgesBringCosts)
    {
        if (draft_.costKind != CostKind::Table && !isOnGlobe(draft_.costKind)) {
            draft_.costKind = options_.exactCosts ? CostKind::Exact : draft_.costKind;
            loaded_.isTabulated = true;
        }
        std::string& costs = loaded_.description.costs;
        costs = (costs.empty() ? describeCosts(draft_.costKind) : costs)
                + ", on the edges of EDGE_DATA_SECTION only";
        readTsplibEdges(file_, edgesBringCosts, loaded_);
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
        if (names.size() == draft_.nodes.size()) {
            for (std::size_t node = 0; node < names.size(); ++node) {
                draft_.nodes[node].name = names[node];
            }
        } else if (const std::string_view rest = trimmed(file_.afterEnd);
                   !rest.empty() && rest != "EOF") {
            loaded_.description.leftOut.emplace_back("the text after EOF");
        }
    }

    void noteWhatIsUnused()
    {
        for (const std::string& section : file_.unusedSections()) {
            loaded_.description.leftOut.push_back(section);
            // These are for drawing, or for the routes of other problems, as is all in a file
            // without clusters.
            if (!draft_.clusterNames.empty()
                && !isAmong(section, "DISPLAY_DATA_SECTION DEPOT_SECTION DEMAND_SECTION "
                                     "TIME_WINDOW_SECTION SERVICE_TIME_SECTION")) {
                loaded_.doubt(file_.parts.at(section).line,
                              section + " is not read, and it could change the tree");
            }
        }
        std::vector<std::string> keys;
        for (const auto& [name, part] : file_.parts) {
            if (name == "SCALE" && parseNumber(trimmed(part.text)) != 1.0) {
                loaded_.doubt(part.line,
                              "SCALE is not read, and LKH would multiply the costs by it");
            } else if (!name.ends_with("_SECTION") && !name.starts_with("EDGE_")
                       && !name.ends_with("_TYPE")
                       && !isAmong(name, "NAME TYPE DIMENSION GTSP_SETS GVRP_SETS SETS CLUSTERS "
                                         "NUMBER_OF_CLUSTERS NUM_OF_GROUPS")) {
                keys.push_back(name);
            }
        }
        if (!keys.empty()) {
            loaded_.description.leftOut.push_back((keys.size() == 1 ? "the key " : "the keys ")
                                                  + firstFew(keys));
        }
    }

    TsplibOutline file_;
    const ReadOptions& options_;
    Loaded loaded_;
    Draft& draft_ = loaded_.project.draft;
    const TsplibMetric* metric_ = nullptr; ///< Set for a cost type that is no CostKind.
    std::vector<Coordinates> coordinates_; ///< By node.
    int dimension_ = 0;
};

} // namespace

Loaded readTsplib(std::string_view text, const ReadOptions& options)
{
    return TsplibReader(text, options).read();
}

} // namespace gmst
