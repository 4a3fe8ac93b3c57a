#include "diagrams/pinch_zones.hpp"

#include <algorithm>
#include <cmath>

namespace minreflux {
namespace {

// A stage also counts as level if it changes by under some times the least in its section.
constexpr double timesTheFlattest = 3;
constexpr int shortestPinched = 4;

}  // namespace

double changeTo(const std::vector<Stage>& profile, std::size_t stage) {
  const PerComponent& above = profile[stage - 2].liquid;
  double largest = 0;
  for (std::size_t i = 0; i < above.size(); ++i)
    largest = std::max(largest, std::abs(profile[stage - 1].liquid[i] - above[i]));
  return largest;
}

std::vector<PinchZone> pinchZonesOf(const std::vector<int>& stages,
                                    const std::vector<Stage>& profile) {
  std::vector<PinchZone> zones;
  int top = 1;
  for (std::size_t k = 0; k < stages.size(); top += stages[k++]) {
    if (stages[k] < shortestPinched) continue;
    // From each stage to the next. A stream mixes into the last one.
    std::vector<double> changes;
    for (auto n = static_cast<std::size_t>(top); static_cast<int>(n) + 2 < top + stages[k]; ++n)
      changes.push_back(changeTo(profile, n + 1));
    const auto flattest = std::min_element(changes.begin(), changes.end());
    const auto isLevel = [&](double change) {
      return change <= std::max(timesTheFlattest * *flattest, levelChange);
    };
    for (auto from = changes.begin(); from != changes.end();) {
      const auto to = std::find_if_not(from, changes.end(), isLevel);
      if (to != from) {
        zones.push_back({k, top + static_cast<int>(from - changes.begin()),
                         top + static_cast<int>(to - changes.begin()),
                         from <= flattest && flattest < to});
      }
      from = std::find_if(to, changes.end(), isLevel);
    }
  }
  return zones;
}

std::optional<std::size_t> flattestStageOf(std::size_t section,
                                           const std::vector<PinchZone>& zones) {
  for (const PinchZone& zone : zones) {
    if (zone.section == section && zone.flattest) return (zone.first + zone.last) / 2;
  }
  return std::nullopt;
}

}  // namespace minreflux
