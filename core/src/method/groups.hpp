// The components as the method sees them: ascending in α, without those that are in no feed, and
// with those of equal α as one group.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "input/flow_table.hpp"
#include "method/pole_sum.hpp"

namespace minreflux {

// One number for each group, the heaviest first.
using PerGroup = std::vector<double>;

// How far a product's make-up of a group may lie outside that of the feeds.
inline constexpr double groupRatioSlack = 0.005;

struct Groups {
  Groups(const Case& column, const FlowTable& table);

  PerGroup alpha;
  std::vector<std::size_t> leader;                  // the component that names each group
  std::vector<std::optional<std::size_t>> groupOf;  // by component
  double unit = 1;  // flows are divided by this power of two near the total feed

  [[nodiscard]] std::size_t size() const { return alpha.size(); }
  // Interval j lies between the α of groups j and j + 1.
  [[nodiscard]] std::size_t intervals() const { return alpha.size() - 1; }
  [[nodiscard]] Theta start(std::size_t interval) const {
    return Theta::justAbove(alpha[interval]);
  }
  [[nodiscard]] Theta end(std::size_t interval) const {
    return Theta::justBelow(alpha[interval + 1]);
  }

  // Sums flows by group, in the method's unit.
  [[nodiscard]] PerGroup gather(const PerComponent& flows) const;
  // Shares each group's value among its members, in proportion to `weights` where those have a
  // sum, and to `fallback` elsewhere.
  [[nodiscard]] PerComponent spread(PerGroup values, const PerComponent& weights,
                                    const PerComponent& fallback) const;
  [[nodiscard]] std::vector<std::size_t> members(std::size_t group) const;
};

struct ShareRange {
  double least = 1;
  double most = 0;
};

// The range, over the feeds, of a component's share in its group.
ShareRange shareInFeeds(const Case& column, const FlowTable& table, const Groups& groups,
                        std::size_t component);

// Reports products that separate components of equal α.
void checkGroupRatios(const Case& column, const FlowTable& table, const Groups& groups,
                      Report& report);

}  // namespace minreflux
