#include "ui/scene/motion.h"

#include <map>

namespace gmst::ui {
namespace {

/// Slow at both ends.
double eased(double share)
{
    share = std::clamp(share, 0.0, 1.0);
    return share * share * (3 - 2 * share);
}

/// Each new line comes from the old one that it has most in common with: its nodes, or else their
/// clusters. With none, it grows from its first node, and an old line that is left shrinks to its
/// own.
std::vector<Slide> slidesOf(const std::set<Edge>& from, const std::set<Edge>& to,
                            const Draft& draft)
{
    // The eye cannot follow more, and pairing them would take long.
    constexpr int mostMoving = 40;
    const auto isIn = [](const std::set<Edge>& lines, Edge line) {
        return lines.contains(line) || lines.contains(reversed(line));
    };
    std::vector<Edge> gone;
    std::ranges::copy_if(from, std::back_inserter(gone),
                         [&](Edge line) { return !isIn(to, line); });
    const bool jumps = sizeOf(gone) > mostMoving || sizeOf(to) > sizeOf(from) + mostMoving;
    const auto likeness = [&](int a, int b) {
        return (a == b ? 1 : 0) + (draft.nodes[a].cluster == draft.nodes[b].cluster ? 2 : 0);
    };
    std::vector<Slide> slides;
    std::vector<Edge> arriving;
    for (const Edge line : to) {
        if (jumps || isIn(from, line)) {
            slides.push_back({line, line, {}, from.contains(reversed(line))});
        } else {
            arriving.push_back(line);
        }
    }
    if (jumps) {
        return slides;
    }
    constexpr int mostLikeness = 6;
    for (int wanted = mostLikeness; wanted > 0; --wanted) {
        std::erase_if(arriving, [&](Edge line) {
            for (const Edge old : gone) {
                for (const Edge turned : {old, reversed(old)}) {
                    if (likeness(turned.from, line.from) + likeness(turned.to, line.to) == wanted) {
                        slides.push_back({turned, line});
                        std::erase(gone, old);
                        return true;
                    }
                }
            }
            return false;
        });
    }
    for (const Edge line : arriving) {
        slides.push_back({{line.from, line.from}, line});
    }
    for (const Edge line : gone) {
        slides.push_back({line, {line.from, line.from}});
    }
    return slides;
}

std::set<Edge> asLines(const std::set<int>& nodes)
{
    std::set<Edge> lines;
    for (const int node : nodes) {
        lines.insert(lines.end(), {node, node});
    }
    return lines;
}

std::map<Edge, double> byBreak(const std::vector<Fine>& fines)
{
    std::map<Edge, double> amounts;
    for (const Fine& fine : fines) {
        if (fine.isOnBreak()) {
            amounts[undirected(fine.at)] = fine.amount;
        }
    }
    return amounts;
}

} // namespace

Motion::Motion(const Marks& from, const Marks& to, const Draft& draft)
    : tree(slidesOf(from.proven.empty() ? from.tree : from.proven,
                    to.proven.empty() ? to.tree : to.proven, draft)),
      breaks(slidesOf(from.breaks, to.breaks, draft)), best(slidesOf(from.best, to.best, draft)),
      chosen(slidesOf(asLines(from.chosen), asLines(to.chosen), draft))
{
    std::map<Edge, double> first = byBreak(from.bill.fines);
    std::map<Edge, double> last = byBreak(to.bill.fines);
    // Where the old solution's fine at the new prices is not known, it takes the new or the old
    // one.
    std::map<Edge, double> grown = byBreak(to.oldFines);
    grown.insert(last.begin(), last.end());
    grown.insert(first.begin(), first.end());
    bool grows = false;
    for (Slide& gap : breaks) {
        gap.fines = {first[undirected(gap.from)], grown[undirected(gap.from)],
                     last[undirected(gap.to)]};
        grows = grows || gap.fines[0] != gap.fines[1];
    }
    const bool slides = std::ranges::any_of(tree, &Slide::moves)
                        || std::ranges::any_of(breaks, &Slide::moves)
                        || std::ranges::any_of(best, &Slide::moves);
    constexpr double shareOfGrowth = 0.4;
    if (grows) {
        growthEnd = slides ? shareOfGrowth : 1 - 1e-9;
    }
}

double Motion::slidShare() const
{
    return eased((time - growthEnd) / (1 - growthEnd));
}

double Motion::fineOn(const Slide& gap) const
{
    return time < growthEnd ? std::lerp(gap.fines[0], gap.fines[1], eased(time / growthEnd))
                            : std::lerp(gap.fines[1], gap.fines[2], slidShare());
}

} // namespace gmst::ui
