#pragma once

namespace minreflux {

// What the search asks of a column beyond the bounds, from the strictest to the loosest.
enum class Rules {
  longSections,  // signs in order of volatility, and pinned roots
  orderedSigns,
  anySigns
};

// Without it, the cheapest column often closes a sidedraw.
inline constexpr double leastProductShare = 1e-4;

}  // namespace minreflux
