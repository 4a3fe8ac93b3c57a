// With r(x, u) = 0 the stage balances, x the liquid and u the knobs, r is bilinear in u
// and (x, y). One factored matrix then gives every slope dx/du, and one transposed solve gives the
// adjoint μ of a weighted sum of products, and with it that sum's exact curvature.
#include "column/constant_alpha.hpp"

#include <optional>
#include <utility>

#include "column/alpha_equations.hpp"
#include "column/stage_matrix.hpp"
#include "properties/duties.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

using Eigen::Index;

// A warm start moves sharp fronts slowly, so past these steps a cold one is quicker.
constexpr StepControl warmStart{.firstTimeStep = 1e6, .steps = 14, .growth = 30};

class AlphaRun final : public ColumnRun {
 public:
  AlphaRun(const Knobs& knobs, Setting setting, StagePlan plan, AlphaProfile profile,
           const Deadline& deadline)
      : ColumnRun(std::move(setting), std::move(plan)),
        knobs_(knobs),
        deadline_(deadline),
        profile_(std::move(profile)),
        width_(plan_.layout.width()) {
    products_ = profile_.products(plan_);
  }

  [[nodiscard]] const Eigen::MatrixXd& productSlopes() const override { return slopes().products; }
  [[nodiscard]] Response response(const Eigen::VectorXd& weights) const override;
  [[nodiscard]] Influence influenceOn(const RunWeights& weights) const;
  [[nodiscard]] AlphaProfile predicted(const Setting& other) const;

 private:
  // The slopes against one knob.
  struct Direction {
    std::vector<StageFlows> flows{};
    std::vector<double> liquid{};
    std::vector<double> vapor{};
    std::vector<double> volatility{};  // by stage, that of ln Σ α x
  };
  struct Slopes {
    std::vector<StageFlows> flows{};
    std::vector<double> k{};
    std::optional<StageMatrix> matrix{};
    std::vector<Direction> directions{};
    Eigen::MatrixXd products{};
  };
  struct Draw {
    std::size_t at;  // where its stage starts in a list
    double liquidShare;
    double total;
  };

  [[nodiscard]] Draw drawOf(std::size_t p) const {
    const std::size_t n = plan_.layout.products[p];
    return {listedAt(plan_, n) * width_, drawnAsLiquid(plan_.layout, n), plan_.totals[n]};
  }
  [[nodiscard]] double totalSlope(std::size_t p, std::size_t knob) const {
    return knobs_.totals[plan_.layout.products[p]].slope(indexOf(knob));
  }
  [[nodiscard]] const Slopes& slopes() const;
  // What an inflow of each component to each stage adds to a weighted sum of the products.
  [[nodiscard]] std::vector<double> adjointOf(const Eigen::VectorXd& weights) const;
  void describeStages(Simulation& simulation) const override;

  const Knobs& knobs_;
  const Deadline& deadline_;
  AlphaProfile profile_;
  std::size_t width_;
  mutable std::optional<Slopes> slopes_;  // many runs never need them
};

const AlphaRun::Slopes& AlphaRun::slopes() const {
  if (slopes_) return *slopes_;
  Slopes& all = slopes_.emplace(Slopes{});
  const std::size_t size = profile_.liquid.size();
  AlphaProfile{profile_.liquid}.equilibrate(plan_.layout.alpha, all.k);
  all.flows = stageFlowsOf(plan_);
  all.matrix.emplace(all.flows, all.k, profile_.vapor).factor(slopeTimeStep, deadline_);
  all.products.resize(products_.size(), knobs_.size());
  for (std::size_t a = 0; indexOf(a) < knobs_.size(); ++a) {
    Direction& along = all.directions.emplace_back(
        Direction{stageFlowSlopes(plan_, knobs_, indexOf(a)), std::vector<double>(size),
                  std::vector<double>(size)});
    profile_.addNetInflows(along.flows, along.liquid.data());
    all.matrix->solve(along.liquid.data());
    for (std::size_t first = 0; first < size; first += width_) {
      double change = 0;
      for (std::size_t at = first; at < first + width_; ++at)
        change += all.k[at] * along.liquid[at];
      for (std::size_t at = first; at < first + width_; ++at) {
        along.vapor[at] = all.k[at] * along.liquid[at] - change * profile_.vapor[at];
      }
      along.volatility.push_back(change);
    }
    for (std::size_t p = 0; p < plan_.layout.products.size(); ++p) {
      const auto [first, q, total] = drawOf(p);
      for (std::size_t i = 0; i < width_; ++i) {
        const Index row = indexOf(p * width_ + i);
        all.products(row, indexOf(a)) =
            totalSlope(p, a) * products_(row) / total +
            total * (q * along.liquid[first + i] + (1 - q) * along.vapor[first + i]);
      }
    }
  }
  return all;
}

std::vector<double> AlphaRun::adjointOf(const Eigen::VectorXd& weights) const {
  const Slopes& all = slopes();
  std::vector<double> mu(profile_.liquid.size());
  for (std::size_t p = 0; p < plan_.layout.products.size(); ++p) {
    const auto [at, q, total] = drawOf(p);
    const double* weight = &weights(indexOf(p * width_));
    const double mean = dot(weight, &profile_.vapor[at], width_);
    for (std::size_t i = 0; i < width_; ++i) {
      mu[at + i] += total * (q * weight[i] + (1 - q) * all.k[at + i] * (weight[i] - mean));
    }
  }
  all.matrix->solveTransposed(mu.data());
  return mu;
}

ColumnRun::Response AlphaRun::response(const Eigen::VectorXd& weights) const {
  const Slopes& all = slopes();
  const std::size_t products = plan_.layout.products.size();
  const std::size_t count = all.directions.size();
  const std::vector<double> mu = adjointOf(weights);

  // Half of the curvature; the rest is its transpose.
  Eigen::MatrixXd half = Eigen::MatrixXd::Zero(indexOf(count), indexOf(count));
  std::vector<double> gain(width_);
  // A stream that leaves a stage with its liquid and vapor, and gains `gain` by where it goes.
  const auto addStream = [&](std::size_t stage, bool isVapor, double flow, const auto& flowSlope) {
    for (std::size_t b = 0; b < count; ++b) {
      const Direction& along = all.directions[b];
      const double worth =
          dot(gain.data(), &(isVapor ? along.vapor : along.liquid)[stage * width_], width_);
      for (std::size_t a = 0; a < count; ++a) {
        half(indexOf(a), indexOf(b)) +=
            worth * (flowSlope(a) - (isVapor ? flow * all.directions[a].volatility[stage] : 0));
      }
    }
  };
  Response response{.perStage = std::vector<double>(plan_.stages.size())};
  const StageCounts counts = listedStages(plan_.layout, plan_.stages);
  for (std::size_t k = 0, s = 0; k < counts.size(); ++k) {
    for (int n = 0; n < counts[k]; ++n, ++s) {
      if (s == 0) continue;
      for (std::size_t i = 0; i < width_; ++i)
        gain[i] = mu[s * width_ + i] - mu[(s - 1) * width_ + i];
      const double liquid = all.flows[s - 1].liquidDown;
      addStream(s - 1, false, liquid,
                [&](std::size_t a) { return all.directions[a].flows[s - 1].liquidDown; });
      addStream(s, true, -all.flows[s].vaporUp,
                [&](std::size_t a) { return -all.directions[a].flows[s].vaporUp; });
      // A copy of a stage leaves the two of them out of balance by L Δx, in opposite ways.
      const double* x = &profile_.liquid[s * width_];
      response.perStage[k] +=
          liquid * (dot(gain.data(), x, width_) - dot(gain.data(), x - width_, width_)) / counts[k];
    }
  }
  for (std::size_t p = 0; p < products; ++p) {
    const Draw draw = drawOf(p);
    for (std::size_t i = 0; i < width_; ++i)
      gain[i] = weights(indexOf(p * width_ + i)) - mu[draw.at + i];
    for (const bool isVapor : {false, true}) {
      const double share = isVapor ? 1 - draw.liquidShare : draw.liquidShare;
      addStream(draw.at / width_, isVapor, share * draw.total,
                [&](std::size_t a) { return share * totalSlope(p, a); });
    }
  }
  response.curvature = half + half.transpose();
  return response;
}

// The top vapor stays, so heat on a stage takes that much from the liquid and the vapor below it.
Influence AlphaRun::influenceOn(const RunWeights& weights) const {
  const std::vector<double> mu = adjointOf(weights.products);
  const std::vector<StageFlows>& flows = slopes().flows;
  Influence influence{std::vector<double>(plan_.last() + 1), std::vector<double>(width_)};
  std::vector<double> gain(width_);
  // Of a vapor that gains `gain` by where it goes.
  const auto addVapor = [&](const double* y, double flow) {
    const double mean = dot(gain.data(), y, width_);
    for (std::size_t i = 0; i < width_; ++i)
      influence.volatility[i] += flow * y[i] * (gain[i] - mean);
  };

  const std::size_t unlisted = influence.heat.size() - flows.size();
  influence.heat.back() = -weights.cost;
  for (std::size_t s = flows.size() - 1; s > 0; --s) {
    const double* y = &profile_.vapor[s * width_];
    for (std::size_t i = 0; i < width_; ++i)
      gain[i] = mu[(s - 1) * width_ + i] - mu[s * width_ + i];
    addVapor(y, flows[s].vaporUp);
    influence.heat[unlisted + s - 1] =
        influence.heat[unlisted + s] +
        dot(gain.data(), &profile_.liquid[(s - 1) * width_], width_) - dot(gain.data(), y, width_);
  }
  for (std::size_t k = 0; k < plan_.stages.size(); ++k) {
    const auto [vapor, liquid] = weights.sectionFlows[k];
    for (std::size_t s = 1; s < plan_.stageOf(k + 1); ++s) influence.heat[s] -= vapor + liquid;
  }
  for (std::size_t p = 0; p < plan_.layout.products.size(); ++p) {
    const Draw draw = drawOf(p);
    for (std::size_t i = 0; i < width_; ++i)
      gain[i] = weights.products(indexOf(p * width_ + i)) - mu[draw.at + i];
    addVapor(&profile_.vapor[draw.at], (1 - draw.liquidShare) * draw.total);
  }
  return influence;
}

AlphaProfile AlphaRun::predicted(const Setting& other) const {
  if (other.values == setting_.values) return profile_.restaged(plan_, other.stages);
  std::vector<double> step(profile_.liquid.size());
  for (Index a = 0; a < other.values.size(); ++a) {
    const double change = other.values(a) - setting_.values(a);
    const std::vector<double>& slope = slopes().directions[static_cast<std::size_t>(a)].liquid;
    for (std::size_t at = 0; at < step.size(); ++at) step[at] += change * slope[at];
  }
  const double share = std::min(1.0, largestPrediction / largestOf(step.data(), step.size()));
  for (double& move : step) move *= share;
  AlphaProfile moved{profile_.liquid};
  if (std::isfinite(sum(step))) moved.advance(step, width_);
  if (other.stages == plan_.stages) return moved;
  return moved.restaged(plan_, other.stages);
}

void AlphaRun::describeStages(Simulation& simulation) const {
  const ColumnLayout& layout = plan_.layout;
  const double feed = layout.table.totalFeed;
  const bool partial = layout.hasPartialCondenser();
  const std::vector<StageFlows> flows = stageFlowsOf(plan_);
  for (std::size_t s = partial ? 1 : 0; s < flows.size(); ++s) {
    const double liquid = s + 1 < flows.size() ? flows[s].liquidDown : plan_.totals.back();
    const double vapor = s > 0 ? flows[s].vaporUp : plan_.flowsIn(0, plan_.reflux).vapor;
    simulation.profile.push_back({layout.inCaseOrder(&profile_.liquid[s * width_]),
                                  layout.inCaseOrder(&profile_.vapor[s * width_]), liquid * feed,
                                  vapor * feed});
  }
  simulation.duties = latentDuties(
      layout.column, layout.table,
      {.condensed = (plan_.reflux + layout.connections[0].q) * plan_.totals[0] * feed,
       .reflux = layout.inCaseOrder((partial ? profile_.liquid : profile_.vapor).data()),
       .boiled = simulation.profile.back().vaporFlow,
       .bottoms = simulation.profile.back().liquid});
}

}  // namespace

RunPointer ConstantAlphaModel::run(const Setting& setting, const ColumnRun* nearby,
                                   const Deadline& deadline) const {
  StagePlan plan = knobs.planOf(setting);
  std::optional<AlphaProfile> profile;
  if (nearby != nullptr) {
    profile = static_cast<const AlphaRun*>(nearby)->predicted(setting);
    if (!relax(plan, *profile, warmStart, deadline)) profile.reset();
  }
  if (!profile) profile = findSteadyState(plan, deadline);
  if (!profile) return nullptr;
  return std::make_shared<AlphaRun>(knobs, setting, std::move(plan), std::move(*profile), deadline);
}

std::vector<Influence> ConstantAlphaModel::influencesOn(const ColumnRun& run,
                                                        const std::vector<RunWeights>& sums,
                                                        const Deadline& /*deadline*/) const {
  std::vector<Influence> all;
  all.reserve(sums.size());
  for (const RunWeights& weights : sums)
    all.push_back(static_cast<const AlphaRun&>(run).influenceOn(weights));
  return all;
}

}  // namespace minreflux
