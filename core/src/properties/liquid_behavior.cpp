#include "properties/liquid_behavior.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "support/numbers.hpp"

namespace minreflux {
namespace {

// The Gibbs energy that a drop gains, over R T.
constexpr double slightGain = 1e-4;
constexpr double clearGain = 0.01;
constexpr int roundsPerDrop = 40;

}  // namespace

Splitting splittingOf(const PropertyModel& model, const std::vector<double>& x, double kelvin,
                      double pressure) {
  const std::size_t width = x.size();
  PhaseState own(width, Detail::fugacities);
  PhaseState other(width, Detail::fugacities);
  model.evaluate(Phase::liquid, x.data(), kelvin, pressure, own);
  double gain = 0;
  for (std::size_t first = 0; first < width; ++first) {
    std::vector<double> drop(width);
    drop[first] = 1;
    double total = 0;
    for (int round = 0; round < roundsPerDrop; ++round) {
      model.evaluate(Phase::liquid, drop.data(), kelvin, pressure, other);
      double distance = 0;
      for (std::size_t i = 0; i < width; ++i) {
        const double amount = x[i] * std::exp(own.lnPhi[i] - other.lnPhi[i]);
        if (drop[i] > 0) distance += drop[i] * std::log(drop[i] / amount);
        drop[i] = amount;
      }
      gain = std::max(gain, -distance);
      const double before = std::exchange(total, normalize(drop.data(), width));
      if (std::abs(total - before) < 0.1 * slightGain) break;
    }
  }
  return gain > clearGain    ? Splitting::clear
         : gain > slightGain ? Splitting::slight
                             : Splitting::none;
}

}  // namespace minreflux
