#include "method/groups.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "support/numbers.hpp"

namespace minreflux {
namespace {

constexpr double equalAlphaTolerance = 1e-12;

void reportSeparatedGroup(const Case& column, const Groups& groups, Cell cell, Report& report) {
  std::vector<std::string> names;
  for (const std::size_t i : groups.members(*groups.groupOf[cell.component])) {
    names.push_back(column.components[i].name);
  }
  report.infeasible("equal-volatility",
                    showList(names) +
                        " have the same volatility, so no column separates them, yet " +
                        column.streams[cell.stream].name +
                        " holds them in another ratio than the feeds. Give them different α, or "
                        "keep the feeds' ratio.",
                    {.stream = cell.stream, .component = cell.component});
}

}  // namespace

Groups::Groups(const Case& column, const FlowTable& table)
    : groupOf(column.components.size()), unit(std::ldexp(1.0, std::ilogb(table.totalFeed))) {
  std::vector<std::size_t> fed;
  fed.reserve(groupOf.size());
  for (std::size_t i = 0; i < groupOf.size(); ++i) {
    if (table.feed[i] > 0) fed.push_back(i);
  }
  const auto alphaOf = [&](std::size_t i) { return column.components[i].alpha; };
  std::stable_sort(fed.begin(), fed.end(), [&](std::size_t a, std::size_t b) {
    return alphaOf(a) != alphaOf(b) ? alphaOf(a) < alphaOf(b) : a < b;
  });
  alpha.reserve(fed.size());
  leader.reserve(fed.size());
  for (const std::size_t i : fed) {
    if (alpha.empty() || alphaOf(i) > alpha.back() * (1 + equalAlphaTolerance)) {
      alpha.push_back(alphaOf(i));
      leader.push_back(i);
    } else if (table.feed[i] > table.feed[leader.back()]) {
      leader.back() = i;
    }
    groupOf[i] = alpha.size() - 1;
  }
}

PerGroup Groups::gather(const PerComponent& flows) const {
  PerGroup grouped(size());
  const double perUnit = 1 / unit;  // exact, for a power of two
  for (std::size_t i = 0; i < flows.size(); ++i) {
    if (groupOf[i]) grouped[*groupOf[i]] += flows[i] * perUnit;
  }
  return grouped;
}

PerComponent Groups::spread(PerGroup values, const PerComponent& weights,
                            const PerComponent& fallback) const {
  if (size() == groupOf.size()) {
    // Only the order differs, and this runs for every vertex, so reuse the storage.
    std::array<double, limits::components> byGroup;
    std::copy(values.begin(), values.end(), byGroup.begin());
    for (std::size_t g = 0; g < size(); ++g) values[leader[g]] = byGroup[g];
    return values;
  }
  PerComponent shares(groupOf.size());
  const auto fed = std::count_if(groupOf.begin(), groupOf.end(),
                                 [](const auto& group) { return group.has_value(); });
  if (static_cast<std::size_t>(fed) == size()) {
    for (std::size_t g = 0; g < size(); ++g) shares[leader[g]] = values[g];
    return shares;
  }
  const PerGroup weightSums = gather(weights);
  const PerGroup fallbackSums = gather(fallback);
  for (std::size_t i = 0; i < shares.size(); ++i) {
    if (!groupOf[i]) continue;
    const std::size_t g = *groupOf[i];
    const double share =
        weightSums[g] != 0 ? weights[i] / weightSums[g] : fallback[i] / fallbackSums[g];
    shares[i] = values[g] * (share / unit);
  }
  return shares;
}

std::vector<std::size_t> Groups::members(std::size_t group) const {
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < groupOf.size(); ++i) {
    if (groupOf[i] == group) found.push_back(i);
  }
  return found;
}

ShareRange shareInFeeds(const Case& column, const FlowTable& table, const Groups& groups,
                        std::size_t component) {
  ShareRange range;
  for (std::size_t s = 0; s < column.streams.size(); ++s) {
    if (!isFeed(column.streams[s].kind)) continue;
    const double group = groups.gather(table.flows[s])[*groups.groupOf[component]];
    if (group == 0) continue;
    const double share = table.flows[s][component] / groups.unit / group;
    range = {std::min(range.least, share), std::max(range.most, share)};
  }
  return range;
}

void checkGroupRatios(const Case& column, const FlowTable& table, const Groups& groups,
                      Report& report) {
  if (groups.size() == groups.groupOf.size()) return;
  for (std::size_t i = 0; i < groups.groupOf.size(); ++i) {
    const auto group = groups.groupOf[i];
    if (!group || std::count(groups.groupOf.begin(), groups.groupOf.end(), group) == 1) continue;
    const ShareRange range = shareInFeeds(column, table, groups, i);
    for (std::size_t s = 0; s < column.streams.size(); ++s) {
      const double total = groups.gather(table.flows[s])[*group];
      if (total == 0) continue;
      const double share = table.flows[s][i] / groups.unit / total;
      if (share < range.least - groupRatioSlack || share > range.most + groupRatioSlack) {
        reportSeparatedGroup(column, groups, {s, i}, report);
        return;
      }
    }
  }
}

}  // namespace minreflux
