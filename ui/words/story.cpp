#include "ui/words/story.h"

#include "ui/words/words.h"

#include <QStringList>

#include <set>

namespace gmst::ui {
namespace {

/// "cluster A", "clusters A and B", "5 clusters".
QString clusterList(const Instance& instance, const std::set<int>& clusters)
{
    QStringList names;
    for (const int cluster : clusters) {
        names.append(qs(instance.draft().clusterNames[cluster]));
    }
    if (names.size() > 3 || names.join("").size() > 30) {
        return counted(names.size(), "cluster");
    }
    const QString last = names.takeLast();
    return names.isEmpty() ? "cluster " + last : "clusters " + names.join(", ") + " and " + last;
}

/// "node b2", "3 nodes", or nothing.
QString nodesIn(NodeState state, const Instance& instance, const Record& record)
{
    const auto& states = *record.states;
    const auto count = std::ranges::count(states, state);
    if (count != 1) {
        return count == 0 ? QString() : counted(count, "node");
    }
    return "node "
           + qs(instance.draft().nodes[std::ranges::find(states, state) - states.begin()].label())
                 .left(30);
}

QString describeBranch(const Instance& instance, const Record& record)
{
    QStringList decisions;
    for (const auto& [state, verb] :
         {std::pair(NodeState::Fixed, "fixes "), {NodeState::Excluded, "excludes "}}) {
        if (const QString nodes = nodesIn(state, instance, record); !nodes.isEmpty()) {
            decisions.append(verb + nodes);
        }
    }
    const Figures& now = record.figures;
    const QString where = decisions.isEmpty() ? "The search starts from the whole instance. "
                                              : "This branch " + decisions.join(" and ") + ". ";
    const QString fate = now.branchClosed ? "It cannot beat the best tree, so it is closed"
                                          : "Its bound of " + numberText(now.value)
                                                + " leaves room, so it is split on a node";
    return where + fate + "; "
           + (now.openBranches == 0 ? "no branch is"
                                    : counted(now.openBranches, "branch is", "branches are"))
           + " open."
           + (now.branch.smoothed
                  ? " Its prices come from the smoothed climb, and not from subgradients."
                  : "");
}

/// No arc enters the root, so its breaks are told apart.
QString describeBreaks(const Instance& instance, const Record& record)
{
    std::set<int> entered;
    for (const Edge arc : record.edges) {
        entered.insert(instance.clusterOf(arc.to));
    }
    std::set<int> crossed;
    QStringList cheats;
    for (const Edge gap : breaksOf(instance, record)) {
        const int cluster = instance.clusterOf(gap.from);
        if (entered.contains(cluster)) {
            crossed.insert(cluster);
        } else {
            cheats = QStringList("leaves the root from a node other than its chosen one");
        }
    }
    if (!crossed.empty()) {
        cheats.prepend("enters " + clusterList(instance, crossed)
                       + " at one node and leaves from another");
    }
    return "The Lagrangian tree cheats: it " + cheats.join(", and it ") + '.';
}

QString describeEdges(const Instance& instance, const Record& record)
{
    std::set<int> touched;
    for (const Edge edge : record.edges) {
        touched.insert({instance.clusterOf(edge.from), instance.clusterOf(edge.to)});
    }
    std::set<int> broken;
    for (const Edge gap : breaksOf(instance, record)) {
        broken.insert(instance.clusterOf(gap.from));
    }
    const QString edges =
        "The subproblem takes the " + counted(sizeOf(record.edges), "cheapest edge");
    if (const int missed = instance.clusterCount() - sizeOf(touched);
        missed > 0 && !record.edges.empty()) {
        return edges + ", and misses " + counted(missed, "cluster") + " altogether.";
    }
    return edges
           + (broken.empty() ? ", all between chosen nodes."
                             : ", with unchosen ends in " + clusterList(instance, broken) + ".");
}

std::vector<Edge> placesOf(const std::vector<Fine>& fines)
{
    std::vector<Edge> places;
    std::ranges::transform(fines, std::back_inserter(places), &Fine::at);
    return places;
}

/// What decides a swap, like "The old break in B would now be fined 63.3".
Sentence reasonForSwap(const Instance& instance, const Bill& bill, const Swap& swap)
{
    const auto text = [&](double amount) { return numberText(roundedLike(amount, bill.edges)); };
    const auto in = [&](int cluster) {
        return " in " + qs(instance.draft().clusterNames[cluster]).left(30);
    };
    const std::vector<Fine> oldFines = finesIn(instance, swap.old.fines, swap.cluster);
    const std::vector<Fine> newFines = finesIn(instance, bill.fines, swap.cluster);
    const double saved = swap.old.beforeFines() - bill.beforeFines();
    if (saved > totalOf(oldFines) - totalOf(newFines)) {
        const QString saving = "This tree saves " + text(saved) + " before fines";
        const std::vector<Edge> oldPlaces = placesOf(swap.old.fines);
        for (const Fine& fine : bill.fines) {
            if (fine.isOnBreak() && fine.amount >= 0
                && std::ranges::count(oldPlaces, fine.at) == 0) {
                return {saving + ", and its new break" + in(instance.clusterOf(fine.at.from))
                            + " is fined " + text(fine.amount),
                        {fine.at}};
            }
        }
        return {saving};
    }
    if (totalOf(newFines) < -std::max(0.0, totalOf(oldFines))) {
        return {"This tree earns " + text(-totalOf(newFines)) + " on parcels" + in(swap.cluster),
                placesOf(newFines)};
    }
    if (const auto gone = finesIn(instance, swap.givenUp, swap.cluster); totalOf(gone) > 0) {
        return {(gone.size() == 1 ? "The old break" : "The old breaks") + in(swap.cluster)
                    + " would now be fined " + text(totalOf(gone)),
                placesOf(gone)};
    }
    return {"The old tree's fines" + in(swap.cluster) + " would now be " + text(totalOf(oldFines))
                + ", and this one's are " + text(totalOf(newFines)),
            placesOf(oldFines)};
}

Sentence describeSwap(const Instance& instance, const Bill& bill, const Swap& swap)
{
    if (swap.isEliminated) {
        return {"A part of the old tree was eliminated, so this one takes its place.",
                swap.dropped};
    }
    const auto text = [&](double amount) { return numberText(roundedLike(amount, bill.edges)); };
    const QString old = text(swap.old.value());
    const QString now = text(bill.value());
    const double dearer = bill.beforeFines() - swap.old.beforeFines();
    Sentence sentence = reasonForSwap(instance, bill, swap);
    if (old == now) {
        sentence.text += ". So the old tree and this one tie at " + now + '.';
    } else {
        const QString spared =
            text(totalOf(swap.old.fines) - totalOf(bill.fines)) + " less in fines";
        if (dearer > 0) {
            sentence.text +=
                ". This tree costs " + text(dearer) + " more before fines, but " + spared;
        } else if (dearer == 0) {
            sentence.text += ". In all, this tree pays " + spared;
        }
        sentence.text += (dearer < 0 ? ". So this tree wins: " : ", so it wins: ") + now
                         + " against " + old + '.';
    }
    sentence.named.insert(sentence.named.end(), swap.dropped.begin(), swap.dropped.end());
    return sentence;
}

/// The same solution has the same edges, so its value moves with its fines alone.
Sentence describeStay(const Bill& bill, const Figures& now, double growth)
{
    // After elimination the value may pass the best tree's, which is then proven.
    const bool isBound = now.value <= now.upperBound;
    const double shown = roundedLike(growth, bill.edges);
    const QString fines = shown == 0 ? "Its fines hardly change"
                                     : (shown > 0 ? "Its fines grow by " : "Its fines shrink by ")
                                           + numberText(std::abs(shown));
    return {"The tree stays. " + fines + ", and it is still the cheapest."
                + (isBound ? " A real tree pays no fine, so none costs less." : ""),
            placesOf(bill.fines)};
}

QString describeBound(const Draft& draft, const Figures& now, const Figures& before)
{
    if (now.betterBound && now.value > before.lowerBound) {
        return "The bound rises by " + amountText(draft, now.value - before.lowerBound) + '.';
    }
    return "Its value, " + amountText(draft, now.value) + ", does not beat the bound.";
}

void addEvents(const Draft& draft, const Record& record, const Record& before, Story& story)
{
    const Figures& now = record.figures;
    if (const std::vector<int> mended = mendedNodes(record, before); !mended.empty()) {
        story.push_back({"The best tree is mended in " + counted(sizeOf(mended), "cluster")
                         + ", ringed here, and now costs " + amountText(draft, now.upperBound)
                         + '.'});
    } else if (now.betterTree) {
        story.push_back(
            {"A better real tree turns up, costing " + amountText(draft, now.upperBound) + '.',
             record.best->edges});
    }
    if (now.nodesEliminated) {
        const int count = before.figures.nodesLeft - now.nodesLeft;
        Sentence& sentence = story.emplace_back();
        sentence.text = counted(count, "node is", "nodes are")
                        + " eliminated: no tree that beats the best one needs "
                        + (count == 1 ? "it." : "them.");
        for (int node = 0; node < sizeOf(*record.states); ++node) {
            if ((*record.states)[node] != (*before.states)[node]) {
                sentence.named.push_back({node, node});
            }
        }
    }
    if (now.stepCut) {
        story.push_back({"The bound has not risen for a while, so the step is cut."});
    }
}

} // namespace

std::vector<int> mendedNodes(const Record& record, const Record& before)
{
    constexpr int clustersPerMended = 10; // With more, it is another tree.
    std::vector<int> nodes;
    if (record.figures.round > 0 && record.figures.betterTree && before.best->exists()) {
        for (int cluster = 0; cluster < sizeOf(record.best->nodes); ++cluster) {
            if (record.best->nodes[cluster] != before.best->nodes[cluster]) {
                nodes.push_back(record.best->nodes[cluster]);
            }
        }
    }
    return clustersPerMended * nodes.size() <= record.best->nodes.size() ? nodes
                                                                         : std::vector<int>();
}

QString textOf(const Story& story)
{
    QStringList texts;
    std::ranges::transform(story, std::back_inserter(texts), &Sentence::text);
    return texts.join(' ');
}

Sentence describeSolution(const Instance& instance, const Settings& settings, const Record& record)
{
    const std::vector<Edge> breaks = breaksOf(instance, record);
    if (!describe(settings.method).keepsTree) {
        return {describeEdges(instance, record), breaks};
    }
    if (breaks.empty()) {
        return {"The Lagrangian tree has no break, so it is a real tree.", record.edges};
    }
    return {describeBreaks(instance, record), breaks};
}

Sentence describeCause(const Instance& instance, const Settings& settings, const Record& record,
                       const Cause& cause)
{
    const Bill& bill = cause.bill;
    const double earned = -roundedLike(totalOf(bill.fines), bill.edges);
    if (!describe(settings.method).keepsTree) {
        return describeSolution(instance, settings, record);
    }
    if (earned > 0 && std::ranges::none_of(bill.fines, &Fine::isOnBreak)) {
        return {"The Lagrangian tree has no break, but parcels stray on it. They earn "
                    + numberText(earned) + ", so its value is under its cost of "
                    + numberText(bill.beforeFines()) + '.',
                placesOf(bill.fines)};
    }
    return cause.swap ? describeSwap(instance, bill, *cause.swap)
                      : describeSolution(instance, settings, record);
}

Story storyOf(const Instance& instance, const Settings& settings, const History& history, int index,
              const std::optional<Cause>& cause)
{
    const Draft& draft = instance.draft();
    const Record record = history.record(index);
    const Figures& now = record.figures;
    if (now.ending) {
        return {{"These are the bounds that the run ends with."}};
    }
    if (now.isBranch()) {
        return {{describeBranch(instance, record)}};
    }
    if (index == 0) {
        return {describeSolution(instance, settings, record),
                {"A real tree uses one node of each cluster and cannot be cheaper, so none costs "
                 "less than "
                 + amountText(draft, now.value) + ". From now on, each break raises a fine."}};
    }
    const Record before = history.record(index - 1);
    Story story;
    if (now.patched) {
        story = {{"While the prices climb, the solver also takes small patches of the instance, "
                  "and solves each by itself."}};
    } else if (now.round == 1) {
        story = {
            {"From here on, the prices follow a blend of many trees, which is faster. To watch "
             "more subgradient steps, tick Long subgradient run in the Settings."}};
    } else if (!cause || !describe(settings.method).keepsTree) {
        story = {describeSolution(instance, settings, record),
                 {describeBound(draft, now, before.figures)}};
    } else if (cause->swap) {
        story = {describeSwap(instance, cause->bill, *cause->swap)};
    } else {
        story = {describeStay(cause->bill, now, now.value - before.figures.value)};
    }
    addEvents(draft, record, before, story);
    return story;
}

} // namespace gmst::ui
