// Splits as the columns that a user can open: each stream with its net flows and its q.
#pragma once

#include "arranging/mixed_feed.hpp"
#include "arranging/network.hpp"

namespace minreflux::arranging {

// For the network's last evaluation. A column comes after those that make its longest feed.
std::vector<ArrangedColumn> columnsOf(const MixedFeed& mixed, const Network& network);

ArrangedColumn columnOf(const MixedFeed& mixed, const Cut& cut);

}  // namespace minreflux::arranging
