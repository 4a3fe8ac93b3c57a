#include "stage_search/sharpness.hpp"

#include "method/groups.hpp"
#include "support/numbers.hpp"

namespace minreflux {

std::vector<Limit> sharpnessLimits(const ColumnLayout& layout, double trace) {
  using Range = std::array<std::size_t, 2>;  // half open
  const Groups groups(layout.column, layout.table);
  const std::size_t width = layout.width();
  const std::size_t count = layout.products.size();
  Eigen::VectorXd given(indexOf(count * width));
  for (std::size_t p = 0; p < count; ++p)
    std::copy_n(layout.connections[layout.products[p]].flows.begin(), width,
                &given(indexOf(p * width)));

  // Picks out what some products carry of some groups.
  const auto carried = [&](Range products, Range within) {
    Eigen::VectorXd weights = Eigen::VectorXd::Zero(given.size());
    for (std::size_t at = products[0] * width; at < products[1] * width; ++at) {
      const std::size_t group = groups.groupOf[layout.components[at % width]].value_or(0);
      if (group >= within[0] && group < within[1]) weights(indexOf(at)) = 1;
    }
    return weights;
  };
  std::vector<Limit> all;
  const auto limit = [&](const Eigen::VectorXd& weights, double most) {
    all.push_back({Eigen::VectorXd::Zero(given.size()), weights, 1e-7 * most, most});
  };
  const auto limitToTrace = [&](std::size_t p, Range within) {
    limit(carried({p, p + 1}, within), trace * layout.connections[layout.products[p]].total);
  };
  for (std::size_t m = 1; m < count; ++m) {
    for (std::size_t cut = 1; cut < groups.size(); ++cut) {
      const Eigen::VectorXd heavyAbove = carried({0, m}, {0, cut});
      const Eigen::VectorXd lightBelow = carried({m, count}, {cut, groups.size()});
      const double above = heavyAbove.dot(given);
      const double below = lightBelow.dot(given);
      if (above == 0) limitToTrace(m - 1, {0, cut});
      if (below == 0) limitToTrace(m, {cut, groups.size()});
      // With the totals fixed the two differ by a constant, and the smaller is the more accurate.
      const double flow = std::min(above, below);
      if (flow > 0) limit(above < below ? heavyAbove : lightBelow, flow + slackOn(flow));
    }
  }
  return all;
}

}  // namespace minreflux
