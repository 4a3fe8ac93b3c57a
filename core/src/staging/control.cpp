#include "staging/control.hpp"

#include <algorithm>
#include <cmath>

#include "diagrams/pinch_zones.hpp"
#include "stage_search/minimum_slopes.hpp"

namespace minreflux {
namespace {

// A pinch controls if the worth rises by this much within its central half.
constexpr double riseOfPinch = 1.0 / 3;
constexpr double leastShareNamed = 0.1;
// Of the top vapor: a reboiler that needs less has no slopes in percent.
constexpr double idleReboiler = 1e-3;

// A stream has the rise of the worth from the pinch above it to the pinch below.
std::vector<Control> controlsByWorth(const StagePlan& plan, const std::vector<PinchZone>& zones,
                                     const std::vector<double>& worth) {
  const auto rise = [&](int from, int to) {
    return worth[static_cast<std::size_t>(to)] - worth[static_cast<std::size_t>(from)];
  };
  std::vector<Control> controls;
  int above = 0;
  for (std::size_t k = 0; k < plan.stages.size(); ++k) {
    const int first = static_cast<int>(plan.stageOf(k));
    PinchZone cut{k, first + (plan.stages[k] + 1) / 2, first + (plan.stages[k] + 1) / 2};
    double most = riseOfPinch;
    for (const PinchZone& zone : zones) {
      if (zone.section != k) continue;
      const int quarter = (zone.last - zone.first) / 4;
      const double within = rise(zone.first + quarter, zone.last - quarter);
      if (within > most) {
        most = within;
        cut = zone;
      } else if (zone.flattest && most == riseOfPinch) {
        cut.first = cut.last = (zone.first + zone.last) / 2;
      }
    }
    if (most > riseOfPinch)
      controls.push_back({{.kind = BoundKind::section, .section = k}, rise(cut.first, cut.last)});
    const ColumnLayout::Connection& stream = plan.layout.connections[k];
    if (k > 0) {
      const BoundKind kind = isProduct(stream.kind) ? BoundKind::sidedraw : BoundKind::feed;
      controls.push_back({{.kind = kind, .stream = stream.stream}, rise(above, cut.first)});
    }
    above = cut.last;
  }
  return controls;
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
  if (cost < idleReboiler * run.setting().values(0)) return std::nullopt;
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
  std::vector<double> worth{0};
  for (Stage& stage : result.profile)
    stage.worth = worth.emplace_back(0 - slopes->cost.heat[worth.size()]);
  result.sensitivity = sensitivityOf(search, run, *slopes);

  std::vector<Control>& controls = result.controlling = dryControls(*slopes);
  const bool pinched = controls.empty();
  if (pinched) controls = controlsByWorth(run.plan(), result.pinches, worth);
  std::stable_sort(controls.begin(), controls.end(),
                   [](const Control& a, const Control& b) { return a.share > b.share; });
  while (controls.size() > 1 && controls.back().share < leastShareNamed) controls.pop_back();
  const auto [light, heavy] = keysOf(slopes->cost.volatility);
  const std::vector<std::size_t>& components = run.plan().layout.components;
  for (Control& control : controls) {
    control.reflux = result.reflux;
    control.share = std::clamp(control.share, 0.0, 1.0);
    if (pinched && light != heavy) control.between = {components[light], components[heavy]};
  }
}

}  // namespace minreflux
