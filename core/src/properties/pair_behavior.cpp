#include "properties/pair_behavior.hpp"

#include <algorithm>
#include <cmath>

#include "properties/flash.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

using Liquids = std::array<double, 2>;

// The least d ln a / d ln x, under which a liquid may split at a temperature near this one.
constexpr double nearSplit = 0.1;

std::optional<Flash> bubbleAt(const PropertyModel& pair, double x, double pressure,
                              const Flash* nearby = nullptr) {
  return flashAtQ(pair, {x, 1 - x}, pressure, 1, nearby);
}

bool maySplit(const PropertyModel& pair, double kelvin, double pressure) {
  PhaseState state(2, Detail::compositionSlopes);
  for (int n = 1; n < 20; ++n) {
    const std::array x{n / 20.0, 1 - n / 20.0};
    pair.evaluate(Phase::liquid, x.data(), kelvin, pressure, state);
    if (1 + x[0] * (state.lnPhiByX[0] - state.lnPhiByX[1]) < nearSplit) return true;
  }
  return false;
}

// The widest bridge of the lower hull of the Gibbs energy, refined until both liquids have the
// same activities.
std::optional<Liquids> liquidsAt(const PropertyModel& pair, double kelvin, double pressure) {
  constexpr int half = 80;
  PhaseState state(2, Detail::fugacities);
  const auto lnPhiAt = [&](double x) {
    pair.evaluate(Phase::liquid, std::array{x, 1 - x}.data(), kelvin, pressure, state);
    return Liquids{state.lnPhi[0], state.lnPhi[1]};
  };
  struct Corner {
    int n;
    double x;
    double gibbs;
  };
  std::vector<Corner> hull;
  for (int n = -half; n <= half; ++n) {
    const double x = 1 / (1 + std::exp(-0.1 * n));
    const auto [first, second] = lnPhiAt(x);
    const Corner next{n, x, x * (std::log(x) + first) + (1 - x) * (std::log(1 - x) + second)};
    const auto slopeFrom = [&](const Corner& it) { return (next.gibbs - it.gibbs) / (x - it.x); };
    while (hull.size() > 1 && slopeFrom(hull.back()) < slopeFrom(hull[hull.size() - 2]))
      hull.pop_back();
    hull.push_back(next);
  }
  std::optional<Liquids> liquids;
  for (std::size_t k = 1; k < hull.size(); ++k) {
    const double width = hull[k].x - hull[k - 1].x;
    if (hull[k].n > hull[k - 1].n + 1 && (!liquids || width > (*liquids)[1] - (*liquids)[0]))
      liquids = {hull[k - 1].x, hull[k].x};
  }
  for (int round = 0; liquids && round < 30; ++round) {
    const Liquids lean = lnPhiAt((*liquids)[0]);
    const Liquids rich = lnPhiAt((*liquids)[1]);
    const double first = std::exp(lean[0] - rich[0]);
    const double second = std::exp(lean[1] - rich[1]);
    const double x = (1 - second) / (first - second);
    if (!(x > 0 && first > 1 && first * x <= 1)) break;
    liquids = {x, first * x};
  }
  return liquids;
}

std::optional<std::array<BoilingPair, 2>> gapOf(const PropertyModel& pair, double kelvin,
                                                double pressure) {
  std::optional<std::array<BoilingPair, 2>> gap;
  for (int round = 0; round < 12; ++round) {
    const std::optional<Liquids> liquids = liquidsAt(pair, kelvin, pressure);
    if (!liquids) return std::nullopt;
    // The liquid further from pure has the better known composition.
    const auto [lean, rich] = *liquids;
    const std::optional<Flash> bubble = bubbleAt(pair, lean > 1 - rich ? lean : rich, pressure);
    if (!bubble) return std::nullopt;
    gap = {{{lean, bubble->vapor[0], bubble->kelvin}, {rich, bubble->vapor[0], bubble->kelvin}}};
    if (std::abs(std::exchange(kelvin, bubble->kelvin) - bubble->kelvin) < 0.005) break;
  }
  return gap;
}

double lnAlphaOf(const Flash& flash) { return flash.lnK[0] - flash.lnK[1]; }

// Between a pure liquid and another, where the vapor is `richer` than the liquid or not.
std::optional<PairAzeotrope> azeotropeFrom(const PropertyModel& pair, const Flash& pure, double x,
                                           bool richer) {
  if ((lnAlphaOf(pure) > 0) == richer) return std::nullopt;
  Flash last = pure;
  const auto passed = [&](double share) {
    const double at = pure.liquid[0] + share * (x - pure.liquid[0]);
    last = bubbleAt(pair, at, pure.pressure, &last).value_or(last);
    return -lnAlphaOf(last) * lnAlphaOf(pure);
  };
  whereRising(passed, 0, 1, 16);
  return PairAzeotrope{last.liquid[0], last.kelvin};
}

}  // namespace

PairBehavior behaviorOf(const PropertyModel& pair, bool hasActivity, double pressure) {
  const std::optional<Flash> second = bubbleAt(pair, 0, pressure);
  const std::optional<Flash> first = bubbleAt(pair, 1, pressure);
  PairBehavior behavior;
  if (!first || !second) return behavior;
  const double kelvin = std::min(first->kelvin, second->kelvin);
  if (hasActivity && maySplit(pair, kelvin, pressure)) behavior.gap = gapOf(pair, kelvin, pressure);
  if (!behavior.gap) {
    behavior.azeotrope = azeotropeFrom(pair, *second, 1, lnAlphaOf(*first) > 0);
    return behavior;
  }

  const auto [lean, rich] = *behavior.gap;
  for (const double share : {0.25, 0.5, 0.75}) {
    const double x = lean.x + share * (rich.x - lean.x);
    behavior.splitting =
        std::max(behavior.splitting, splittingOf(pair, {x, 1 - x}, lean.temperature, pressure));
  }
  behavior.azeotrope = lean.y <= lean.x   ? azeotropeFrom(pair, *second, lean.x, false)
                       : rich.y >= rich.x ? azeotropeFrom(pair, *first, rich.x, true)
                                          : PairAzeotrope{lean.y, lean.temperature, true};
  return behavior;
}

std::vector<BoilingPair> boilingCurveOf(const PropertyModel& pair, const PairBehavior& behavior,
                                        double pressure, std::size_t steps) {
  std::vector<BoilingPair> curve;
  std::optional<Flash> flash;
  const auto add = [&](double from, double to, std::size_t first, std::size_t last) {
    for (std::size_t n = first; n <= last; ++n) {
      const double x = from + (to - from) * spaced(n, steps);
      flash = bubbleAt(pair, x, pressure, flash ? &*flash : nullptr);
      if (flash) curve.push_back({x, flash->vapor[0], flash->kelvin});
    }
  };
  if (behavior.gap) {
    const auto [lean, rich] = *behavior.gap;
    add(0, lean.x, 0, steps - 1);
    curve.insert(curve.end(), {lean, rich});
    add(rich.x, 1, 1, steps);
  } else {
    add(0, 1, 0, steps);
  }
  return curve;
}

}  // namespace minreflux
