#include "tests/support/sheet_solver.h"

#include <QRegularExpression>
#include <QSet>
#include <QStringList>

#include <algorithm>
#include <functional>
#include <stdexcept>
#include <utility>
#include <vector>

namespace gmst::test {
namespace {

// Nodes go by their names, and clusters and parcels by a capital letter.
using SheetArc = std::pair<QString, QString>;
using SheetCosts = std::map<SheetArc, int>;
using SheetPrices = std::map<std::pair<QChar, QString>, int>;

QChar homeOf(const QString& node)
{
    return node.front().toUpper();
}

QString nameOfArc(const SheetArc& arc)
{
    return arc.first + " to " + arc.second;
}

struct SheetTree {
    int value = 0;
    std::vector<SheetArc> arcs;

    QSet<QString> ends() const
    {
        QSet<QString> nodes;
        for (const auto& [from, to] : arcs) {
            nodes << from << to;
        }
        return nodes;
    }
    bool isBroken() const { return ends().size() > std::ssize(arcs) + 1; }
    bool spans() const
    {
        QString reached = "A";
        for (std::size_t round = 0; round < arcs.size(); ++round) {
            for (const auto& [from, to] : arcs) {
                if (reached.contains(homeOf(from)) && !reached.contains(homeOf(to))) {
                    reached += homeOf(to);
                }
            }
        }
        return reached.size() == std::ssize(arcs) + 1;
    }
};

QString capturedIn(const QString& text, const QString& pattern)
{
    const auto match = QRegularExpression(pattern).match(text);
    if (!match.hasMatch()) {
        throw std::runtime_error("the sheet lacks " + pattern.toStdString());
    }
    return match.captured(1);
}

SheetCosts tableAfter(const QString& text, const QString& words)
{
    const QStringList ends = capturedIn(text, words + R"(.*?from((?: to \w\d)+))").split(" to ");
    const qsizetype width = ends.size();
    const QStringList cells =
        capturedIn(text,
                   words + QString(R"(.*?from(?: to \w\d)+ ((?:\S+ ){%1}))").arg(width * width))
            .split(' ');
    SheetCosts costs;
    for (int row = 0; row < width; ++row) {
        for (int column = 1; column < width; ++column) {
            if (QString cell = cells[width * row + column]; cell != "·") {
                costs[{cells[width * row], ends[column]}] = cell.replace(u'−', '-').toInt();
            }
        }
    }
    return costs;
}

int priceIn(const SheetPrices& prices, QChar parcel, const QString& node)
{
    return prices.contains({parcel, node}) ? prices.at({parcel, node}) : 0;
}

bool carriesParcel(const SheetArc& arc, QChar parcel, const SheetPrices& prices)
{
    return homeOf(arc.second) == parcel
           || (homeOf(arc.first) != parcel
               && priceIn(prices, parcel, arc.second) > priceIn(prices, parcel, arc.first));
}

class SheetStudent {
public:
    explicit SheetStudent(const QString& text) : text_(text), costs_(tableAfter(text, "The costs:"))
    {
        for (const auto& [arc, cost] : costs_) {
            nodes_.insert(arc.first);
            parcels_.insert(homeOf(arc.second));
        }
    }

    WorkedSheet solve()
    {
        iterate("second-", iterate("first-", {}));
        judgeGivenPrices();
        search();
        return worked_;
    }

private:
    void note(const QString& question, const QString& answer)
    {
        question_ = question;
        worked_.answers[question] = answer;
    }
    void note(const QString& question, int answer) { note(question, QString::number(answer)); }
    /// In the question that was noted last.
    void slip(const QString& hint, const QString& answer)
    {
        worked_.slips[question_].emplace(hint, answer);
    }
    void slip(const QString& hint, double answer) { slip(hint, QString::number(answer + 0.0)); }

    /// The cheapest first.
    std::vector<SheetTree> treesOf(const SheetCosts& costs) const
    {
        std::vector<SheetTree> trees(1);
        for (const QChar cluster : parcels_) {
            for (const SheetTree& start : std::exchange(trees, {})) {
                for (const auto& [arc, cost] : costs) {
                    if (homeOf(arc.second) == cluster) {
                        trees.push_back({start.value + cost, start.arcs});
                        trees.back().arcs.push_back(arc);
                    }
                }
            }
        }
        std::erase_if(trees, std::not_fn(&SheetTree::spans));
        std::ranges::stable_sort(trees, {}, &SheetTree::value);
        return trees;
    }

    SheetCosts reducedBy(const SheetPrices& prices) const
    {
        SheetCosts costs = costs_;
        for (auto& [arc, cost] : costs) {
            for (const QChar parcel : parcels_) {
                if (carriesParcel(arc, parcel, prices)) {
                    cost +=
                        priceIn(prices, parcel, arc.first) - priceIn(prices, parcel, arc.second);
                }
            }
        }
        return costs;
    }

    int plainCostOf(const SheetTree& tree) const
    {
        int cost = 0;
        for (const SheetArc& arc : tree.arcs) {
            cost += costs_.at(arc);
        }
        return cost;
    }

    void noteReducedCost(const QString& start, const SheetArc& arc, const SheetPrices& prices)
    {
        const int cost = costs_.at(arc);
        const int reduced = reducedBy(prices).at(arc);
        const int pays = priceIn(prices, homeOf(arc.second), arc.first);
        int atEnd = 0;
        for (const QChar parcel : parcels_) {
            atEnd += parcel == homeOf(arc.first) ? 0 : priceIn(prices, parcel, arc.second);
        }
        note(start + "reduced-cost-" + arc.first + '-' + arc.second, reduced);
        slip("Check the sign", cost - (reduced - cost));
        slip("It also pays", reduced - pays);
        slip("It also earns", cost + pays);
        slip("only what a price rises", cost + pays - atEnd);
        slip("out of the parcel’s own", reduced - priceIn(prices, homeOf(arc.first), arc.second));
    }

    SheetTree lagrangianTree(const QString& start, const SheetPrices& prices)
    {
        const std::vector<SheetTree> trees = treesOf(reducedBy(prices));
        if (trees[0].value == trees[1].value) {
            throw std::runtime_error("two trees tie");
        }
        int atRoot = 0;
        for (const QChar parcel : parcels_) {
            atRoot += priceIn(prices, parcel, "a1");
        }
        note(start + "bound", trees[0].value - atRoot);
        slip("You forgot the root", trees[0].value);
        slip("Check the sign", trees[0].value + atRoot);
        slip("adds the plain costs", plainCostOf(trees[0]));
        return {trees[0].value - atRoot, trees[0].arcs};
    }

    void noteArcs(const QString& start, const SheetTree& tree, const SheetCosts& reduced)
    {
        for (std::size_t place = 0; place < tree.arcs.size(); ++place) {
            const QChar cluster = homeOf(tree.arcs[place].second);
            note(start + "arc-into-" + cluster, nameOfArc(tree.arcs[place]));
            slip("at the plain costs", nameOfArc(firstTree_.arcs[place]));
            std::map<int, QStringList> byCost;
            for (const auto& [arc, cost] : reduced) {
                if (homeOf(arc.second) == cluster) {
                    byCost[cost].append(nameOfArc(arc));
                }
            }
            for (const QString& name : byCost.begin()->second) {
                slip("hold a cycle", name);
            }
        }
    }

    int noteSlope(const QString& question, const SheetTree& tree, QChar parcel, const QString& node,
                  const SheetPrices& prices)
    {
        const int supplied = node == "a1" ? 1 : 0;
        int leaves = 0;
        int arrives = 0;
        int arcsOut = 0;
        int arcsIn = 0;
        for (const SheetArc& arc : tree.arcs) {
            const int load = carriesParcel(arc, parcel, prices) ? 1 : 0;
            if (arc.first == node) {
                leaves += load;
                ++arcsOut;
            } else if (arc.second == node) {
                arrives += load;
                ++arcsIn;
            }
        }
        note(question, leaves - arrives - supplied);
        slip("Check the sign", arrives + supplied - leaves);
        slip("The root supplies", leaves - arrives);
        slip("leaves only by", arcsOut - arrives - supplied);
        slip("does not earn on the parcel", leaves - arcsIn - supplied);
        slip("the parcel arrives here", leaves - supplied);
        return leaves - arrives - supplied;
    }

    int noteStep(const QString& start, const SheetTree& tree, const SheetPrices& slopes)
    {
        int squares = 0;
        int rootless = 0;
        int sum = 0;
        for (const auto& [price, slope] : slopes) {
            squares += slope * slope;
            rootless += price.second == "a1" ? 0 : slope * slope;
            sum += slope;
        }
        const int alpha = capturedIn(text_, R"(Here α = (\d+))").toInt();
        const int known = capturedIn(text_, R"(= (\d+) is known)").toInt();
        const int rise = alpha * (known - tree.value);
        if (!tree.isBroken() || squares == 0 || rise % squares != 0) {
            throw std::runtime_error("the iteration has no break, or no whole step");
        }
        note(start + "squares", squares);
        slip("You forgot the root", rootless);
        slip("Square each entry", sum);
        note(start + "step", rise / squares);
        slip("Multiply by α", 1.0 * (known - tree.value) / squares);
        slip("before it is divided", rise);
        if (rootless > 0) {
            slip("lacks the root’s entries", 1.0 * rise / rootless);
        }
        slip("Check the sign", 1.0 * alpha * (tree.value - known) / squares);
        slip("and not the first", 1.0 * alpha * (known - firstTree_.value) / squares);
        return rise / squares;
    }

    SheetPrices iterate(const QString& start, SheetPrices prices)
    {
        const SheetTree tree = lagrangianTree(start, prices);
        if (prices.empty()) {
            firstTree_ = tree;
        } else {
            for (const auto& [arc, cost] : costs_) {
                noteReducedCost(start, arc, prices);
            }
        }
        noteArcs(start, tree, reducedBy(prices));
        SheetPrices slopes;
        for (const QChar parcel : parcels_) {
            for (const QString& node : nodes_) {
                if (homeOf(node) != parcel) {
                    slopes[{parcel, node}] =
                        noteSlope(start + "subgradient-" + parcel + "-at-" + node, tree, parcel,
                                  node, prices);
                }
            }
        }
        const int step = noteStep(start, tree, slopes);
        for (const auto& [price, slope] : slopes) {
            const int old = prices[price];
            prices[price] = std::max(0, old + step * slope);
            note(start + "price-" + price.first + "-at-" + price.second, prices[price]);
            slip("Check the sign", std::max(0, old - step * slope));
            slip("Multiply H by", std::max(0, old + slope));
            slip("Start from the price", std::max(0, step * slope));
        }
        return prices;
    }

    void judgeGivenPrices()
    {
        SheetPrices prices;
        for (const auto& match :
             QRegularExpression(R"(([B-D]) at (\w+) is (\d+))").globalMatch(text_)) {
            prices[{match.captured(1).front(), match.captured(2)}] = match.captured(3).toInt();
        }
        const SheetTree tree = lagrangianTree("given-", prices);
        for (const SheetArc& arc : tree.arcs) {
            noteReducedCost("given-", arc, prices);
        }
        note("given-cost", plainCostOf(tree));
        slip("its value at these prices", tree.value);
        const QString proven = "a real tree, proven optimal";
        const QString unproven = "a real tree, not proven optimal";
        if (tree.isBroken()) {
            note("given-verdict", "not a real tree");
            slip("left from the other", proven);
            slip("left from the other", unproven);
        } else {
            note("given-verdict", plainCostOf(tree) == tree.value ? proven : unproven);
            slip("there is no break", "not a real tree");
            slip("no break is not enough", proven);
            slip("Compare its cost", unproven);
        }
    }

    int noteOptimum()
    {
        std::map<std::set<QString>, int> byChoice;
        std::set<int> values;
        for (const SheetTree& tree : treesOf(costs_)) {
            const QSet<QString> ends = tree.ends();
            if (!tree.isBroken()
                && byChoice.try_emplace({ends.begin(), ends.end()}, tree.value).second) {
                values.insert(tree.value);
            }
        }
        note("optimum", *values.begin());
        slip("That tree has a break", firstTree_.value);
        for (const int value : values) {
            slip("another choice is cheaper", value);
        }
        return *values.begin();
    }

    void search()
    {
        const int optimum = noteOptimum();
        const std::vector<SheetTree> trees = treesOf(tableAfter(text_, "the reduced costs are:"));
        for (const QString& node : QStringList{"b1", "b2", "c1", "c2"}) {
            const int bound = std::ranges::find_if(trees, [&](const SheetTree& tree) {
                                  return std::ranges::count(tree.arcs, node, &SheetArc::second) > 0;
                              })->value;
            note("bound-with-" + node, bound);
            slip("does not enter this node", trees[0].value);
            note("eliminate-" + node, bound > optimum ? "yes" : "no");
            slip("A node goes when", bound > optimum ? "no" : "yes");
        }
        const QString absent = capturedIn(text_, R"(branch without (\w+))");
        const int bound = std::ranges::find_if(trees, [&](const SheetTree& tree) {
                              return !tree.ends().contains(absent);
                          })->value;
        note("branch-bound", bound);
        slip("has an arc at " + absent, trees[0].value);
        note("branch-closed", bound >= optimum ? "yes" : "no");
        slip("A branch is closed when", bound >= optimum ? "no" : "yes");
    }

    QString text_;
    SheetCosts costs_;
    std::set<QString> nodes_;
    std::set<QChar> parcels_;
    SheetTree firstTree_;
    QString question_;
    WorkedSheet worked_;
};

} // namespace

WorkedSheet solveSheet(const QString& text)
{
    return SheetStudent(text).solve();
}

} // namespace gmst::test
