// Whether a simulated column meets given products. It does when it is at least as sharp: for every
// m and j, its top m products carry at least as much of the j lightest components.
#pragma once

#include <cstddef>
#include <vector>

#include "column/cascade.hpp"
#include "method/groups.hpp"
#include "stage_search/goal.hpp"

namespace minreflux {

class Target {
 public:
  Target(const Cascade& cascade, const Groups& groups, double trace);

  // The logarithm of the worst ratio of a misplaced flow to its limit. At 0 or less, it is met.
  [[nodiscard]] double miss(const SteadyState& state) const;

  // The same, for a search that needs slopes.
  [[nodiscard]] std::vector<Limit> asLimits() const;

  // By how much a misplaced flow may exceed the given one, per unit of feed.
  static double slackOn(double flow);

 private:
  // A limit on what some products carry of some groups; both ranges are half open.
  struct Cut {
    std::size_t firstProduct;
    std::size_t endProduct;
    std::size_t firstGroup;
    std::size_t endGroup;
    double most;
  };

  [[nodiscard]] PerGroup grouped(const std::vector<double>& flows) const;
  static double carried(const std::vector<PerGroup>& products, const Cut& limit);

  const Cascade& cascade_;
  const Groups& groups_;
  std::vector<std::size_t> products_;  // connections
  std::vector<Cut> cuts_;
};

}  // namespace minreflux
