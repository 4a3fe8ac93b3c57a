// The lower bounds that feeds, sidedraws and dry sections put on the reflux.
//
// The paper's Algorithms 1 and 3 put each stream root ρ into Eq. (1) for a candidate vapor, and
// Algorithm 2 tests it at every other stream. Each of those tests holds from some vapor upward, so
// the least candidate that passes is the largest of these bounds.
#pragma once

#include <optional>
#include <vector>

#include "method/layout.hpp"
#include "minreflux/types/solution.hpp"

namespace minreflux {

// Streams from the top down, then dry sections. Every sidedraw must hold all that flows past it.
std::vector<Bound> findBounds(const Layout& layout);

// Column decomposition, which the paper's examples refute: the largest Underwood reflux of any
// feed root. Eq. (7) as printed, with ρ between the two γ at every feed, gives the same.
std::optional<double> decompositionReflux(const Layout& layout);

}  // namespace minreflux
