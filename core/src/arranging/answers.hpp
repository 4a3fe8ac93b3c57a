// What can be asked of a mixed feed: its best arrangements, and the columns of one.
#pragma once

#include "arranging/mixed_feed.hpp"

namespace minreflux::arranging {

// Without `search`, only the Vmin diagram and the sharp sequences.
void rankArrangements(const MixedFeed& mixed, bool search, const Effort& effort,
                      Arrangements& result, Report& report);

void openArrangement(const MixedFeed& mixed, const RankedArrangement& chosen, Arrangement& result,
                     Report& report);

// The one column at a place in the Vmin diagram.
void openSplit(const MixedFeed& mixed, VminPlace place, Arrangement& result, Report& report);

}  // namespace minreflux::arranging
