#include "column/real_start.hpp"

#include <algorithm>
#include <cmath>

#include "column/alpha_equations.hpp"
#include "properties/flash.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

constexpr int startingLength = 6;

// Of the feed: a start has at least this much of each phase.
constexpr double leastPhase = 1e-3;

// `z` is the distillate.
Convergence startCondenser(const RealPlan& plan, const std::vector<double>& z, Profile& profile) {
  const PropertyModel& properties = plan.inputs.properties;
  const double pressure = plan.pressureAt(0);
  const std::optional<double> kelvin = plan.condenserKelvin();
  std::optional<Flash> flash =
      kelvin ? flashAt(properties, z, *kelvin, pressure)
             : flashAtQ(properties, z, pressure, plan.layout.connections[0].q);
  if (kelvin && flash->q == 0) return Convergence::warmCondenser;
  if (kelvin && flash->q == 1) flash = flashAtKelvin(properties, z, *kelvin, 1);
  if (!flash)
    return boilingLiquid(properties, z, pressure) ? Convergence::lightGas
                                                  : Convergence::nearCritical;
  profile.place(0, *flash);
  if (kelvin) profile.saturation() = flash->q < 1 ? 2 - flash->q : flash->pressure / pressure;
  return Convergence::converged;
}

// Each stage is flashed as half liquid and half vapor, which a light gas cannot spoil.
Convergence startAtConstantAlpha(const RealPlan& plan, const Deadline& deadline, Profile& profile) {
  const PropertyModel& properties = plan.inputs.properties;
  const ColumnLayout& layout = plan.layout;
  const std::size_t width = layout.width();
  StagePlan flowing = static_cast<const StagePlan&>(plan);
  flowing.reflux = std::max(plan.reflux, 1.05 * plan.leastReflux());
  const auto ideal = findSteadyState(flowing, deadline);
  if (!ideal) return Convergence::unconverged;

  const std::size_t skipped = layout.hasPartialCondenser() ? 0 : 1;
  std::optional<Flash> flash;
  std::vector<double> z(width);
  for (std::size_t s = skipped; s <= plan.last(); ++s) {
    for (std::size_t i = 0, at = (s - skipped) * width; i < width; ++i, ++at)
      z[i] = (ideal->liquid[at] + ideal->vapor[at]) / 2;
    flash = halfBoiled(properties, z, plan.pressureAt(s), flash ? &*flash : nullptr);
    if (!flash) return Convergence::nearCritical;
    profile.place(s, *flash);
  }
  for (std::size_t k = 0; k < layout.sections(); ++k) {
    const double vapor = plan.flowsIn(k, flowing.reflux).vapor;
    for (std::size_t s = plan.stageOf(k) + 1; s <= plan.stageOf(k + 1); ++s) profile.up(s) = vapor;
  }
  if (layout.connections.front().q == 0) return Convergence::converged;
  std::copy_n(ideal->products(flowing).data(), width, z.begin());
  return startCondenser(plan, fractionsOf(z), profile);
}

// For a column that lacks an end, where α says little: every stage is a flash of all the feeds.
Convergence startAsOneFlash(const RealPlan& plan, Profile& profile) {
  const PropertyModel& properties = plan.inputs.properties;
  const Ends& ends = plan.layout.ends;
  const std::size_t width = plan.layout.width();
  std::vector<double> z(width + 1);
  for (std::size_t at = 0; at < plan.inflows.size(); ++at) z[at % (width + 1)] += plan.inflows[at];
  const double heat = z.back() * plan.inputs.heatUnit;
  z.pop_back();
  const double fed = normalize(z.data(), width);
  const double pressure = plan.pressureAt(1);

  std::optional<Flash> flash =
      ends.reboiler ? flashAtQ(properties, z, pressure, 1 - plan.totals.front() / fed)
                    : std::nullopt;
  if (!flash) flash = flashAtEnthalpy(properties, z, heat / fed, pressure);
  const double q = std::clamp(flash->q, leastPhase / 1000, 1 - leastPhase / 1000);
  if (q != flash->q)
    flash = flashAtQ(properties, z, pressure, std::clamp(q, leastPhase, 1 - leastPhase));
  if (!flash) return Convergence::dry;
  for (std::size_t s = 0; s <= plan.last(); ++s) {
    profile.place(s, *flash);
    profile.up(s) = (1 - flash->q) * fed;
    profile.down(s) = s > 0 ? flash->q * fed : 0;
  }
  if (ends.reboiler) profile.down(plan.last()) = plan.totals.back();
  if (!ends.condenser) return Convergence::converged;

  profile.up(0) = plan.holdsRatio ? profile.up(1) / (plan.reflux + 1) : plan.totals.front();
  profile.down(0) = plan.holdsRatio ? plan.reflux * profile.up(0)
                                    : std::max(profile.up(1) - profile.up(0), profile.up(0) / 10);
  profile.up(1) = profile.up(0) + profile.down(0);
  return startCondenser(plan, flash->vapor, profile);
}

// For a start so far off that its flows collapse, as in a mixture that boils over hundreds of
// kelvin. Each stage is given the heat that it lacks, and that is then taken away by degrees. In a
// column that lacks an end, so are the components.
Convergence easeIn(RealPlan plan, Profile& profile, const Deadline& deadline) {
  const bool heatOnly = plan.layout.ends.areFitted();
  const double leastStride = heatOnly ? 1.0 / 128 : 1.0 / 4096;
  const std::size_t width = profile.width();
  RealEquations equations(plan, deadline);
  if (!equations.startAt(profile)) return Convergence::nearCritical;
  const std::vector<double> inflows = plan.inflows;
  std::vector<double> lacking(inflows.size());
  for (std::size_t s = plan.drawnFrom(0); s <= plan.last(); ++s) {
    for (std::size_t i = heatOnly ? width : 0; i < width + (equations.balancesHeat(s) ? 1 : 0); ++i)
      lacking[s * (width + 1) + i] = -equations.gained(s, i);
  }

  const StepControl control =
      heatOnly ? StepControl{.steps = 60, .exact = false} : StepControl{1e4, 25, 10, false};
  Convergence ended = Convergence::converged;
  for (double left = 1, stride = heatOnly ? 0.25 : 1; left > 0 && stride >= leastStride;) {
    const double next = std::max(0.0, left - stride);
    for (std::size_t at = 0; at < inflows.size(); ++at)
      plan.inflows[at] = inflows[at] + next * lacking[at];
    ended = equations.relaxFrom(profile, control);
    stride = ended == Convergence::converged ? 1.5 * stride : (heatOnly ? stride : left - next) / 4;
    if (ended != Convergence::converged) continue;
    profile = equations.profile();
    left = next;
  }
  return ended;
}

// Brings a start, or the profile of a shorter column, near the steady state.
Convergence approach(const RealPlan& plan, double timeStep, const Deadline& deadline,
                     Profile& profile) {
  if (!plan.layout.ends.areFitted()) return easeIn(plan, profile, deadline);
  RealEquations equations(plan, deadline);
  plan.balanceFlows(profile);
  const Convergence ended =
      equations.relaxFrom(profile, {.firstTimeStep = timeStep, .steps = 300, .exact = false});
  if (ended == Convergence::dry) return easeIn(plan, profile, deadline);
  profile = equations.profile();
  return ended;
}

}  // namespace

Convergence growProfile(const RealPlan& wanted, double growth, const Deadline& deadline,
                        Profile& profile) {
  // Each length is the next one over `growth`, so that no step is wasted on a few more stages.
  std::vector<StageCounts> lengths{wanted.stages};
  while (longestOf(lengths.back()) > startingLength) {
    for (int& count : lengths.emplace_back(StageCounts(lengths.back()))) {
      if (count > startingLength) count = static_cast<int>(std::ceil(count / growth));
    }
  }
  const RealPlan shortest = wanted.withStages(lengths.back());
  profile = Profile(shortest.last() + 1, wanted.layout.width(), wanted.hasMurphree());
  Convergence ended = wanted.layout.ends.areFitted()
                          ? startAtConstantAlpha(shortest, deadline, profile)
                          : startAsOneFlash(shortest, profile);
  for (double timeStep = 10; ended == Convergence::converged; timeStep = 1e3) {
    const RealPlan plan = wanted.withStages(lengths.back());
    ended = approach(plan, timeStep, deadline, profile);
    lengths.pop_back();
    if (lengths.empty()) break;
    profile = profile.restaged(plan.stages, lengths.back());
  }
  return ended;
}

}  // namespace minreflux
