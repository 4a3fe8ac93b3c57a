// Branch and bound for the products of least reboiler vapor under one set of rules.
//
// The unknowns are the free product flows and the top vapor V. Every section's net flows d_k,
// vapor V_k and liquid L_k are linear in them. With e_k(θ) = Σ α_i d_ki / (α_i − θ) − V_k, which is
// ψ_k(θ) − V and is zero at the roots of the paper's Eq. (1), the program is
//
//   minimize    V_k of the bottom section
//   subject to  the balances, the specs, flows ≥ 0, V_k ≥ 0 and L_k ≥ 0
//               s_ki d_ki ≥ 0, where the signs s of a section change once       Eqs. (2), (3)
//               min over θ of max(e_above(θ), e_below(θ)) ≤ 0  at each feed     Eqs. (7), (9)
//               e_above(ρ) ≤ 0 and e_below(ρ) ≤ 0  at each sidedraw             Eqs. (12) to (15)
//               e(ρ) = 0 for each root that long sections pin at a stream.
//
// This is the mixed-integer nonlinear program of the paper's Appendix C with three changes. The γ
// are gone, since each comparison of a γ with a ρ is the sign of an e(ρ). The signs s stand for its
// binary μ. The pins are new: without them a free light component may leave in the bottoms.
//
// For fixed signs and pins (a Pattern) and fixed θ and ρ, every row is linear. So the search
// branches on the pattern and then bisects those roots, with a linear program at each node.
#pragma once

#include <cstddef>
#include <limits>
#include <optional>

#include "input/flow_table.hpp"
#include "method/analysis.hpp"
#include "optimize/long_column.hpp"
#include "optimize/rules.hpp"
#include "support/deadline.hpp"

namespace minreflux {

struct SearchLimits {
  double timeShare = 1;  // of the deadline
  double patience = 1;   // the same, once a column is found
  std::size_t solves = std::numeric_limits<std::size_t>::max();
  bool anyWillDo = false;  // stop at the first column found
  LongColumnSource* longColumn = nullptr;
};

struct SearchResult {
  std::optional<Found> best{};
  double leastVapor = 0;               // per unit of feed; no column under these rules needs less
  bool exhausted = false;              // every part of the search was settled
  bool linearClash = false;            // the balances and specs alone have no solution
  std::optional<FlowTable> example{};  // products that meet the balances and specs
  SearchRecord record{};
};

// How much less vapor than this a column might need.
double gapOf(const Found& found, double leastVapor);

SearchResult searchProducts(const Case& column, const FlowTable& table, Rules rules,
                            SearchLimits limits, Deadline& deadline);

}  // namespace minreflux
