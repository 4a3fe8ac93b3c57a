#include "diagrams/pinch_zones.hpp"

#include <algorithm>
#include <cmath>

namespace minreflux {
namespace {

// A stage is level if its liquid changes by under some times the least in its section, or by under
// this much in any mole fraction.
constexpr double timesTheFlattest = 3;
constexpr double levelChange = 2e-4;
constexpr int shortestPinched = 4;

double changeBetween(const Stage& above, const Stage& below) {
  double largest = 0;
  for (std::size_t i = 0; i < above.liquid.size(); ++i)
    largest = std::max(largest, std::abs(above.liquid[i] - below.liquid[i]));
  return largest;
}

}  // namespace

std::vector<PinchZone> pinchZonesOf(const std::vector<int>& stages,
                                    const std::vector<Stage>& profile) {
  std::vector<PinchZone> zones;
  int top = 1;
  for (std::size_t k = 0; k < stages.size(); top += stages[k++]) {
    if (stages[k] < shortestPinched) continue;
    // From each stage to the next. A stream mixes into the last one.
    std::vector<double> changes;
    for (auto n = static_cast<std::size_t>(top); static_cast<int>(n) + 2 < top + stages[k]; ++n)
      changes.push_back(changeBetween(profile[n - 1], profile[n]));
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

}  // namespace minreflux
