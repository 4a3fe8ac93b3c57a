// Calls that only the page's editor needs. They are not installed, and may change.
#pragma once

#include <string>

#include "minreflux/solve.hpp"
#include "properties/survey.hpp"

namespace minreflux {

struct FeedChange : Outcome {
  PerComponent productGrowth{};  // the factors that keep each typed product flow's recovery
};

FeedChange changeFeed(const Case& column, const std::string& feed, const PerComponent& flows);

struct WholeFeed : Outcome {
  PerComponent fractions{};
};

// The feed whose liquid has these mole fractions, at this q and the case's α.
WholeFeed feedOfLiquid(const Case& column, const PerComponent& liquid, double q);

PairCurve pairCurve(const Case& column, const std::array<std::string, 2>& between);

}  // namespace minreflux
