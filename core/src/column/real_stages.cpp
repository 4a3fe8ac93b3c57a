#include "column/real_stages.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "column/restaging.hpp"
#include "support/numbers.hpp"

namespace minreflux {

void Profile::place(std::size_t s, const Flash& flash) {
  std::copy(flash.liquid.begin(), flash.liquid.end(), liquid(s));
  std::copy(flash.vapor.begin(), flash.vapor.end(), vapor(s));
  std::copy(flash.vapor.begin(), flash.vapor.end(), equilibrium(s));
  kelvin(s) = flash.kelvin;
}

void Profile::add(const Profile& change, double share) {
  for (std::size_t at = 0; at < values_.size(); ++at) values_[at] += share * change.values_[at];
}

void Profile::advance(const Profile& change, double share) {
  constexpr double justPast = 1e-6;
  const double before = saturation();
  // The enthalpies may come out wrong, but are found anew from the rest.
  for (std::size_t at = 0; at < values_.size(); ++at)
    values_[at] = std::max(values_[at] + share * change.values_[at], 0.1 * values_[at]);
  for (std::size_t s = 0; s < stages(); ++s) {
    normalize(liquid(s), width_);
    normalize(vapor(s), width_);
    if (hasMurphree()) normalize(equilibrium(s), width_);
  }
  // The slopes on one side of a kink say nothing of the other.
  for (const double kink : {1.0, 2.0}) {
    if (before < kink) saturation() = std::min(saturation(), kink + justPast);
    if (before > kink) saturation() = std::max(saturation(), kink - justPast);
  }
}

double Profile::sizeFrom(const Profile& from) const {
  constexpr double smallFlow = 0.01;
  if (!std::isfinite(sum(values_))) return infinity;
  double size = 0;
  for (std::size_t s = 0; s < stages(); ++s) {
    size = std::max({size, largestOf(liquid(s), width_), largestOf(vapor(s), width_),
                     10 * std::abs(kelvin(s)) / from.kelvin(s)});
    if (hasMurphree()) size = std::max(size, largestOf(equilibrium(s), width_));
    size =
        std::max({size, -down(s) / (from.down(s) + smallFlow), -up(s) / (from.up(s) + smallFlow)});
  }
  return size;
}

double Profile::leastFlow() const {
  double least = infinity;
  for (std::size_t s = 1; s < stages(); ++s) least = std::min({least, down(s), up(s)});
  return least;
}

Profile Profile::restaged(const StageCounts& before, const StageCounts& after) const {
  const std::vector<std::size_t> sources = restaging(liquid(1), width_, stride_, before, after);
  Profile other(sources.size() + 1, width_, hasMurphree());
  std::copy_n(liquid(0), stride_, other.liquid(0));
  for (std::size_t s = 0; s < sources.size(); ++s)
    std::copy_n(liquid(sources[s] + 1), stride_, other.liquid(s + 1));
  return other;
}

RealPlan::RealPlan(const RealInputs& given, StagePlan plan)
    : StagePlan(std::move(plan)),
      inputs(given),
      inflows((last() + 1) * (layout.width() + 1)),
      vaporFed(hasMurphree() ? inflows.size() : 0),
      liquidDrawn(last() + 1),
      vaporDrawn(last() + 1),
      boiled(last() + 1) {
  const std::size_t width = layout.width();
  for (std::size_t n = 0; n < layout.connections.size(); ++n) {
    const ColumnLayout::Connection& stream = layout.connections[n];
    const std::size_t s = stageOf(n);
    double* inflow = &inflows[s * (width + 1)];
    const double factor = isFeed(stream.kind) ? feedFactor(n) : 1;
    inflow[width] += factor * inputs.heats[n];
    boiled[s] += inputs.boiled[n];
    for (std::size_t i = 0; i < width && isFeed(stream.kind); ++i)
      inflow[i] += factor * stream.flows[i];
    for (std::size_t i = 0; i < width && isFeed(stream.kind) && hasMurphree(); ++i) {
      vaporFed[s * (width + 1) + i] += factor * inputs.vapors[n][i];
      vaporFed[s * (width + 1) + width] += factor * inputs.vapors[n][i];
    }
    if (!isProduct(stream.kind) || isEnd(stream.kind)) continue;
    liquidDrawn[s] += stream.q * totals[n];
    vaporDrawn[s] += (1 - stream.q) * totals[n];
  }
}

RealPlan RealPlan::withStages(StageCounts other) const {
  StagePlan restaged = static_cast<const StagePlan&>(*this);
  restaged.stages = std::move(other);
  RealPlan plan(inputs, std::move(restaged));
  plan.holdsRatio = holdsRatio;
  return plan;
}

void RealPlan::balanceFlows(Profile& profile) const {
  constexpr double little = 1e-7;
  const std::size_t width = profile.width();
  const Ends& ends = layout.ends;
  std::vector<double> drawn(last() + 1);  // less what is fed
  for (std::size_t s = 1; s <= last(); ++s) {
    const double* inflow = &inflows[s * (width + 1)];
    drawn[s] = liquidDrawn[s] + vaporDrawn[s] - std::accumulate(inflow, inflow + width, 0.0);
  }

  double rising = totals.front();
  if (ends.reboiler) {
    profile.down(0) = refluxFlow();
  } else if (ends.condenser && !holdsRatio) {
    profile.down(0) = std::max(profile.up(1) - rising, 0.01 * rising);
  } else {
    rising = std::max(little, std::min(profile.up(1) / (reflux + 1), -sum(drawn) - little));
    profile.down(0) = reflux * rising;
  }
  profile.up(0) = rising;
  profile.up(1) = profile.down(0) + rising;
  for (std::size_t s = 1; s < last(); ++s) {
    rising += drawn[s];
    profile.up(s + 1) = std::max(profile.up(s + 1), std::max(0.0, rising) + little);
    profile.down(s) = profile.up(s + 1) - rising;
  }
  profile.down(last()) = ends.reboiler ? totals.back() : std::max(little, -rising - drawn.back());
}

}  // namespace minreflux
