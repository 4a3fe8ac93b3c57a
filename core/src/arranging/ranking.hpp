// The least vapor of every regular configuration.
#pragma once

#include "arranging/descent.hpp"
#include "arranging/mixed_feed.hpp"
#include "support/deadline.hpp"

namespace minreflux::arranging {

// The best first. Ties go by fewer mixtures, then fewer couplings, then name.
std::vector<RankedArrangement> rankConfigurations(const MixedFeed& mixed, Deadline& deadline,
                                                  Report& report);

// For one by itself. Its cost is infinite if no point was found.
Found searchOne(const Feed& feed, const Configuration& layout);

RankedArrangement entryOf(const MixedFeed& mixed, const Configuration& layout, const Found& found);

}  // namespace minreflux::arranging
