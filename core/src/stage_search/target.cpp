#include "stage_search/target.hpp"

#include <algorithm>
#include <cmath>

namespace minreflux {
namespace {

// A misplaced flow may exceed the given one by the smaller of these.
constexpr double shareOfFeed = 1e-6;
constexpr double shareOfItself = 0.01;

}  // namespace

Target::Target(const Cascade& cascade, const Groups& groups, double trace)
    : cascade_(cascade), groups_(groups) {
  std::vector<PerGroup> given;
  for (std::size_t n = 0; n < cascade.connections.size(); ++n) {
    if (!isProduct(cascade.connections[n].kind)) continue;
    products_.push_back(n);
    given.push_back(grouped(cascade.connections[n].flows));
  }
  const auto traceIn = [&](std::size_t product) {
    return trace * cascade.connections[products_[product]].total;
  };
  const std::size_t count = groups.size();
  for (std::size_t m = 1; m < given.size(); ++m) {
    for (std::size_t cut = 1; cut < count; ++cut) {
      Cut heavyAbove{0, m, 0, cut, 0};
      Cut lightBelow{m, given.size(), cut, count, 0};
      heavyAbove.most = carried(given, heavyAbove);
      lightBelow.most = carried(given, lightBelow);
      if (heavyAbove.most == 0) cuts_.push_back({m - 1, m, 0, cut, traceIn(m - 1)});
      if (lightBelow.most == 0) cuts_.push_back({m, m + 1, cut, count, traceIn(m)});
      // With the totals fixed the two differ by a constant, and the smaller is the more accurate.
      Cut limit = heavyAbove.most < lightBelow.most ? heavyAbove : lightBelow;
      if (limit.most == 0) continue;
      limit.most += slackOn(limit.most);
      cuts_.push_back(limit);
    }
  }
}

double Target::miss(const SteadyState& state) const {
  std::vector<PerGroup> made;
  made.reserve(products_.size());
  for (const std::size_t n : products_) made.push_back(grouped(state.product(cascade_, n)));
  double worst = 1e-300;
  for (const Cut& limit : cuts_) worst = std::max(worst, carried(made, limit) / limit.most);
  return std::log(worst);
}

double Target::slackOn(double flow) { return std::min(shareOfFeed, shareOfItself * flow); }

std::vector<Limit> Target::asLimits() const {
  const std::size_t width = cascade_.components.size();
  const Eigen::VectorXd none =
      Eigen::VectorXd::Zero(static_cast<Eigen::Index>(products_.size() * width));
  std::vector<Limit> limits;
  for (const Cut& cut : cuts_) {
    Limit& limit = limits.emplace_back(
        Limit{.wanted = none, .unwanted = none, .floor = 1e-7 * cut.most, .constant = cut.most});
    for (std::size_t at = cut.firstProduct * width; at < cut.endProduct * width; ++at) {
      const std::size_t group = groups_.groupOf[cascade_.components[at % width]].value_or(0);
      if (group >= cut.firstGroup && group < cut.endGroup)
        limit.unwanted(static_cast<Eigen::Index>(at)) = 1;
    }
  }
  return limits;
}

PerGroup Target::grouped(const std::vector<double>& flows) const {
  PerGroup sums(groups_.size());
  for (std::size_t i = 0; i < flows.size(); ++i) {
    sums[groups_.groupOf[cascade_.components[i]].value_or(0)] += flows[i];
  }
  return sums;
}

double Target::carried(const std::vector<PerGroup>& products, const Cut& limit) {
  double flow = 0;
  for (std::size_t p = limit.firstProduct; p < limit.endProduct; ++p) {
    for (std::size_t g = limit.firstGroup; g < limit.endGroup; ++g) flow += products[p][g];
  }
  return flow;
}

}  // namespace minreflux
