// With r(x, u) = 0 the stage balances, x the liquid and u the setting's flows, r is bilinear in u
// and (x, y). One factored matrix then gives every slope dx/du, and one transposed solve gives the
// adjoint μ of a weighted sum of products, and with it that sum's exact curvature.
#include "column/constant_alpha.hpp"

#include <optional>
#include <utility>

#include "column/alpha_equations.hpp"
#include "column/description.hpp"
#include "column/stage_matrix.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

using Eigen::Index;

// A warm start moves sharp fronts slowly, so past these steps a cold one is quicker.
constexpr StepControl warmStart{.firstTimeStep = 1e6, .steps = 14, .growth = 30};

}  // namespace

class ConstantAlphaModel::Run final : public ColumnRun {
 public:
  Run(const ConstantAlphaModel& model, Setting setting, Cascade cascade, SteadyState state,
      const Deadline& deadline)
      : model_(model),
        deadline_(deadline),
        setting_(std::move(setting)),
        cascade_(std::move(cascade)),
        state_(std::move(state)),
        width_(cascade_.alpha.size()),
        products_(indexOf(model.products_.size() * width_)) {
    for (std::size_t p = 0; p < model.products_.size(); ++p) {
      const std::vector<double> flows = state_.product(cascade_, model.products_[p]);
      std::copy(flows.begin(), flows.end(), &products_(indexOf(p * width_)));
    }
  }

  [[nodiscard]] const Setting& setting() const override { return setting_; }
  [[nodiscard]] const Eigen::VectorXd& products() const override { return products_; }
  [[nodiscard]] const Eigen::MatrixXd& productSlopes() const override { return slopes().products; }
  [[nodiscard]] Response response(const Eigen::VectorXd& weights) const override;
  void describe(Simulation& simulation) const override {
    describeState(model_.column_, model_.table_, cascade_, state_, simulation);
  }

  [[nodiscard]] std::vector<double> predictedLiquid(const Setting& other) const;

 private:
  // The slopes against one of the setting's flows.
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
    const std::size_t n = model_.products_[p];
    return {cascade_.stageOf(n, state_.stages) * width_, cascade_.drawnAsLiquid(n),
            cascade_.connections[n].total};
  }
  [[nodiscard]] double totalSlope(std::size_t p, std::size_t direction) const {
    return minreflux::totalSlope(p, model_.products_.size(), direction);
  }
  [[nodiscard]] std::vector<StageFlows> flowSlopes(std::size_t direction) const;
  [[nodiscard]] const Slopes& slopes() const;

  const ConstantAlphaModel& model_;
  const Deadline& deadline_;
  Setting setting_;
  Cascade cascade_;
  SteadyState state_;
  std::size_t width_;
  Eigen::VectorXd products_;
  mutable std::optional<Slopes> slopes_;  // many runs never need them
};

std::vector<StageFlows> ConstantAlphaModel::Run::flowSlopes(std::size_t direction) const {
  const StageCounts counts = cascade_.withCondenser(state_.stages);
  std::vector<StageFlows> flows(state_.liquid.size() / width_);
  std::size_t stage = 0;
  for (std::size_t k = 0; k < counts.size(); ++k) {
    for (int n = 0; n < counts[k]; ++n, ++stage) {
      if (stage == 0) continue;
      flows[stage - 1].liquidDown = model_.sections_[k].liquid.slope(indexOf(direction));
      flows[stage].vaporUp = model_.sections_[k].vapor.slope(indexOf(direction));
    }
  }
  for (std::size_t p = 0; p < model_.products_.size(); ++p) {
    const Draw draw = drawOf(p);
    flows[draw.at / width_].liquidDrawn += draw.liquidShare * totalSlope(p, direction);
    flows[draw.at / width_].vaporDrawn += (1 - draw.liquidShare) * totalSlope(p, direction);
  }
  return flows;
}

const ConstantAlphaModel::Run::Slopes& ConstantAlphaModel::Run::slopes() const {
  if (slopes_) return *slopes_;
  Slopes& all = slopes_.emplace(Slopes{});
  const std::size_t size = state_.liquid.size();
  SteadyState copy{.liquid = state_.liquid};
  equilibrate(cascade_, copy, all.k);
  all.flows = stageFlowsOf(cascade_, state_.reflux, state_.stages);
  all.matrix.emplace(all.flows, all.k, state_.vapor).factor(slopeTimeStep, deadline_);
  all.products.resize(products_.size(), setting_.flows.size());
  for (std::size_t a = 0; indexOf(a) < setting_.flows.size(); ++a) {
    Direction& along = all.directions.emplace_back(
        Direction{flowSlopes(a), std::vector<double>(size), std::vector<double>(size)});
    addNetInflows(along.flows, state_.liquid, state_.vapor, along.liquid.data());
    all.matrix->solve(along.liquid.data());
    for (std::size_t first = 0; first < size; first += width_) {
      double change = 0;
      for (std::size_t at = first; at < first + width_; ++at)
        change += all.k[at] * along.liquid[at];
      for (std::size_t at = first; at < first + width_; ++at) {
        along.vapor[at] = all.k[at] * along.liquid[at] - change * state_.vapor[at];
      }
      along.volatility.push_back(change);
    }
    for (std::size_t p = 0; p < model_.products_.size(); ++p) {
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

ColumnRun::Response ConstantAlphaModel::Run::response(const Eigen::VectorXd& weights) const {
  const Slopes& all = slopes();
  const std::size_t products = model_.products_.size();
  const std::size_t count = all.directions.size();

  std::vector<double> mu(state_.liquid.size());
  for (std::size_t p = 0; p < products; ++p) {
    const auto [at, q, total] = drawOf(p);
    const double* weight = &weights(indexOf(p * width_));
    const double mean = dot(weight, &state_.vapor[at], width_);
    for (std::size_t i = 0; i < width_; ++i) {
      mu[at + i] += total * (q * weight[i] + (1 - q) * all.k[at + i] * (weight[i] - mean));
    }
  }
  all.matrix->solveTransposed(mu.data());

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
  Response response{.perStage = std::vector<double>(state_.stages.size())};
  const StageCounts counts = cascade_.withCondenser(state_.stages);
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
      const double* x = &state_.liquid[s * width_];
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

std::vector<double> ConstantAlphaModel::Run::predictedLiquid(const Setting& other) const {
  SteadyState predicted{.stages = state_.stages, .liquid = state_.liquid};
  if (other.flows != setting_.flows) {
    std::vector<double> step(state_.liquid.size());
    for (Index a = 0; a < other.flows.size(); ++a) {
      const double change = other.flows(a) - setting_.flows(a);
      const std::vector<double>& slope = slopes().directions[static_cast<std::size_t>(a)].liquid;
      for (std::size_t at = 0; at < step.size(); ++at) step[at] += change * slope[at];
    }
    const double share = std::min(1.0, largestPrediction / largestOf(step.data(), step.size()));
    for (double& move : step) move *= share;
    if (std::isfinite(sum(step))) advance(predicted.liquid, step, width_);
  }
  return other.stages == state_.stages ? std::move(predicted.liquid)
                                       : restaged(cascade_, predicted, other.stages);
}

ConstantAlphaModel::ConstantAlphaModel(const Case& column, FlowTable table)
    : column_(column), table_(std::move(table)), cascade_(column, table_) {
  for (std::size_t n = 0; n < cascade_.connections.size(); ++n) {
    if (isProduct(cascade_.connections[n].kind)) products_.push_back(n);
  }
  // A form is a slope for each of the setting's flows, and last a constant.
  const Index count = indexOf(products_.size());
  const auto unit = [&](Index n) -> Eigen::VectorXd { return Eigen::VectorXd::Unit(count + 1, n); };
  const auto affine = [&](const Eigen::VectorXd& form) {
    return Affine{form.head(count), form(count)};
  };
  SectionFlows<Eigen::VectorXd> section{unit(0), unit(0)};
  Index nextTotal = 1;
  for (std::size_t n = 0; n < cascade_.sections(); ++n) {
    const Cascade::Connection& stream = cascade_.connections[n];
    const Eigen::VectorXd total =
        isProduct(stream.kind) ? unit(nextTotal++) : stream.total * unit(count);
    section.pass(stream.kind, stream.q, total, stream.boiled * unit(count));
    sections_.push_back({affine(section.vapor), affine(section.liquid)});
  }
}

RunPointer ConstantAlphaModel::run(const Setting& setting, const ColumnRun* nearby,
                                   const Deadline& deadline) const {
  Cascade cascade = withTotals(cascade_, setting.flows);
  const double reflux = std::max(0.0, setting.reflux());
  std::optional<SteadyState> state;
  if (nearby != nullptr) {
    state = {reflux, setting.stages, static_cast<const Run*>(nearby)->predictedLiquid(setting)};
    if (!relax(cascade, *state, warmStart, deadline)) state.reset();
  }
  if (!state) state = findSteadyState(cascade, reflux, setting.stages, deadline);
  if (!state) return nullptr;
  return std::make_shared<Run>(*this, setting, std::move(cascade), std::move(*state), deadline);
}

}  // namespace minreflux
