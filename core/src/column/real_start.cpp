#include "column/real_start.hpp"

#include <algorithm>
#include <cmath>

#include "column/alpha_equations.hpp"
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
Convergence startAtConstantAlpha(const StagePlan& plan, const PropertyModel& properties,
                                 const Deadline& deadline, Profile& profile) {
  const ColumnLayout& layout = plan.layout;
  const std::size_t width = layout.width();
  StagePlan flowing = plan;
  flowing.reflux = std::max(plan.reflux, 1.05 * plan.leastReflux());
  const auto ideal = findSteadyState(flowing, deadline);
  if (!ideal) return Convergence::unconverged;

  profile = Profile(plan.last() + 1, width);
  const std::size_t skipped = layout.hasPartialCondenser() ? 0 : 1;
  std::optional<Flash> flash;
  std::vector<double> z(width);
  for (std::size_t s = skipped; s <= plan.last(); ++s) {
    for (std::size_t i = 0, at = (s - skipped) * width; i < width; ++i, ++at)
      z[i] = (ideal->liquid[at] + ideal->vapor[at]) / 2;
    flash = halfBoiled(properties, z, plan.pressureAt(s), flash ? &*flash : nullptr);
    if (!flash) return Convergence::nearCritical;
    place(*flash, s, profile);
  }
  if (const double q = layout.connections.front().q; q > 0) {
    std::copy_n(ideal->products(flowing).data(), width, z.begin());
    normalize(z.data(), width);
    flash = flashAtQ(properties, z, plan.pressureAt(0), q);
    if (!flash) {
      return boilingLiquid(properties, z, plan.pressureAt(0)) ? Convergence::lightGas
                                                              : Convergence::nearCritical;
    }
    place(*flash, 0, profile);
  }
  for (std::size_t k = 0; k < layout.sections(); ++k) {
    const double vapor = plan.flowsIn(k, flowing.reflux).vapor;
    for (std::size_t s = plan.stageOf(k) + 1; s <= plan.stageOf(k + 1); ++s) profile.up(s) = vapor;
  }
  return Convergence::converged;
}

// For a start so far off that its flows collapse, as in a mixture that boils over hundreds of
// kelvin. Each stage is given the heat that it lacks, and that is then taken away by degrees.
Convergence easeIn(RealPlan plan, Profile& profile, const Deadline& deadline) {
  constexpr double leastStride = 1.0 / 128;
  RealEquations equations(plan, deadline);
  if (!equations.startAt(profile)) return Convergence::nearCritical;
  const std::vector<double> inflows = plan.inflows;
  std::vector<double> lacking(plan.last());
  for (std::size_t s = 1; s < plan.last(); ++s) lacking[s] = -equations.heatGained(s);

  Convergence ended = Convergence::converged;
  for (double left = 1, stride = 0.25; left > 0 && stride >= leastStride;) {
    const double next = std::max(0.0, left - stride);
    for (std::size_t s = 1; s < plan.last(); ++s) {
      const std::size_t at = s * (profile.width() + 1) + profile.width();
      plan.inflows[at] = inflows[at] + next * lacking[s];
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

Convergence growProfile(const RealPlan& wanted, double growth, const Deadline& deadline,
                        Profile& profile) {
  // Each length is the next one over `growth`, so that no step is wasted on a few more stages.
  std::vector<StageCounts> lengths{wanted.stages};
  while (*std::max_element(lengths.back().begin(), lengths.back().end()) > startingLength) {
    for (int& count : lengths.emplace_back(StageCounts(lengths.back()))) {
      if (count > startingLength) count = static_cast<int>(std::ceil(count / growth));
    }
  }
  StagePlan shorter = static_cast<const StagePlan&>(wanted);
  shorter.stages = lengths.back();
  Convergence ended = startAtConstantAlpha(shorter, wanted.inputs.properties, deadline, profile);
  for (double timeStep = 10; ended == Convergence::converged; timeStep = 1e3) {
    const RealPlan plan(wanted.inputs, shorter);
    RealEquations equations(plan, deadline);
    plan.balanceFlows(profile);
    ended = equations.relaxFrom(profile, {.firstTimeStep = timeStep, .steps = 300, .exact = false});
    if (ended == Convergence::dry) {
      ended = easeIn(plan, profile, deadline);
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
