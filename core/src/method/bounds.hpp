// The lower bounds that feeds, sidedraws and dry sections put on the reflux.
#pragma once

#include <vector>

#include "method/layout.hpp"
#include "minreflux/solve.hpp"

namespace minreflux {

// Streams from the top down, then dry sections. Every sidedraw must hold all that flows past it.
std::vector<Bound> findBounds(const Layout& layout);

}  // namespace minreflux
