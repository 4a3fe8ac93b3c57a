#include "column/real_start.hpp"

#include <algorithm>
#include <cmath>

#include "properties/flash.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

constexpr int startingLength = 6;

void place(const Flash& flash, std::size_t s, Profile& profile) {
  std::copy(flash.liquid.begin(), flash.liquid.end(), profile.liquid(s));
  std::copy(flash.vapor.begin(), flash.vapor.end(), profile.vapor(s));
  profile.kelvin(s) = flash.kelvin;
}

// Each stage is flashed as half liquid and half vapor, which a light gas cannot spoil.
Convergence startAtConstantAlpha(const RealCascade& real, const StageLayout& layout,
                                 const Setting& setting, const Deadline& deadline,
                                 Profile& profile) {
  const Cascade& cascade = layout.cascade;
  const std::size_t width = cascade.components.size();
  const double reflux = std::max(setting.reflux(), 1.05 * cascade.leastReflux(setting.stages));
  const auto ideal = findSteadyState(cascade, reflux, setting.stages, deadline);
  if (!ideal) return Convergence::unconverged;

  profile = Profile(layout.last() + 1, width);
  const std::size_t skipped = cascade.condenserStages() == 0 ? 1 : 0;
  std::optional<Flash> flash;
  std::vector<double> z(width);
  for (std::size_t s = skipped; s <= layout.last(); ++s) {
    for (std::size_t i = 0, at = (s - skipped) * width; i < width; ++i, ++at)
      z[i] = (ideal->liquid[at] + ideal->vapor[at]) / 2;
    flash = halfBoiled(real.properties, z, layout.pressures[s], flash ? &*flash : nullptr);
    if (!flash) return Convergence::nearCritical;
    place(*flash, s, profile);
  }
  if (const Cascade::Connection& distillate = cascade.connections.front(); distillate.q > 0) {
    z = fractionsOf(ideal->product(cascade, 0));
    flash = flashAtQ(real.properties, z, layout.pressures[0], distillate.q);
    if (!flash) {
      return boilingLiquid(real.properties, z, layout.pressures[0]) ? Convergence::lightGas
                                                                    : Convergence::nearCritical;
    }
    place(*flash, 0, profile);
  }
  for (std::size_t k = 0; k < cascade.sections(); ++k) {
    for (std::size_t s = layout.stageOf[k] + 1; s <= layout.stageOf[k + 1]; ++s)
      profile.up(s) = cascade.flowsIn(k, reflux).vapor;
  }
  return Convergence::converged;
}

// For a start so far off that its flows collapse, as in a mixture that boils over hundreds of
// kelvin. Each stage is given the heat that it lacks, and that is then taken away by degrees.
Convergence easeIn(const RealCascade& real, StageLayout layout, Profile& profile,
                   const Deadline& deadline) {
  constexpr double leastStride = 1.0 / 128;
  RealEquations equations(real, layout, deadline);
  if (!equations.startAt(profile)) return Convergence::nearCritical;
  const std::vector<double> inflows = layout.inflows;
  std::vector<double> lacking(layout.last());
  for (std::size_t s = 1; s < layout.last(); ++s) lacking[s] = -equations.heatGained(s);

  Convergence ended = Convergence::converged;
  for (double left = 1, stride = 0.25; left > 0 && stride >= leastStride;) {
    const double next = std::max(0.0, left - stride);
    for (std::size_t s = 1; s < layout.last(); ++s) {
      const std::size_t at = s * (profile.width() + 1) + profile.width();
      layout.inflows[at] = inflows[at] + next * lacking[s];
    }
    ended = equations.relaxFrom(profile, {.steps = 60, .exact = false});
    stride *= ended == Convergence::converged ? 1.5 : 0.25;
    if (ended != Convergence::converged) continue;
    profile = equations.profile();
    left = next;
  }
  return ended;
}

}  // namespace

Convergence growProfile(const RealCascade& real, const Setting& setting, double growth,
                        const Deadline& deadline, Profile& profile) {
  // Each length is the next one over `growth`, so that no step is wasted on a few more stages.
  std::vector<StageCounts> lengths{setting.stages};
  while (*std::max_element(lengths.back().begin(), lengths.back().end()) > startingLength) {
    for (int& count : lengths.emplace_back(StageCounts(lengths.back()))) {
      if (count > startingLength) count = static_cast<int>(std::ceil(count / growth));
    }
  }
  Setting shorter{setting.flows, lengths.back()};
  Convergence ended =
      startAtConstantAlpha(real, StageLayout(real, shorter), shorter, deadline, profile);
  for (double timeStep = 10; ended == Convergence::converged; timeStep = 1e3) {
    const StageLayout layout(real, shorter);
    RealEquations equations(real, layout, deadline);
    layout.balanceFlows(profile);
    ended = equations.relaxFrom(profile, {.firstTimeStep = timeStep, .steps = 300, .exact = false});
    if (ended == Convergence::dry) {
      ended = easeIn(real, layout, profile, deadline);
    } else {
      profile = equations.profile();
    }
    lengths.pop_back();
    if (lengths.empty()) break;
    profile = profile.restaged(shorter.stages, lengths.back());
    shorter.stages = lengths.back();
  }
  return ended;
}

}  // namespace minreflux
