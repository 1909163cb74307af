#include "tests/support/sheet_solver.h"

#include <QRegularExpression>
#include <QStringList>

#include <algorithm>
#include <functional>
#include <stdexcept>
#include <vector>

namespace gmst::test {
namespace {

// Nodes go by their names, and clusters and parcels by a capital letter.
using SheetArc = std::pair<QString, QString>;
using SheetCosts = std::map<SheetArc, int>;
using SheetPrices = std::map<std::pair<QChar, QString>, int>;

struct SheetTree {
    int value;
    SheetArc intoB;
    SheetArc intoC;
    QStringList ends() const { return {intoB.first, intoB.second, intoC.first, intoC.second}; }
    bool isBroken() const { return ends().removeDuplicates() != 1; }
};

QStringList sheetNodes()
{
    return {"a1", "b1", "b2", "c1", "c2"};
}

QChar homeOf(const QString& node)
{
    return node.front().toUpper();
}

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
    const QStringList cells =
        capturedIn(text, words + R"(.*? to c2((?: \S+){25}))").trimmed().split(' ');
    SheetCosts costs;
    for (int row = 0; row < 5; ++row) {
        for (int column = 1; column < 5; ++column) {
            if (QString cell = cells[5 * row + column]; cell != "·") {
                costs[{cells[5 * row], sheetNodes()[column]}] = cell.replace(u'−', '-').toInt();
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

SheetCosts reducedBy(SheetCosts costs, const SheetPrices& prices)
{
    for (auto& [arc, cost] : costs) {
        for (const QChar parcel : QString("BC")) {
            if (carriesParcel(arc, parcel, prices)) {
                cost += priceIn(prices, parcel, arc.first) - priceIn(prices, parcel, arc.second);
            }
        }
    }
    return costs;
}

/// Those that pass the test, the cheapest first.
std::vector<SheetTree> treesOf(const SheetCosts& costs,
                               const std::function<bool(const SheetTree&)>& passes = {})
{
    std::vector<SheetTree> trees;
    for (const auto& [intoB, first] : costs) {
        for (const auto& [intoC, second] : costs) {
            const SheetTree tree{first + second, intoB, intoC};
            if (homeOf(intoB.second) == 'B' && homeOf(intoC.second) == 'C'
                && tree.ends().contains("a1") && (!passes || passes(tree))) {
                trees.push_back(tree);
            }
        }
    }
    std::ranges::stable_sort(trees, {}, &SheetTree::value);
    return trees;
}

class SheetStudent {
public:
    explicit SheetStudent(const QString& text) : text_(text), costs_(tableAfter(text, "The costs:"))
    {
    }

    SheetAnswers solve()
    {
        iterate("second-", iterate("first-", {}));
        judgeGivenPrices();
        search();
        return answers_;
    }

private:
    void note(const QString& question, int answer) { answers_[question] = QString::number(answer); }

    SheetTree lagrangianTree(const QString& start, const SheetPrices& prices)
    {
        const std::vector<SheetTree> trees = treesOf(reducedBy(costs_, prices));
        if (trees[0].value == trees[1].value) {
            throw std::runtime_error("two trees tie");
        }
        SheetTree tree = trees[0];
        tree.value -= priceIn(prices, 'B', "a1") + priceIn(prices, 'C', "a1");
        note(start + "bound", tree.value);
        return tree;
    }

    SheetPrices iterate(const QString& start, SheetPrices prices)
    {
        for (const auto& [arc, cost] : prices.empty() ? SheetCosts() : reducedBy(costs_, prices)) {
            note(start + "reduced-cost-" + arc.first + '-' + arc.second, cost);
        }
        const SheetTree tree = lagrangianTree(start, prices);
        SheetPrices slopes{{{'B', "a1"}, -1}, {{'B', "c1"}, 0}, {{'B', "c2"}, 0},
                           {{'C', "a1"}, -1}, {{'C', "b1"}, 0}, {{'C', "b2"}, 0}};
        for (const SheetArc& arc : {tree.intoB, tree.intoC}) {
            answers_[start + "arc-into-" + homeOf(arc.second)] = arc.first + " to " + arc.second;
        }
        int squares = 0;
        for (auto& [price, slope] : slopes) {
            for (const SheetArc& arc : {tree.intoB, tree.intoC}) {
                if (carriesParcel(arc, price.first, prices)) {
                    slope +=
                        (arc.first == price.second ? 1 : 0) - (arc.second == price.second ? 1 : 0);
                }
            }
            squares += slope * slope;
        }
        const int rise = capturedIn(text_, R"(Here α = (\d+))").toInt()
                         * (capturedIn(text_, R"(= (\d+) is known)").toInt() - tree.value);
        if (!tree.isBroken() || squares == 0 || rise % squares != 0) {
            throw std::runtime_error("the iteration has no break, or no whole step");
        }
        note(start + "squares", squares);
        note(start + "step", rise / squares);
        for (const auto& [price, slope] : slopes) {
            const QString name = price.first + ("-at-" + price.second);
            prices[price] = std::max(0, prices[price] + slope * rise / squares);
            note(start + "subgradient-" + name, slope);
            note(start + "price-" + name, prices[price]);
        }
        return prices;
    }

    void judgeGivenPrices()
    {
        SheetPrices prices;
        for (const auto& match :
             QRegularExpression(R"(([BC]) at (\w+) is (\d+))").globalMatch(text_)) {
            prices[{match.captured(1).front(), match.captured(2)}] = match.captured(3).toInt();
        }
        const SheetTree tree = lagrangianTree("given-", prices);
        for (const SheetArc& arc : {tree.intoB, tree.intoC}) {
            note("given-reduced-cost-" + arc.first + '-' + arc.second,
                 reducedBy(costs_, prices).at(arc));
        }
        const int cost = costs_.at(tree.intoB) + costs_.at(tree.intoC);
        note("given-cost", cost);
        const char* real =
            cost == tree.value ? "a real tree, proven optimal" : "a real tree, not proven optimal";
        answers_["given-verdict"] = tree.isBroken() ? "not a real tree" : real;
    }

    void search()
    {
        const int optimum = treesOf(costs_, std::not_fn(&SheetTree::isBroken)).front().value;
        note("optimum", optimum);
        const SheetCosts reduced = tableAfter(text_, "the reduced costs are:");
        for (const QString& node : sheetNodes().mid(1)) {
            const int bound =
                treesOf(reduced,
                        [&](const SheetTree& tree) {
                            return tree.intoB.second == node || tree.intoC.second == node;
                        })
                    .front()
                    .value;
            note("bound-with-" + node, bound);
            answers_["eliminate-" + node] = bound > optimum ? "yes" : "no";
        }
        const QString absent = capturedIn(text_, R"(branch without (\w+))");
        const int bound =
            treesOf(reduced, [&](const SheetTree& tree) { return !tree.ends().contains(absent); })
                .front()
                .value;
        note("branch-bound", bound);
        answers_["branch-closed"] = bound >= optimum ? "yes" : "no";
    }

    QString text_;
    SheetCosts costs_;
    SheetAnswers answers_;
};

} // namespace

SheetAnswers solveSheet(const QString& text)
{
    return SheetStudent(text).solve();
}

} // namespace gmst::test
