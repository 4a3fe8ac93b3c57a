// A case's feeds as one, in the products that it is to be split into.
#pragma once

#include <optional>

#include "arranging/split.hpp"
#include "support/report.hpp"

namespace minreflux::arranging {

struct MixedFeed {
  std::vector<PureProduct> products;
  double q = 1;
  // Flows are divided by this, the highest peak of the Vmin diagram, so that every vapor is near 1.
  double unit = 1;
  Feed feed;
  // By product: the kW that boil a vapor of 1. NaN where that is not known.
  PerProduct heats;

  // The same for the vapor over a liquid of these flows, of which only `span` is read.
  [[nodiscard]] double heatOver(const PerProduct& liquid, Span span) const;
  [[nodiscard]] double petlyuk() const { return std::max(0.0, 1 - feed.vapor); }
};

std::optional<MixedFeed> mixFeeds(const Case& column, const Grouping& grouping, Report& report);

}  // namespace minreflux::arranging
