// A cold start for the real column.
#pragma once

#include "column/real_equations.hpp"

namespace minreflux {

// A profile near the steady state, grown from a short column.
Convergence growProfile(const RealPlan& wanted, double growth, const Deadline& deadline,
                        Profile& profile);

}  // namespace minreflux
