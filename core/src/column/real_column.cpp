#include "column/real_column.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "column/description.hpp"
#include "input/conditions.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

using Eigen::Index;

// A search keeps this much more in every flow than it thinks, since their slopes are not exact.
constexpr double flowMargin = 1e-6;
constexpr StepControl fromNearby{.firstTimeStep = 1e7, .steps = 40, .growth = 30};
constexpr StepControl fromGrown{.firstTimeStep = 1e4, .steps = 400, .growth = 3};
// Of the stage counts, from one length to the next.
constexpr std::array growths{2.0, 1.3};

}  // namespace

class RealModel::Run final : public ColumnRun {
 public:
  // The equations are large, so all that is wanted of them is taken at once.
  Run(const RealModel& model, Setting setting, const StageLayout& layout, Profile profile,
      RealEquations& equations)
      : model_(model),
        setting_(std::move(setting)),
        cascade_(layout.cascade),
        stageOf_(layout.stageOf),
        pressures_(layout.pressures),
        profile_(std::move(profile)),
        products_(productsOf(profile_)),
        condenser_(equations.heatGained(0)),
        reboiler_(-equations.heatGained(layout.last())) {
    equations.factor(slopeTimeStep);
    findSlopes(equations);
    findStageSlopes(equations);
  }

  [[nodiscard]] const Setting& setting() const override { return setting_; }
  [[nodiscard]] const Eigen::VectorXd& products() const override { return products_; }
  [[nodiscard]] const Eigen::MatrixXd& productSlopes() const override { return productSlopes_; }
  [[nodiscard]] Response response(const Eigen::VectorXd& weights) const override {
    const Eigen::VectorXd perStage = stageSlopes_.transpose().lazyProduct(weights);
    return {Eigen::MatrixXd::Zero(setting_.flows.size(), setting_.flows.size()),
            {perStage.begin(), perStage.end()}};
  }
  void describe(Simulation& simulation) const override;

  [[nodiscard]] Affine reboilerDuty() const;
  [[nodiscard]] SectionFlows<Affine> leastFlowsIn(std::size_t section) const;
  [[nodiscard]] Profile predicted(const Setting& other) const;

 private:
  // Of a profile or of a change to one, at the setting's totals.
  [[nodiscard]] Eigen::VectorXd productsOf(const Profile& profile) const;
  void findSlopes(const RealEquations& equations);
  void findStageSlopes(const RealEquations& equations);

  template <typename Slope>
  [[nodiscard]] Affine tangent(double value, const Slope& slopeAlong) const {
    Affine form{Eigen::VectorXd(setting_.flows.size())};
    for (std::size_t a = 0; a < directions_.size(); ++a)
      form.slope(indexOf(a)) = slopeAlong(directions_[a]);
    form.constant = value - form.slope.dot(setting_.flows);
    return form;
  }

  const RealModel& model_;
  Setting setting_;
  Cascade cascade_;
  std::vector<std::size_t> stageOf_;
  std::vector<double> pressures_;
  Profile profile_;
  Eigen::VectorXd products_;
  double condenser_;
  double reboiler_;
  std::vector<Profile> directions_;  // the slopes against each of the setting's flows
  Eigen::MatrixXd productSlopes_;
  Eigen::MatrixXd stageSlopes_;  // of the products, against each section's stages
};

Eigen::VectorXd RealModel::Run::productsOf(const Profile& profile) const {
  Eigen::VectorXd flows(indexOf(model_.products_.size() * profile.width()));
  Index at = 0;
  for (const std::size_t n : model_.products_) {
    const Cascade::Connection& product = cascade_.connections[n];
    for (std::size_t i = 0; i < profile.width(); ++i) {
      flows(at++) = product.total * (product.q * profile.liquid(stageOf_[n])[i] +
                                     (1 - product.q) * profile.vapor(stageOf_[n])[i]);
    }
  }
  return flows;
}

void RealModel::Run::findSlopes(const RealEquations& equations) {
  const std::size_t width = profile_.width();
  const std::size_t count = model_.products_.size();
  productSlopes_.resize(products_.size(), indexOf(count));
  for (std::size_t a = 0; a < count; ++a) {
    std::vector<double> inflows = equations.noInflows();
    inflows[width] = a == 0 ? 1 : a == 1 ? -1 : 0;
    inflows[equations.rowOf(stageOf_.back()) + width] = totalSlope(count - 1, count, a);
    for (std::size_t i = 0; i <= width && a > 1; ++i) {
      const std::size_t n = model_.products_[a - 1];
      const double q = cascade_.connections[n].q;
      inflows[equations.rowOf(stageOf_[n]) + i] =
          -q * profile_.liquid(stageOf_[n])[i] - (1 - q) * profile_.vapor(stageOf_[n])[i];
    }
    auto slopes = productSlopes_.col(indexOf(a));
    slopes = productsOf(directions_.emplace_back(equations.responseTo(std::move(inflows))));
    for (std::size_t p = 0; p < count; ++p) {
      const double share =
          totalSlope(p, count, a) / cascade_.connections[model_.products_[p]].total;
      slopes.segment(indexOf(p * width), indexOf(width)) +=
          share * products_.segment(indexOf(p * width), indexOf(width));
    }
  }
}

// A copy of a stage leaves the two of them out of balance by L Δℓ, in opposite ways. That is a
// small change only where the profile is flat, so those stages count most.
void RealModel::Run::findStageSlopes(const RealEquations& equations) {
  const std::size_t width = profile_.width();
  stageSlopes_.setZero(products_.size(), indexOf(setting_.stages.size()));
  const auto stepAt = [&](std::size_t s, std::size_t i) {
    return profile_.liquid(s)[i] - profile_.liquid(s - 1)[i];
  };
  for (std::size_t k = 0; k < setting_.stages.size(); ++k) {
    if (setting_.stages[k] == 0) continue;
    std::vector<double> weights;
    for (std::size_t s = stageOf_[k] + 1; s <= stageOf_[k + 1]; ++s) {
      double roughness = 1e-24;
      for (std::size_t i = 0; i < width; ++i) roughness += stepAt(s, i) * stepAt(s, i);
      weights.push_back(1 / roughness);
    }
    normalize(weights.data(), weights.size());
    std::vector<double> inflows = equations.noInflows();
    for (std::size_t n = 0, s = stageOf_[k] + 1; n < weights.size(); ++n, ++s) {
      for (std::size_t i = 0; i <= width; ++i) {
        const double moved = weights[n] * profile_.down(s - 1) * stepAt(s, i);
        inflows[equations.rowOf(s) + i] += moved;
        inflows[equations.rowOf(s - 1) + i] -= moved;
      }
    }
    inflows[width] = inflows[equations.rowOf(stageOf_.back()) + width] = 0;
    stageSlopes_.col(indexOf(k)) = productsOf(equations.responseTo(std::move(inflows)));
  }
}

Affine RealModel::Run::reboilerDuty() const {
  const std::size_t s = stageOf_.back();
  const std::size_t heat = profile_.width();
  const auto carried = [&](const Profile& flows, const Profile& phases) {
    return flows.up(s) * phases.vapor(s)[heat] + flows.down(s) * phases.liquid(s)[heat] -
           flows.down(s - 1) * phases.liquid(s - 1)[heat];
  };
  return tangent(reboiler_, [&](const Profile& along) {
    return carried(along, profile_) + carried(profile_, along);
  });
}

SectionFlows<Affine> RealModel::Run::leastFlowsIn(std::size_t section) const {
  std::size_t vapor = stageOf_[section] + 1;
  std::size_t liquid = stageOf_[section];
  for (std::size_t s = vapor; s <= stageOf_[section + 1]; ++s) {
    if (profile_.up(s) < profile_.up(vapor)) vapor = s;
    if (profile_.down(s - 1) < profile_.down(liquid)) liquid = s - 1;
  }
  return {tangent(profile_.up(vapor) - flowMargin, [&](const Profile& it) { return it.up(vapor); }),
          tangent(profile_.down(liquid) - flowMargin,
                  [&](const Profile& it) { return it.down(liquid); })};
}

Profile RealModel::Run::predicted(const Setting& other) const {
  Profile change(profile_.stages(), profile_.width());
  for (std::size_t a = 0; a < directions_.size(); ++a)
    change.add(directions_[a], other.flows(indexOf(a)) - setting_.flows(indexOf(a)));
  Profile profile = profile_;
  const double size = change.sizeFrom(profile_);
  if (std::isfinite(size)) profile.advance(change, std::min(1.0, largestPrediction / size));
  // The flows are near linear however far the compositions move.
  for (std::size_t s = 0; s < profile.stages() && size > largestPrediction; ++s)
    profile.up(s) = profile_.up(s) * other.flows(0) / setting_.flows(0);
  return other.stages == setting_.stages ? profile
                                         : profile.restaged(setting_.stages, other.stages);
}

void RealModel::Run::describe(Simulation& simulation) const {
  const std::size_t width = profile_.width();
  SteadyState state{.reflux = std::max(0.0, setting_.reflux()), .stages = setting_.stages};
  for (std::size_t s = cascade_.condenserStages() > 0 ? 0 : 1; s < profile_.stages(); ++s) {
    state.liquid.insert(state.liquid.end(), profile_.liquid(s), profile_.liquid(s) + width);
    state.vapor.insert(state.vapor.end(), profile_.vapor(s), profile_.vapor(s) + width);
  }
  const Case& column = model_.column_;
  describeState(column, model_.table_, cascade_, state, simulation);

  const double feed = model_.table_.totalFeed;
  for (std::size_t s = 1; s < profile_.stages(); ++s) {
    Stage& stage = simulation.profile[s - 1];
    stage.liquidFlow = feed * profile_.down(s);
    stage.vaporFlow = feed * profile_.up(s);
    stage.temperature = profile_.kelvin(s);
    stage.pressure = pressures_[s];
  }
  for (const std::size_t n : model_.products_)
    simulation.streamStates[cascade_.connections[n].stream].temperature =
        profile_.kelvin(stageOf_[n]);
  simulation.model = column.model.value_or(Model::constantAlpha);
  simulation.vreb = simulation.profile.back().vaporFlow;
  simulation.duties.reset();
  if (!column.molPerSecond) return;
  const double kilowatts = feed * *column.molPerSecond * model_.real_.heatUnit / 1000;
  simulation.duties = {kilowatts * condenser_, kilowatts * reboiler_};
}

RealModel::RealModel(const Case& column, FlowTable table, const PropertyModel& properties,
                     const std::vector<double>& enthalpies, double heatUnit)
    : column_(column),
      table_(std::move(table)),
      real_{Cascade(column, table_),
            properties,
            topPressure(column),
            bottomPressure(column),
            heatUnit,
            {},
            {}},
      estimate_(column, table_) {
  for (std::size_t n = 0; n < real_.cascade.connections.size(); ++n) {
    const Cascade::Connection& connection = real_.cascade.connections[n];
    const std::optional<double> duty = column.streams[connection.stream].duty;
    const double heat = duty ? 1000 * *duty / (table_.totalFeed * column.molPerSecond.value_or(1))
                        : isFeed(connection.kind) ? connection.total * enthalpies[connection.stream]
                                                  : 0;
    real_.heats.push_back(heat / heatUnit);
    real_.boiled.push_back(duty ? 0 : connection.boiled);
    if (isProduct(connection.kind)) products_.push_back(n);
  }
}

Affine RealModel::cost(const ColumnRun* nearby) const {
  return nearby == nullptr ? estimate_.cost(nullptr)
                           : static_cast<const Run*>(nearby)->reboilerDuty();
}

std::vector<SectionFlows<Affine>> RealModel::sectionFlows(const ColumnRun* nearby) const {
  std::vector<SectionFlows<Affine>> flows = estimate_.sectionFlows(nullptr);
  for (std::size_t k = 0; k < flows.size() && nearby != nullptr; ++k) {
    if (nearby->setting().stages[k] > 0)
      flows[k] = static_cast<const Run*>(nearby)->leastFlowsIn(k);
  }
  return flows;
}

RunPointer RealModel::run(const Setting& setting, const ColumnRun* nearby,
                          const Deadline& deadline) const {
  const StageLayout layout(real_, setting);
  RealEquations equations(real_, layout, deadline);
  Profile profile;
  const auto relaxed = [&](StepControl control) {
    layout.balanceFlows(profile);
    return equations.relaxFrom(profile, control);
  };
  Convergence ended = Convergence::unconverged;
  if (nearby != nullptr) {
    profile = static_cast<const Run*>(nearby)->predicted(setting);
    ended = relaxed(fromNearby);
  }
  for (const double growth : growths) {
    if (ended == Convergence::converged || deadline.passed()) break;
    ended = growProfile(real_, setting, growth, deadline, profile);
    if (ended == Convergence::converged) ended = relaxed(fromGrown);
    if (ended != Convergence::unconverged) break;
  }
  if (ended == Convergence::converged)
    return std::make_shared<Run>(*this, setting, layout, equations.profile(), equations);
  failure_ = ended;
  return nullptr;
}

}  // namespace minreflux
