#include "staging/control.hpp"

#include <algorithm>
#include <cmath>

#include "diagrams/pinch_zones.hpp"
#include "stage_search/minimum_slopes.hpp"

namespace minreflux {
namespace {

// A pinch inside a section controls where the worth rises fastest this many stages or more from its
// streams, by this much in all, and the profile there is within some times of its slowest.
constexpr std::size_t stagesInside = 2;
constexpr double riseOfPinch = 1.0 / 3;
constexpr double timesTheSlowest = 10;
constexpr double leastShareNamed = 0.1;
// Of the top vapor: a reboiler that needs less has no slopes in percent.
constexpr double idleReboiler = 1e-3;

// Stages, counted from 1 at the top, as the list of worth has them.
struct Stretch {
  std::size_t from;
  std::size_t to;
};

std::optional<Stretch> controllingPinchIn(Stretch section, const std::vector<Stage>& profile,
                                          const std::vector<double>& worth) {
  const auto riseTo = [&](std::size_t s) { return worth[s] - worth[s - 1]; };
  double slowest = infinity;
  for (std::size_t s = std::max<std::size_t>(section.from + 1, 2); s <= section.to; ++s)
    slowest = std::min(slowest, changeTo(profile, s));
  std::optional<Stretch> best;
  double most = riseOfPinch;
  for (std::size_t s = section.from + 1 + stagesInside; s + stagesInside <= section.to; ++s) {
    if (riseTo(s) < riseTo(s - 1) || riseTo(s) <= riseTo(s + 1) ||
        changeTo(profile, s) > std::max(timesTheSlowest * slowest, levelChange))
      continue;
    Stretch bump{s - 1, s};
    while (bump.from > section.from && riseTo(bump.from) <= riseTo(bump.from + 1)) --bump.from;
    while (bump.to < section.to && riseTo(bump.to + 1) <= riseTo(bump.to)) ++bump.to;
    if (worth[bump.to] - worth[bump.from] <= most) continue;
    most = worth[bump.to] - worth[bump.from];
    best = bump;
  }
  return best;
}

// A stream has the rise of the worth from the flattest run above it to that below. A section that
// controls keeps the rise around its own pinch.
std::vector<Control> controlsByWorth(const StagePlan& plan, const LeastVapor& run,
                                     const std::vector<double>& worth) {
  std::vector<Control> controls;
  std::size_t above = 0;
  for (std::size_t k = 0; k < plan.stages.size(); ++k) {
    const Stretch section{plan.stageOf(k), plan.stageOf(k + 1)};
    std::size_t middle =
        flattestStageOf(k, run.pinches).value_or((section.from + section.to + 1) / 2);
    // A stream at an end with no exchanger has the rise past that end too.
    if (plan.layout.hasFixedLength(k)) middle = k == 0 ? 0 : section.to + 1;
    const std::optional<Stretch> pinch = controllingPinchIn(section, run.profile, worth);
    const Stretch cut = pinch.value_or(Stretch{middle, middle});
    if (pinch)
      controls.push_back(
          {{.kind = BoundKind::section, .section = k}, worth[cut.to] - worth[cut.from]});
    const ColumnLayout::Connection& stream = plan.layout.connections[k];
    const BoundKind kind = isProduct(stream.kind) ? BoundKind::sidedraw : BoundKind::feed;
    if (k > 0)
      controls.push_back({{.kind = kind, .stream = stream.stream}, worth[cut.from] - worth[above]});
    above = cut.to;
  }
  return controls;
}

// By stage from 0: what a unit more there would save of what was made least.
std::vector<double> worthOf(const StagePlan& plan, const Influence& onCost) {
  std::vector<double> worth(plan.last() + 1);
  const auto free = plan.layout.freeFeed;
  for (std::size_t s = 1; s < worth.size(); ++s) {
    worth[s] = free ? 1 + onCost.freeFeed[plan.stageOf(*free)] - onCost.freeFeed[s]
               : plan.layout.ends.reboiler ? 0 - onCost.heat[s]
                                           : onCost.heat[s];
  }
  return worth;
}

// Vapor is worth 1 below the pinch and liquid above it, but only on its own way there. This turns
// either into a rise from 0 above the column to 1 below it.
std::vector<double> asRise(const StagePlan& plan, std::vector<double> worth) {
  const ColumnLayout& layout = plan.layout;
  const bool vapor = layout.isDrivenByVapor();
  const std::size_t entry = layout.freeFeed ? plan.stageOf(*layout.freeFeed)
                            : vapor         ? plan.last()
                                            : 0;
  for (std::size_t s = 1; s < worth.size(); ++s)
    worth[s] = vapor ? (s > entry ? 1 : worth[s]) : (s < entry ? 0 : 1 - worth[s]);
  worth.push_back(1);
  return worth;
}

std::vector<Control> dryControls(const MinimumSlopes& slopes) {
  std::vector<Control> controls;
  for (std::size_t k = 0; k < slopes.dryShares.size(); ++k) {
    const auto [vapor, liquid] = slopes.dryShares[k];
    const Phase phase = vapor > liquid ? Phase::vapor : Phase::liquid;
    if (vapor + liquid > 0.5)
      controls.push_back({{.kind = BoundKind::dry, .section = k, .phase = phase}, vapor + liquid});
  }
  return controls;
}

// Of a component whose volatility helps the most, and of one whose volatility hurts the most.
std::array<std::size_t, 2> keysOf(const std::vector<double>& slopes) {
  const auto [least, most] = std::minmax_element(slopes.begin(), slopes.end());
  return {static_cast<std::size_t>(least - slopes.begin()),
          static_cast<std::size_t>(most - slopes.begin())};
}

std::optional<Sensitivity> sensitivityOf(const CaseSearch& search, const ColumnRun& run,
                                         const MinimumSlopes& slopes) {
  const StagePlan& plan = run.plan();
  const double cost = search.model().cost(&run).at(run.setting().values);
  if (!search.ends().freeFeed && cost < idleReboiler * run.setting().values(0)) return std::nullopt;
  const std::vector<double>& ofCost = slopes.cost.volatility;
  const auto [light, heavy] = keysOf(ofCost);
  // Two components have but one relative volatility, which goes by the name of the lighter.
  const std::size_t i = ofCost.size() == 2 || -ofCost[light] >= ofCost[heavy] ? light : heavy;
  const std::vector<double> feedHeats = search.staged().feedHeatSlopes(i);
  const auto slopeOf = [&](const Influence& influence) {
    double slope = influence.volatility[i];
    for (std::size_t n = 0; n < feedHeats.size(); ++n)
      slope += influence.heat[plan.stageOf(n)] * feedHeats[n];
    return slope;
  };
  const bool hasReflux = plan.reflux > idleReboiler;
  return Sensitivity{plan.layout.components[i],
                     hasReflux ? slopeOf(slopes.reflux) / plan.reflux : 0,
                     slopeOf(slopes.cost) / cost};
}

}  // namespace

void explainMinimum(const CaseSearch& search, const ColumnRun& run, LeastVapor& result) {
  result.pinches = pinchZonesOf(result.stages, result.profile);
  const std::optional<MinimumSlopes> slopes = slopesOfMinimum(search.problem(), run);
  if (!slopes) return;
  const std::vector<double> worth = worthOf(run.plan(), slopes->cost);
  for (std::size_t s = 1; s < worth.size(); ++s) result.profile[s - 1].worth = worth[s];
  result.sensitivity = sensitivityOf(search, run, *slopes);

  std::vector<Control>& controls = result.controlling = dryControls(*slopes);
  const bool pinched = controls.empty();
  if (pinched) controls = controlsByWorth(run.plan(), result, asRise(run.plan(), worth));
  std::stable_sort(controls.begin(), controls.end(),
                   [](const Control& a, const Control& b) { return a.share > b.share; });
  while (controls.size() > 1 && controls.back().share < leastShareNamed) controls.pop_back();
  const auto [light, heavy] = keysOf(slopes->cost.volatility);
  const std::vector<std::size_t>& components = run.plan().layout.components;
  for (Control& control : controls) {
    control.reflux = result.reflux;
    control.share = std::clamp(control.share, 0.0, 1.0);
    if (pinched && light != heavy && search.ends().setTotals())
      control.between = {components[light], components[heavy]};
  }
}

}  // namespace minreflux
