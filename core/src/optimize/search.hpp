// Branch and bound for the products of least reboiler vapor under one set of rules.
#pragma once

#include <cstddef>
#include <optional>

#include "deadline.hpp"
#include "input/flow_table.hpp"
#include "method/analysis.hpp"
#include "optimize/rules.hpp"

namespace minreflux {

inline constexpr double provedGap = 1e-4;

struct SearchLimits {
  double timeShare = 1;  // of the deadline
  std::size_t solves = 1'000'000;
  bool anyWillDo = false;  // stop at the first column found
};

struct Found {
  FlowTable table;
  Analysis analysis;
};

struct SearchResult {
  std::optional<Found> best{};
  double gap = 0;            // of the best; relative to its reboiler vapor, or to 1% of the feed
  bool exhausted = false;    // every part of the search was settled
  bool linearClash = false;  // the balances and specs alone have no solution
  std::optional<FlowTable> example{};  // products that meet the balances and specs
  std::size_t solves = 0;
};

SearchResult searchProducts(const Case& column, const FlowTable& table, Rules rules,
                            SearchLimits limits, Deadline& deadline);

}  // namespace minreflux
