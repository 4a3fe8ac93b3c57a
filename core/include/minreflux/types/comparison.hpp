// Variants of a case, with their minimum reflux.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "minreflux/case.hpp"
#include "minreflux/outcome.hpp"
#include "minreflux/types/solution.hpp"

namespace minreflux {

namespace limits {
inline constexpr std::size_t feedsInAllOrders = 6;
inline constexpr int sweepPoints = 1000;
}  // namespace limits

// Free flows are optimized anew for each variant.
struct Variant {
  Status status = Status::ok;
  std::optional<double> rmin{};
  std::optional<double> vrebMin{};
  bool proved = true;
  // These two are of the stage-by-stage column.
  std::optional<Duties> duties{};
  std::optional<double> freeFeed{};  // its least total
};

struct FeedOrder : Variant {
  std::vector<std::size_t> order{};  // the feeds, from the top, in the places that feeds have now
};

struct Comparison : Outcome {
  std::optional<double> rmin{};  // of the case as it is
  // The largest Underwood reflux of any feed root, and its error relative to Rmin.
  std::optional<double> decomposition{};
  std::optional<double> decompositionError{};
  Variant premixed{};
  std::size_t premixedBelow = 0;        // the product that the mixed feed is best put under
  std::vector<FeedOrder> feedOrders{};  // least reflux or free feed first, then least vapor
  bool allOrdersTried = true;
};

enum class SweptInput { q, flow, alpha, temperature, pressure, spec };

struct SweepRange {
  SweptInput input = SweptInput::q;
  std::string name{};  // of a feed, or for α of a component
  double from = 0;
  double to = 1;
  int points = 41;
  // By the case's own model, which a feed's temperature and the pressure need. A column that the
  // paper's method does not cover always goes stage by stage.
  bool real = false;
  // Which spec to vary: its min, or else its max. If unset, the first of the product `name`.
  std::optional<int> spec{};
  bool logarithmic = false;  // the points are spaced by equal factors
};

struct Sweep : Outcome {
  struct Point : Variant {
    double value = 0;
    std::optional<Bound> controlling{};
  };
  std::vector<Point> points{};
};

}  // namespace minreflux
