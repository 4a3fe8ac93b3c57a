#include "column/real_column.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "column/real_run.hpp"

namespace minreflux {
namespace {

constexpr StepControl fromNearby{.firstTimeStep = 1e7, .steps = 35, .growth = 30};
constexpr StepControl fromGrown{.firstTimeStep = 1e4, .steps = 400, .growth = 3};
// Of the stage counts, from one length to the next.
constexpr std::array growths{2.0, 1.3};
// A nearly dry column is approached from this share more top vapor, by strides that are shares of
// what is left.
constexpr double mostMoreVapor = 0.2;
constexpr double leastMoreVapor = 1e-5;
constexpr double longestStride = 0.7;
constexpr double shortestStride = 0.15;

const RealRun& asReal(const ColumnRun& run) { return static_cast<const RealRun&>(run); }

}  // namespace

RealModel::RealModel(const Case& column, FlowTable table, const PropertyModel& properties,
                     const std::vector<FeedLoad>& feeds, double heatUnit)
    : ColumnModel(column, std::move(table)), inputs_{properties, heatUnit} {
  const double feed = layout.table.totalFeed * column.molPerSecond.value_or(1);
  for (const ColumnLayout::Connection& connection : layout.connections) {
    const std::optional<double> duty = column.streams[connection.stream].duty;
    const double heat = duty ? 1000 * *duty / feed
                        : isFeed(connection.kind)
                            ? connection.total * feeds[connection.stream].enthalpy
                            : 0;
    inputs_.heats.push_back(heat / heatUnit);
    inputs_.boiled.push_back(duty ? 0 : connection.boiled);
    for (double& flow : inputs_.vapors.emplace_back(feeds[connection.stream].vapor))
      flow *= connection.total;
  }
}

Affine RealModel::cost(const ColumnRun* nearby) const {
  if (layout.freeFeed) return knobs.totals[*layout.freeFeed];
  if (layout.ends.reboiler)
    return nearby == nullptr ? ColumnModel::cost(nullptr) : asReal(*nearby).reboilerDuty();
  return nearby == nullptr ? knobs.sections.front().liquid : asReal(*nearby).refluxFlow();
}

Affine RealModel::topVapor(const ColumnRun* nearby) const {
  const bool floats = layout.ends.condenser && !layout.ends.reboiler;
  return floats && nearby != nullptr ? asReal(*nearby).topVapor() : knobs.topVapor;
}

double RealModel::costOfReflux(const ColumnRun& run) const { return asReal(run).heatOfReflux(); }

std::vector<SectionFlows<Affine>> RealModel::sectionFlows(const ColumnRun* nearby) const {
  std::vector<SectionFlows<Affine>> flows = knobs.sections;
  // Where gases dissolve, constant molar overflow is no guide at all.
  if (const Affine ample = 0 * knobs.topVapor - -1; !layout.ends.areFitted())
    flows.assign(flows.size(), {ample, ample});
  for (std::size_t k = 0; k < flows.size() && nearby != nullptr; ++k) {
    if (nearby->setting().stages[k] > 0) flows[k] = asReal(*nearby).leastFlowsIn(k);
  }
  return flows;
}

std::vector<Influence> RealModel::influencesOn(const ColumnRun& run,
                                               const std::vector<RunWeights>& sums,
                                               const Deadline& deadline) const {
  const RealRun& real = asReal(run);
  const RealPlan plan(inputs_, run.plan());
  RealEquations equations(plan, deadline);
  equations.startAt(real.profile());
  equations.factor(slopeTimeStep);
  std::vector<Influence> all;
  all.reserve(sums.size());
  for (const RunWeights& weights : sums) {
    Influence& influence = all.emplace_back(equations.influenceOn(real.onProfile(weights)));
    if (layout.ends.least() == Least::reboilerDuty) influence.heat.back() = -weights.cost;
  }
  return all;
}

// A column with next to no flow on some stage runs dry on the way from a cold start, and is reached
// from one with more vapor.
RunPointer RealModel::run(const Setting& setting, const ColumnRun* nearby,
                          const Deadline& deadline) const {
  RunPointer found = solve(setting, planOf(setting), nearby, true, deadline);
  if (found || nearby != nullptr || failure_ != Convergence::dry || knobs.size() == 0) return found;
  const auto with = [&](double more) {
    const Setting wetter{knobs.harder(setting.values, 1 + more), setting.stages};
    return solve(wetter, planOf(wetter), found.get(), !found, deadline);
  };
  double more = mostMoreVapor;
  found = with(more);
  for (double stride = longestStride; found && more > 0 && stride > shortestStride;) {
    const double less = more > leastMoreVapor ? (1 - stride) * more : 0;
    if (RunPointer next = with(less)) {
      found = std::move(next);
      more = less;
    } else {
      stride /= 2;
    }
  }
  failure_ = Convergence::dry;
  return more == 0 ? found : nullptr;
}

RunPointer RealModel::runAt(double reflux, StageCounts stages, const Deadline& deadline) const {
  if (layout.ends.reboiler || !layout.ends.condenser)
    return ColumnModel::runAt(reflux, std::move(stages), deadline);
  const Setting setting = knobs.settingAt(reflux, std::move(stages));
  RealPlan plan = planOf(setting);
  plan.holdsRatio = true;
  plan.reflux = reflux;
  return solve(setting, plan, nullptr, true, deadline);
}

RunPointer RealModel::solve(const Setting& setting, const RealPlan& plan, const ColumnRun* nearby,
                            bool orFromCold, const Deadline& deadline) const {
  RealEquations equations(plan, deadline);
  Profile profile;
  const auto relaxed = [&](StepControl control) {
    plan.balanceFlows(profile);
    return equations.relaxFrom(profile, control);
  };
  Convergence ended = Convergence::unconverged;
  if (nearby != nullptr) {
    profile = asReal(*nearby).predicted(setting);
    ended = relaxed(fromNearby);
  }
  for (const double growth : growths) {
    if (ended == Convergence::converged || !orFromCold || deadline.passed()) break;
    ended = growProfile(plan, growth, deadline, profile);
    if (ended == Convergence::converged) ended = relaxed(fromGrown);
    if (ended != Convergence::unconverged) break;
  }
  if (ended == Convergence::converged)
    return std::make_shared<RealRun>(knobs, setting, plan, equations);
  failure_ = ended;
  return nullptr;
}

}  // namespace minreflux
