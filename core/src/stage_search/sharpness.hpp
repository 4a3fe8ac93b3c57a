// When a column meets given products. It does when it is at least as sharp: for every m and j, its
// top m products carry at least as much of the j lightest components.
#pragma once

#include <algorithm>
#include <vector>

#include "stage_search/goal.hpp"

namespace minreflux {

// For a layout whose products are all given. A zero may be the `trace` fraction of its product.
std::vector<Limit> sharpnessLimits(const ColumnLayout& layout, double trace);

// By how much a misplaced flow may exceed the given one, per unit of feed.
inline double slackOn(double flow) { return std::min(1e-6, 0.01 * flow); }

}  // namespace minreflux
