// Sequences of simple columns, each with a sharp split, that pass their products on as liquid.
#pragma once

#include "arranging/mixed_feed.hpp"

namespace minreflux::arranging {

// The best first.
std::vector<RankedArrangement> bestSequences(const MixedFeed& mixed, std::size_t count);

}  // namespace minreflux::arranging
