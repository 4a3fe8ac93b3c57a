#include "column/real_run.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "support/numbers.hpp"

namespace minreflux {
namespace {

// A search keeps this much more in every flow than it thinks, since their slopes are not exact; and
// one step leaves this share of it.
constexpr double flowMargin = 1e-6;
constexpr double flowKept = 0.03;

}  // namespace

RealRun::RealRun(const Knobs& knobs, Setting setting, const RealPlan& plan,
                 RealEquations& equations)
    : ColumnRun(std::move(setting), plan),
      heatUnit_(plan.inputs.heatUnit),
      profile_(equations.profile()) {
  const Ends& ends = plan.layout.ends;
  const std::size_t heat = profile_.width();
  if (ends.condenser) condenser_ = equations.gained(0, heat);
  if (ends.reboiler) {
    reboiler_ = -equations.gained(plan.last(), heat);
  } else {
    plan_.totals.front() = profile_.up(plan.drawnFrom(0));
    plan_.totals.back() = profile_.down(plan.last());
    plan_.reflux = ends.condenser ? profile_.down(0) / profile_.up(0) : 0;
  }
  products_ = productsOf(profile_);
  equations.factor(slopeTimeStep);
  findSlopes(knobs, equations);
  findStageSlopes(equations);
}

Eigen::VectorXd RealRun::productsOf(const Profile& profile) const {
  Eigen::VectorXd flows(indexOf(plan_.layout.products.size() * profile.width()));
  Eigen::Index at = 0;
  for (const std::size_t n : plan_.layout.products) {
    for (std::size_t i = 0; i < profile.width(); ++i)
      flows(at++) = plan_.totals[n] * drawn(profile, n, i);
  }
  return flows;
}

Eigen::VectorXd RealRun::productsChangedBy(const Profile& change) const {
  const Eigen::Index width = indexOf(profile_.width());
  Eigen::VectorXd flows = productsOf(change);
  for (Eigen::Index i = 0; i < width && profile_.vents(); ++i) {
    flows(i) +=
        change.saturation() * profile_.up(0) * (profile_.vapor(0)[i] - profile_.liquid(0)[i]);
  }
  if (plan_.layout.ends.setTotals()) return flows;
  flows.head(width) += change.up(1) / plan_.totals.front() * products_.head(width);
  flows.tail(width) += change.down(plan_.last()) / plan_.totals.back() * products_.tail(width);
  return flows;
}

// A knob moves a flow that an end holds, a sidedraw or a feed, and with that the products' totals.
void RealRun::findSlopes(const Knobs& knobs, const RealEquations& equations) {
  const std::vector<std::size_t>& products = plan_.layout.products;
  const std::size_t width = profile_.width();
  const Ends& ends = plan_.layout.ends;
  productSlopes_.resize(products_.size(), knobs.size());
  for (Eigen::Index a = 0; a < knobs.size(); ++a) {
    std::vector<double> inflows = equations.noInflows();
    if (const auto n = plan_.layout.freeFeed; n && a == knobs.costly())
      equations.addFeed(*n, plan_.stageOf(*n), &inflows[equations.rowOf(plan_.stageOf(*n))]);
    if (ends.condenser)
      inflows[width] = (ends.reboiler ? knobs.sections.front().liquid : knobs.totals[0]).slope(a);
    if (ends.reboiler)
      inflows[equations.rowOf(plan_.last()) + width] = knobs.totals.back().slope(a);
    for (std::size_t p = 1; p + 1 < products.size(); ++p) {
      const std::size_t n = products[p];
      for (std::size_t i = 0; i <= width; ++i)
        inflows[equations.rowOf(plan_.stageOf(n)) + i] -=
            knobs.totals[n].slope(a) * drawn(profile_, n, i);
    }
    auto slopes = productSlopes_.col(a);
    slopes = productsChangedBy(directions_.emplace_back(equations.responseTo(std::move(inflows))));
    for (std::size_t p = 0; p < products.size(); ++p) {
      if (!ends.setTotals() && isEnd(plan_.layout.connections[products[p]].kind)) continue;
      const double share = knobs.totals[products[p]].slope(a) / plan_.totals[products[p]];
      slopes.segment(indexOf(p * width), indexOf(width)) +=
          share * products_.segment(indexOf(p * width), indexOf(width));
    }
  }
}

// A copy of a stage leaves the two of them out of balance by L Δℓ, in opposite ways. That is a
// small change only where the profile is flat, so those stages count most.
void RealRun::findStageSlopes(const RealEquations& equations) {
  const std::size_t width = profile_.width();
  stageSlopes_.setZero(products_.size(), indexOf(setting_.stages.size()));
  const auto stepAt = [&](std::size_t s, std::size_t i) {
    return profile_.liquid(s)[i] - profile_.liquid(s - 1)[i];
  };
  for (std::size_t k = 0; k < setting_.stages.size(); ++k) {
    if (setting_.stages[k] == 0 || plan_.layout.hasFixedLength(k)) continue;
    std::vector<double> weights;
    for (std::size_t s = plan_.stageOf(k) + 1; s <= plan_.stageOf(k + 1); ++s) {
      double roughness = 1e-24;
      for (std::size_t i = 0; i < width; ++i) roughness += stepAt(s, i) * stepAt(s, i);
      weights.push_back(1 / roughness);
    }
    normalize(weights.data(), weights.size());
    std::vector<double> inflows = equations.noInflows();
    std::vector<double> entering(width + 1);
    for (std::size_t n = 0, s = plan_.stageOf(k) + 1; n < weights.size(); ++n, ++s) {
      for (std::size_t i = 0; i <= width; ++i) {
        const double moved = weights[n] * profile_.down(s - 1) * stepAt(s, i);
        inflows[equations.rowOf(s) + i] += moved;
        inflows[equations.rowOf(s - 1) + i] -= moved;
        entering[i] = -moved / profile_.up(s);
      }
      equations.addEntering(s - 1, entering.data(), &inflows[equations.rowOf(s - 1)]);
    }
    for (const std::size_t s : {std::size_t{0}, plan_.last()}) {
      if (!equations.balancesHeat(s)) inflows[equations.rowOf(s) + width] = 0;
    }
    stageSlopes_.col(indexOf(k)) = productsChangedBy(equations.responseTo(std::move(inflows)));
  }
}

Affine RealRun::reboilerDuty() const {
  const std::size_t s = plan_.last();
  const std::size_t heat = profile_.width();
  const auto carried = [&](const Profile& flows, const Profile& phases) {
    return flows.up(s) * phases.vapor(s)[heat] + flows.down(s) * phases.liquid(s)[heat] -
           flows.down(s - 1) * phases.liquid(s - 1)[heat];
  };
  return tangent(reboiler_, [&](const Profile& along) {
    return carried(along, profile_) + carried(profile_, along);
  });
}

std::array<std::size_t, 2> RealRun::leanestIn(std::size_t section) const {
  std::size_t vapor = plan_.stageOf(section) + 1;
  std::size_t liquid = plan_.stageOf(section);
  for (std::size_t s = vapor; s <= plan_.stageOf(section + 1); ++s) {
    if (profile_.up(s) < profile_.up(vapor)) vapor = s;
    if (profile_.down(s - 1) < profile_.down(liquid)) liquid = s - 1;
  }
  return {vapor, liquid};
}

SectionFlows<Affine> RealRun::leastFlowsIn(std::size_t section) const {
  const std::array<std::size_t, 2> leanest = leanestIn(section);
  const std::size_t vapor = leanest[0];
  const std::size_t liquid = leanest[1];
  const auto spare = [](double flow) { return (1 - flowKept) * flow - flowMargin; };
  return {
      tangent(spare(profile_.up(vapor)), [&](const Profile& it) { return it.up(vapor); }),
      tangent(spare(profile_.down(liquid)), [&](const Profile& it) { return it.down(liquid); })};
}

Profile RealRun::onProfile(const RunWeights& weights) const {
  const std::size_t width = profile_.width();
  const std::size_t last = plan_.last();
  const Ends& ends = plan_.layout.ends;
  Profile on = profile_.zeros();
  const double* weight = weights.products.data();
  for (const std::size_t n : plan_.layout.products) {
    const double q = liquidShareOf(n);
    const std::size_t s = plan_.drawnFrom(n);
    for (std::size_t i = 0; i < width; ++i, ++weight) {
      on.liquid(s)[i] += *weight * plan_.totals[n] * q;
      on.vapor(s)[i] += *weight * plan_.totals[n] * (1 - q);
      if (n == 0 && profile_.vents())
        on.saturation() +=
            *weight * plan_.totals[n] * (profile_.vapor(0)[i] - profile_.liquid(0)[i]);
      if (!ends.setTotals() && isEnd(plan_.layout.connections[n].kind))
        (n == 0 ? on.up(s) : on.down(s)) += *weight * drawn(profile_, n, i);
    }
  }
  on.up(1) += weights.topVapor;
  if (ends.least() == Least::reflux) on.down(0) += weights.cost;
  const double onDuty = ends.least() == Least::reboilerDuty ? weights.cost : 0;
  on.up(last) += onDuty * profile_.vapor(last)[width];
  on.vapor(last)[width] += onDuty * profile_.up(last);
  for (const std::size_t s : {last - 1, last}) {
    const double leaving = s == last ? onDuty : -onDuty;
    on.down(s) += leaving * profile_.liquid(s)[width];
    on.liquid(s)[width] += leaving * profile_.down(s);
  }
  for (std::size_t k = 0; k < setting_.stages.size(); ++k) {
    if (setting_.stages[k] == 0) continue;
    const auto [vapor, liquid] = leanestIn(k);
    on.up(vapor) += (1 - flowKept) * weights.sectionFlows[k].vapor;
    on.down(liquid) += (1 - flowKept) * weights.sectionFlows[k].liquid;
  }
  return on;
}

Profile RealRun::predicted(const Setting& other) const {
  Profile change = profile_.zeros();
  for (std::size_t a = 0; a < directions_.size(); ++a)
    change.add(directions_[a], other.values(indexOf(a)) - setting_.values(indexOf(a)));
  Profile profile = profile_;
  const double size = change.sizeFrom(profile_);
  if (std::isfinite(size)) profile.advance(change, std::min(1.0, largestPrediction / size));
  // The flows are near linear however far the compositions move.
  for (std::size_t s = 0; s < profile.stages() && size > largestPrediction; ++s) {
    profile.up(s) = plan_.layout.ends.areFitted()
                        ? profile_.up(s) * other.values(0) / setting_.values(0)
                        : std::max(0.1 * profile_.up(s), profile_.up(s) + change.up(s));
  }
  return other.stages == setting_.stages ? profile
                                         : profile.restaged(setting_.stages, other.stages);
}

void RealRun::describeStages(Simulation& simulation) const {
  const ColumnLayout& layout = plan_.layout;
  const double feed = layout.table.totalFeed;
  for (std::size_t s = 1; s < profile_.stages(); ++s) {
    simulation.profile.push_back({layout.inCaseOrder(profile_.liquid(s)),
                                  layout.inCaseOrder(profile_.vapor(s)), feed * profile_.down(s),
                                  feed * profile_.up(s), profile_.kelvin(s), plan_.pressureAt(s)});
  }
  for (std::size_t n = 0; n < layout.connections.size(); ++n) {
    if (isFeed(layout.connections[n].kind)) continue;
    simulation.streamStates[layout.connections[n].stream].temperature =
        profile_.kelvin(plan_.drawnFrom(n));
  }
  StreamState& distillate = simulation.streamStates.front();
  distillate.q = liquidShareOf(0);
  if (layout.column.streams.front().temperature && distillate.q < 1) {
    distillate.vaporFlows =
        layout.inCaseOrder(profile_.vapor(0), feed * (1 - distillate.q) * plan_.totals.front());
  }
  simulation.model = layout.column.model.value_or(Model::constantAlpha);
  simulation.duties.reset();
  if (!layout.column.molPerSecond) return;
  const double kilowatts = feed * *layout.column.molPerSecond * heatUnit_ / 1000;
  simulation.duties = {kilowatts * condenser_, kilowatts * reboiler_};
  for (std::size_t n = 0; n < layout.connections.size(); ++n) {
    const ColumnLayout::Connection& stream = layout.connections[n];
    if (!isExchanger(stream.kind)) continue;
    const std::size_t s = plan_.stageOf(n);
    const double latent =
        profile_.vapor(s)[profile_.width()] - profile_.liquid(s)[profile_.width()];
    simulation.streamStates[stream.stream].duty =
        layout.column.streams[stream.stream].duty.value_or(kilowatts * stream.boiled * latent);
  }
}

}  // namespace minreflux
