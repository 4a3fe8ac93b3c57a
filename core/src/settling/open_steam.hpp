// Open steam by the paper's method: it is the ordinary column whose reboiler has nothing left to
// do.
#pragma once

#include "optimize/products.hpp"

namespace minreflux {

// Whether it has a condenser, and in place of a reboiler a free feed of vapor at the bottom.
bool isOpenSteam(const Case& column);

// Of such a case, valid and at constant α. The result has a reboiler, and the least steam as a
// given feed.
Case withLeastSteam(Case column, const Effort& effort);

}  // namespace minreflux
