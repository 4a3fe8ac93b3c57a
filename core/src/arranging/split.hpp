// Underwood's method for one feed and two products, from which every arrangement is built.
// Components descend in volatility here, and root j lies between components j and j + 1.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "method/pole_sum.hpp"
#include "minreflux/types/arrangement.hpp"

namespace minreflux::arranging {

// The components from one to another, with both.
struct Span {
  std::size_t first = 0;
  std::size_t last = 0;

  [[nodiscard]] std::size_t size() const { return last + 1 - first; }
  bool operator==(const Span&) const = default;
};

struct Cut {
  double vapor = 0;       // at the top
  PerProduct recoveries;  // to the top
};

struct Feed {
  PerProduct alpha;
  PerProduct flows;  // positive within the span, and zero outside it
  double vapor = 0;  // the net flow that it brings, which may be negative or exceed the flows
  Span span;
  std::vector<Theta> roots{};

  // Those from one component to another.
  void findRoots(Span between);

  // Component i's part in Underwood's sum, if all of it goes up.
  [[nodiscard]] double term(std::size_t i, std::size_t root) const {
    return alpha[i] * flows[i] / roots[root].gapTo(alpha[i]);
  }

  // The top vapor that this root asks for.
  [[nodiscard]] double need(const PerProduct& recoveries, std::size_t root) const;
  [[nodiscard]] double overhead(const PerProduct& recoveries) const;

  // The least vapor that splits two keys sharply. Every root between them is then active.
  [[nodiscard]] Cut preferred(Span keys) const;

  // The sharpest split with this distillate and vapor. It needs all roots.
  [[nodiscard]] std::optional<Cut> at(VminPlace place) const;
};

// Some of the components of `whole`, as a liquid feed with all its roots.
Feed partOf(const Feed& whole, Span span);

// The top vapor of the sharp split below component j.
double peakOf(const Feed& feed, std::size_t j);
double highestPeak(const Feed& feed);

}  // namespace minreflux::arranging
