#pragma once

#include "core/io/reading/project.h"

// Positions that parse, but that make no sense as what they were read as.
namespace gmst {

inline Remedy measuringOn(Surface surface)
{
    return setting(&ReadOptions::costs, surface);
}

/// The ways in which these may be surveyed degrees. None if they are out of range, coarse, or laid
/// out like made-up points.
std::vector<Surface> surfacesThatFit(const std::vector<Point>& points, bool haveNames = false);

/// For nodes that were read as x and y, in a system like "EPSG:32630" or in none. Moves them to the
/// globe if they plainly are degrees. Notes a doubt if they may be, or if their map distorts.
void judgeSurface(Loaded& loaded, const std::string& system, bool isLatitudeLikelierFirst = false);

/// By node: whether its position is like 0, 0 or -9999, which programs write where they have none.
std::vector<bool> placeholdersIn(const Draft& draft);

/// Notes the nodes that lie far out, where a swap, a sign or a decimal mark would bring them back.
void doubtSlips(Loaded& loaded);

/// To start a doubt's cause with: its name in quotes, if it has one.
std::string subjectFor(const Node& node);

/// Whether rounding turns most distances between neighbours into zero.
bool roundingWipesOutCosts(const Draft& draft);

} // namespace gmst
