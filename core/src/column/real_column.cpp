#include "column/real_column.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "support/numbers.hpp"

namespace minreflux {
namespace {

using Eigen::Index;

// A search keeps this much more in every flow than it thinks, since their slopes are not exact; and
// one step leaves this share of it.
constexpr double flowMargin = 1e-6;
constexpr double flowKept = 0.03;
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

class RealRun final : public ColumnRun {
 public:
  // The equations are large, so all that is wanted of them is taken at once.
  RealRun(const Knobs& knobs, Setting setting, const RealPlan& plan, RealEquations& equations)
      : ColumnRun(std::move(setting), plan),
        heatUnit_(plan.inputs.heatUnit),
        profile_(equations.profile()),
        condenser_(equations.heatGained(0)),
        reboiler_(-equations.heatGained(plan.last())) {
    products_ = productsOf(profile_);
    equations.factor(slopeTimeStep);
    findSlopes(knobs, equations);
    findStageSlopes(equations);
  }

  [[nodiscard]] const Eigen::MatrixXd& productSlopes() const override { return productSlopes_; }
  [[nodiscard]] Response response(const Eigen::VectorXd& weights) const override {
    const Eigen::VectorXd perStage = stageSlopes_.transpose().lazyProduct(weights);
    return {Eigen::MatrixXd::Zero(setting_.values.size(), setting_.values.size()),
            {perStage.begin(), perStage.end()}};
  }
  [[nodiscard]] Affine reboilerDuty() const;
  [[nodiscard]] double heatOfReflux() const {
    return profile_.vapor(1)[profile_.width()] - profile_.liquid(0)[profile_.width()];
  }
  [[nodiscard]] SectionFlows<Affine> leastFlowsIn(std::size_t section) const;
  [[nodiscard]] Profile predicted(const Setting& other) const;
  [[nodiscard]] const Profile& profile() const { return profile_; }
  // The same sum, to first order, as weights on the entries of a profile.
  [[nodiscard]] Profile onProfile(const RunWeights& weights) const;

 private:
  // The stages that send the least vapor into a section, and the least liquid.
  [[nodiscard]] std::array<std::size_t, 2> leanestIn(std::size_t section) const;
  // Of a profile or of a change to one, at the setting's totals.
  [[nodiscard]] Eigen::VectorXd productsOf(const Profile& profile) const;
  // Component i of a product, or past the last its enthalpy.
  [[nodiscard]] double drawn(const Profile& profile, std::size_t connection, std::size_t i) const {
    const double q = plan_.layout.connections[connection].q;
    const std::size_t s = plan_.stageOf(connection);
    return q * profile.liquid(s)[i] + (1 - q) * profile.vapor(s)[i];
  }
  void describeStages(Simulation& simulation) const override;
  void findSlopes(const Knobs& knobs, const RealEquations& equations);
  void findStageSlopes(const RealEquations& equations);

  template <typename Slope>
  [[nodiscard]] Affine tangent(double value, const Slope& slopeAlong) const {
    Affine form{Eigen::VectorXd(setting_.values.size())};
    for (std::size_t a = 0; a < directions_.size(); ++a)
      form.slope(indexOf(a)) = slopeAlong(directions_[a]);
    form.constant = value - form.slope.dot(setting_.values);
    return form;
  }

  double heatUnit_;
  Profile profile_;
  double condenser_;
  double reboiler_;
  std::vector<Profile> directions_;  // the slopes against each knob
  Eigen::MatrixXd productSlopes_;
  Eigen::MatrixXd stageSlopes_;  // of the products, against each section's stages
};

Eigen::VectorXd RealRun::productsOf(const Profile& profile) const {
  Eigen::VectorXd flows(indexOf(plan_.layout.products.size() * profile.width()));
  Index at = 0;
  for (const std::size_t n : plan_.layout.products) {
    for (std::size_t i = 0; i < profile.width(); ++i)
      flows(at++) = plan_.totals[n] * drawn(profile, n, i);
  }
  return flows;
}

// A knob moves the reflux, the bottoms or a sidedraw, and with that its own product's total.
void RealRun::findSlopes(const Knobs& knobs, const RealEquations& equations) {
  const std::vector<std::size_t>& products = plan_.layout.products;
  const std::size_t width = profile_.width();
  productSlopes_.resize(products_.size(), knobs.size());
  for (Index a = 0; a < knobs.size(); ++a) {
    std::vector<double> inflows = equations.noInflows();
    inflows[width] = knobs.sections.front().liquid.slope(a);
    inflows[equations.rowOf(plan_.last()) + width] = knobs.totals.back().slope(a);
    for (std::size_t p = 1; p + 1 < products.size(); ++p) {
      const std::size_t n = products[p];
      for (std::size_t i = 0; i <= width; ++i)
        inflows[equations.rowOf(plan_.stageOf(n)) + i] -=
            knobs.totals[n].slope(a) * drawn(profile_, n, i);
    }
    auto slopes = productSlopes_.col(a);
    slopes = productsOf(directions_.emplace_back(equations.responseTo(std::move(inflows))));
    for (std::size_t p = 0; p < products.size(); ++p) {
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
    if (setting_.stages[k] == 0) continue;
    std::vector<double> weights;
    for (std::size_t s = plan_.stageOf(k) + 1; s <= plan_.stageOf(k + 1); ++s) {
      double roughness = 1e-24;
      for (std::size_t i = 0; i < width; ++i) roughness += stepAt(s, i) * stepAt(s, i);
      weights.push_back(1 / roughness);
    }
    normalize(weights.data(), weights.size());
    std::vector<double> inflows = equations.noInflows();
    for (std::size_t n = 0, s = plan_.stageOf(k) + 1; n < weights.size(); ++n, ++s) {
      for (std::size_t i = 0; i <= width; ++i) {
        const double moved = weights[n] * profile_.down(s - 1) * stepAt(s, i);
        inflows[equations.rowOf(s) + i] += moved;
        inflows[equations.rowOf(s - 1) + i] -= moved;
      }
    }
    inflows[width] = inflows[equations.rowOf(plan_.last()) + width] = 0;
    stageSlopes_.col(indexOf(k)) = productsOf(equations.responseTo(std::move(inflows)));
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
  Profile on(profile_.stages(), width);
  const double* weight = weights.products.data();
  for (const std::size_t n : plan_.layout.products) {
    const double q = plan_.layout.connections[n].q;
    for (std::size_t i = 0; i < width; ++i, ++weight) {
      on.liquid(plan_.stageOf(n))[i] += *weight * plan_.totals[n] * q;
      on.vapor(plan_.stageOf(n))[i] += *weight * plan_.totals[n] * (1 - q);
    }
  }
  const std::size_t last = plan_.last();
  on.up(last) += weights.cost * profile_.vapor(last)[width];
  on.vapor(last)[width] += weights.cost * profile_.up(last);
  for (const std::size_t s : {last - 1, last}) {
    const double leaving = s == last ? weights.cost : -weights.cost;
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
  Profile change(profile_.stages(), profile_.width());
  for (std::size_t a = 0; a < directions_.size(); ++a)
    change.add(directions_[a], other.values(indexOf(a)) - setting_.values(indexOf(a)));
  Profile profile = profile_;
  const double size = change.sizeFrom(profile_);
  if (std::isfinite(size)) profile.advance(change, std::min(1.0, largestPrediction / size));
  // The flows are near linear however far the compositions move.
  for (std::size_t s = 0; s < profile.stages() && size > largestPrediction; ++s)
    profile.up(s) = profile_.up(s) * other.values(0) / setting_.values(0);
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
        profile_.kelvin(plan_.stageOf(n));
  }
  simulation.model = layout.column.model.value_or(Model::constantAlpha);
  simulation.duties.reset();
  if (!layout.column.molPerSecond) return;
  const double kilowatts = feed * *layout.column.molPerSecond * heatUnit_ / 1000;
  simulation.duties = {kilowatts * condenser_, kilowatts * reboiler_};
}

}  // namespace

RealModel::RealModel(const Case& column, FlowTable table, const PropertyModel& properties,
                     const std::vector<double>& enthalpies, double heatUnit)
    : ColumnModel(column, std::move(table)), inputs_{properties, heatUnit} {
  const double feed = layout.table.totalFeed * column.molPerSecond.value_or(1);
  for (const ColumnLayout::Connection& connection : layout.connections) {
    const std::optional<double> duty = column.streams[connection.stream].duty;
    const double heat = duty                      ? 1000 * *duty / feed
                        : isFeed(connection.kind) ? connection.total * enthalpies[connection.stream]
                                                  : 0;
    inputs_.heats.push_back(heat / heatUnit);
    inputs_.boiled.push_back(duty ? 0 : connection.boiled);
  }
}

Affine RealModel::cost(const ColumnRun* nearby) const {
  return nearby == nullptr ? ColumnModel::cost(nullptr)
                           : static_cast<const RealRun*>(nearby)->reboilerDuty();
}

double RealModel::costOfReflux(const ColumnRun& run) const {
  return static_cast<const RealRun&>(run).heatOfReflux();
}

std::vector<SectionFlows<Affine>> RealModel::sectionFlows(const ColumnRun* nearby) const {
  std::vector<SectionFlows<Affine>> flows = knobs.sections;
  for (std::size_t k = 0; k < flows.size() && nearby != nullptr; ++k) {
    if (nearby->setting().stages[k] > 0)
      flows[k] = static_cast<const RealRun*>(nearby)->leastFlowsIn(k);
  }
  return flows;
}

std::vector<Influence> RealModel::influencesOn(const ColumnRun& run,
                                               const std::vector<RunWeights>& sums,
                                               const Deadline& deadline) const {
  const auto& real = static_cast<const RealRun&>(run);
  const RealPlan plan(inputs_, run.plan());
  RealEquations equations(plan, deadline);
  equations.startAt(real.profile());
  equations.factor(slopeTimeStep);
  std::vector<Influence> all;
  all.reserve(sums.size());
  for (const RunWeights& weights : sums)
    all.emplace_back(equations.influenceOn(real.onProfile(weights))).heat.back() = -weights.cost;
  return all;
}

// A column with next to no flow on some stage runs dry on the way from a cold start, and is reached
// from one with more vapor.
RunPointer RealModel::run(const Setting& setting, const ColumnRun* nearby,
                          const Deadline& deadline) const {
  RunPointer found = solve(setting, nearby, true, deadline);
  if (found || nearby != nullptr || failure_ != Convergence::dry) return found;
  const auto with = [&](double more) {
    Setting wetter = setting;
    wetter.values(0) *= 1 + more;
    return solve(wetter, found.get(), !found, deadline);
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

RunPointer RealModel::solve(const Setting& setting, const ColumnRun* nearby, bool orFromCold,
                            const Deadline& deadline) const {
  const RealPlan plan(inputs_, knobs.planOf(setting));
  RealEquations equations(plan, deadline);
  Profile profile;
  const auto relaxed = [&](StepControl control) {
    plan.balanceFlows(profile);
    return equations.relaxFrom(profile, control);
  };
  Convergence ended = Convergence::unconverged;
  if (nearby != nullptr) {
    profile = static_cast<const RealRun*>(nearby)->predicted(setting);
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
