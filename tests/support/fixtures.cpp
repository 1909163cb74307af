#include "tests/support/fixtures.h"

#include "core/io/results/results.h"
#include "core/io/text/disk.h"
#include "core/io/text/text.h"
#include "core/model/random.h"
#include "core/solver/loop.h"

#include <QFileInfo>

#include <numeric>

namespace gmst::test {
namespace {

double kruskal(const Draft& draft, const std::vector<int>& nodes)
{
    std::vector<std::tuple<double, int, int>> edges;
    double value = 0;
    for (int a = 0; a < sizeOf(nodes); ++a) {
        value -= draft.nodes[nodes[a]].prize;
        for (int b = 0; b < a; ++b) {
            edges.emplace_back(draft.cost(nodes[a], nodes[b]), a, b);
        }
    }
    std::ranges::sort(edges);
    std::vector<int> part(nodes.size());
    std::iota(part.begin(), part.end(), 0);
    for (const auto& [cost, a, b] : edges) {
        if (part[a] != part[b]) {
            value += cost;
            std::ranges::replace(part, int{part[a]}, int{part[b]});
        }
    }
    return value;
}

double randomCost(int style, Random& random)
{
    switch (style) {
    case 0:
        return random.below(3);
    case 1:
        return 1 + random.below(100);
    case 2:
        return 10 * random.unit();
    case 3:
        return 1e8 - random.below(20);
    default:
        return random.below(100'000'000);
    }
}

} // namespace

QString sourcePath(const QString& path)
{
    return QFileInfo(GMST_SOURCE_DIR).absoluteFilePath() + '/'
           + path; // Under Wine that adds the drive.
}

QString sharedPath(const QString& path)
{
    return sourcePath("../shared/" + path);
}

bool hasShared()
{
    return QFile::exists(sharedPath("instances/reference.tsv"));
}

std::vector<TsvRow> readTsv(const QString& path)
{
    QStringList lines = QString::fromUtf8(readBytes(path)).split('\n', Qt::SkipEmptyParts);
    const QStringList headings = lines.takeFirst().split('\t');
    std::vector<TsvRow> rows;
    for (const QString& line : lines) {
        TsvRow& row = rows.emplace_back();
        for (int column = 0; column < headings.size(); ++column) {
            row[headings[column]] = line.split('\t').value(column);
        }
    }
    return rows;
}

Draft smallDraft(std::uint64_t seed, int mostClusters)
{
    Random random(seed);
    Draft draft;
    draft.name = "seed " + std::to_string(seed);
    draft.costKind =
        std::array{CostKind::Table, CostKind::Table, CostKind::Euc2d, CostKind::Exact}.at(
            random.below(4));
    const int extent = std::array{1, 4, 100, 100, 70'000'000}.at(random.below(5));
    const int prizes = std::array{0, 0, 0, 5, 60}.at(random.below(5));
    const double prizeUnit = random.below(3) == 0 ? 0.37 : 1;
    const int clusters =
        random.below(4) == 0 ? 1 + random.below(3) : mostClusters - random.below(3);
    for (int cluster = 0; cluster < clusters; ++cluster) {
        draft.clusterNames.push_back(std::to_string(cluster + 1));
        for (int size = random.below(6) == 0 ? 1 : 2 + random.below(3); size > 0; --size) {
            const Point position{1.0 * random.below(extent), 1.0 * random.below(extent)};
            draft.nodes.push_back(
                {0,
                 {},
                 position,
                 cluster,
                 prizeUnit * (random.below(prizes + 1) - random.below(prizes / 4 + 1))});
        }
    }
    random.shuffle(draft.nodes);
    for (int node = 0; node < sizeOf(draft.nodes); ++node) {
        draft.nodes[node].id = node + 1;
    }
    if (draft.costKind == CostKind::Table) {
        const int style = random.below(5);
        const double missing = std::array{0.0, 0.0, 0.4, 0.85}.at(random.below(4));
        auto table = std::make_shared<CostTable>(sizeOf(draft.nodes));
        for (int a = 1; a < table->nodeCount(); ++a) {
            for (int b = 0; b < a; ++b) {
                table->set(a, b, random.unit() < missing ? infinity : randomCost(style, random));
            }
        }
        draft.table = table;
    }
    return draft;
}

Draft placedDraft(std::uint64_t seed)
{
    Random random(seed);
    Draft draft;
    draft.name = "seed " + std::to_string(seed);
    draft.costKind = std::array{CostKind::Exact, CostKind::Euc2d, CostKind::Ceil2d, CostKind::Att,
                                CostKind::Geo,   CostKind::Geom,  CostKind::Globe,  CostKind::Globe}
                         .at(random.below(8));
    const Place middle =
        std::array<Place, 4>{{{48, 9}, {89, 0}, {-90, 30}, {5, 180}}}.at(random.below(4));
    const double extent = std::array{0.01, 3.0, 80.0}.at(random.below(3));
    const int steps = std::array{3, 1000, 1000}.at(random.below(3));
    const int prizes = std::array{0, 0, 5, 300}.at(random.below(4));
    const auto offset = [&] { return extent * (2.0 * random.below(steps) / (steps - 1) - 1); };
    const int clusters = 1 + random.below(5);
    const double spread = random.below(2) == 0 ? 1 : 0.3;
    for (int cluster = 0; cluster < clusters; ++cluster) {
        draft.clusterNames.push_back(std::to_string(cluster + 1));
        const Point centre{(1 - spread) * offset(), (1 - spread) * offset()};
        for (int size = 1 + random.below(36 / clusters); size > 0; --size) {
            const Point away{centre.x + spread * offset(), centre.y + spread * offset()};
            const Place place{std::clamp(middle.latitude + away.y, -90.0, 90.0),
                              std::remainder(middle.longitude + away.x, 360)};
            const Point position = isOnGlobe(draft.costKind) ? positionOf(draft.costKind, place)
                                                             : Point{100 * away.x, 100 * away.y};
            const double prize = random.below(prizes + 1) - random.below(prizes / 4 + 1);
            draft.nodes.push_back({sizeOf(draft.nodes) + 1, {}, position, cluster, prize});
        }
    }
    for (int demands = random.below(6) - 2; demands > 0; --demands) {
        draft.nodes[random.below(sizeOf(draft.nodes))].demand =
            random.below(4) == 0 ? Demand::Required : Demand::Forbidden;
    }
    return draft;
}

double bruteForce(const Draft& draft)
{
    const auto members = draft.members();
    std::vector<int> nodes;
    const std::function<double()> best = [&] {
        if (nodes.size() == members.size()) {
            for (int node = 0; node < sizeOf(draft.nodes); ++node) {
                const bool isChosen = nodes[draft.nodes[node].cluster] == node;
                if (draft.nodes[node].demand == (isChosen ? Demand::Forbidden : Demand::Required)) {
                    return infinity;
                }
            }
            return kruskal(draft, nodes);
        }
        double least = infinity;
        for (const int node : members[nodes.size()]) {
            nodes.push_back(node);
            least = std::min(least, best());
            nodes.pop_back();
        }
        return least;
    };
    return best();
}

Result solveOnCells(const InstancePtr& instance, const Settings& settings, const RecordSink& sink)
{
    Solver solver(instance, settings, {}, Grain::Coarse);
    return runToEnd(solver, {}, sink);
}

Draft draftWithEdges(const std::vector<int>& clusterSizes,
                     const std::vector<std::pair<Edge, double>>& edges)
{
    Draft draft;
    for (const int size : clusterSizes) {
        for (int member = 0; member < size; ++member) {
            draft.nodes.push_back({sizeOf(draft.nodes) + 1, {}, {}, sizeOf(draft.clusterNames), 0});
        }
        draft.clusterNames.push_back(std::to_string(draft.clusterNames.size() + 1));
    }
    auto table = std::make_shared<CostTable>(sizeOf(draft.nodes));
    for (const auto& [edge, cost] : edges) {
        table->set(edge.from, edge.to, cost);
    }
    draft.costKind = CostKind::Table;
    draft.table = table;
    draft.hasPositions = false;
    return draft;
}

std::string otherValueOf(const SettingInfo& setting)
{
    switch (setting.field.kind) {
    case SettingField::Kind::Choice:
        return setting.field.choices.back().word;
    case SettingField::Kind::Switch:
        return setting.field.text({}) == "on" ? "off" : "on";
    case SettingField::Kind::Integer:
        return "17";
    case SettingField::Kind::Number:
        break;
    }
    return setting.allowed.most < infinity ? "0.0078125" : "1234.5";
}

std::string jsonOf(const Instance& instance, const Settings& settings, const Result& result)
{
    return resultJson({{}, makeInstance(instance.draft())}, settings, result);
}

QString errorOf(const std::function<void()>& work)
{
    try {
        work();
    } catch (const Error& error) {
        return error.what();
    }
    return {};
}

QString complaintUnlessIn(const QString& text, const QString& part)
{
    return text.contains(part) ? QString() : "no " + part + " in " + text;
}

Draft readText(const QByteArray& text, const QString& name, const ReadOptions& options)
{
    return readProject(text, name, options).project.draft;
}

Question questionOf(const QByteArray& text, const QString& name, const ReadOptions& options)
{
    FileReader reader(text, name);
    const auto reading = readOrAsk(reader, options);
    return std::holds_alternative<Question>(reading) ? std::get<Question>(reading) : Question{};
}

QString summaryOf(const Loaded& loaded)
{
    return QString::fromStdString(joined(loaded.description.sentences(), "\n")
                                  + joined(loaded.warnings, "\n"));
}

} // namespace gmst::test
