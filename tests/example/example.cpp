#include <core/model/edits.h>
#include <core/solver/solve.h>

#include <iostream>

int main()
{
    gmst::Draft draft;
    gmst::addNodes(draft, {{0, 0}, {-2, 1}}, "west");
    gmst::addNodes(draft, {{3, 0}, {1, 9}}, "middle");
    gmst::addNodes(draft, {{3, 4}, {8, 8}}, "east");
    const gmst::Result result = gmst::solve(gmst::makeInstance(draft));
    std::cout << gmst::nameOf(result.status) << ' ' << result.tree.value << '\n';
}
