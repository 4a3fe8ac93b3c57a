#include "column/alpha_equations.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "column/stage_matrix.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

constexpr double stageTolerance = 1e-12;    // of a stage's outflow
constexpr double balanceTolerance = 1e-11;  // of the feed

class AlphaEquations final : public StageEquations {
 public:
  AlphaEquations(const Cascade& cascade, SteadyState& state, const Deadline& deadline)
      : cascade_(cascade),
        state_(state),
        deadline_(deadline),
        width_(cascade.alpha.size()),
        flows_(stageFlowsOf(cascade, state.reflux, state.stages)),
        feed_(state.liquid.size()),
        k_(state.liquid.size()),
        matrix_(flows_, k_, state.vapor) {
    for (std::size_t n = 0; n < cascade.connections.size(); ++n) {
      if (!isFeed(cascade.connections[n].kind)) continue;
      const std::size_t at = cascade.stageOf(n, state.stages) * width_;
      for (std::size_t i = 0; i < width_; ++i) feed_[at + i] += cascade.connections[n].flows[i];
    }
    evaluate();
  }

  [[nodiscard]] StepLimits stepLimits() const override {
    return {.largestSize = 0.3, .stepsPerClockReading = 8};
  }

  [[nodiscard]] double error() const override { return error_; }

  std::optional<Convergence> verdict(bool exact) override {
    if (!(error_ < (exact ? stageTolerance : 1e3 * stageTolerance))) return std::nullopt;
    if (!exact || finish()) return Convergence::converged;
    evaluate();
    return std::nullopt;
  }

  // Solves (outflow / Δt − J) step = residual. Its size is the largest change of a mole fraction.
  double findStep(double timeStep) override {
    matrix_.factor(timeStep, deadline_);
    step_ = residual_;
    matrix_.solve(step_.data());
    return std::isfinite(sum(step_)) ? largestOf(step_.data(), step_.size()) : infinity;
  }

  // Only a time step of 0 leaves a step too large, and no share of that helps.
  bool takeStep(double share) override {
    if (share < 1) return false;
    advance(state_.liquid, step_, width_);
    evaluate();
    return true;
  }

 private:
  // Updates the equilibrium and the imbalances.
  void evaluate() {
    equilibrate(cascade_, state_, k_);
    residual_ = feed_;
    addNetInflows(flows_, state_.liquid, state_.vapor, residual_.data());
    error_ = 0;
    for (std::size_t s = 0; s < flows_.size(); ++s)
      error_ = std::max(error_, largestOf(&residual_[s * width_], width_) / flows_[s].outflow());
  }

  // Solves each component's own balances at fixed k. The elimination has no subtraction, so even
  // the smallest trace comes out to full relative accuracy. True if the column's balances close.
  bool finish() {
    const std::size_t count = flows_.size();
    std::vector<double> inversePivots(k_.size());
    std::vector<double> escaping(width_);  // the share of what goes up that does not come back
    std::vector<double>& x = step_;
    x = feed_;
    for (std::size_t s = 0; s < count; ++s) {
      const StageFlows& flows = flows_[s];
      for (std::size_t i = 0, at = s * width_; i < width_; ++i, ++at) {
        const double lost =
            flows.liquidDrawn + (flows.vaporDrawn + flows.vaporUp * escaping[i]) * k_[at];
        inversePivots[at] = 1 / (flows.liquidDown + lost);
        escaping[i] = lost * inversePivots[at];
        x[at] =
            (x[at] + (s > 0 ? flows_[s - 1].liquidDown * x[at - width_] : 0)) * inversePivots[at];
      }
    }
    for (std::size_t s = count - 1; s > 0; --s) {
      for (std::size_t at = s * width_; at < (s + 1) * width_; ++at) {
        x[at - width_] += flows_[s].vaporUp * k_[at] * x[at] * inversePivots[at - width_];
      }
    }
    bool closed = true;
    for (std::size_t i = 0; i < width_; ++i) {
      bool agrees = true;
      double imbalance = 0;
      for (std::size_t at = i; at < x.size(); at += width_) {
        agrees = agrees && std::abs(x[at] - state_.liquid[at]) * std::max(1.0, k_[at]) <= 1e-9;
        imbalance += residual_[at];
      }
      for (std::size_t at = i; at < x.size() && agrees; at += width_) {
        state_.liquid[at] = x[at];
        state_.vapor[at] = x[at] * k_[at];
      }
      if (!agrees && std::abs(imbalance) > balanceTolerance) closed = false;
    }
    return closed;
  }

  const Cascade& cascade_;
  SteadyState& state_;
  const Deadline& deadline_;
  std::size_t width_;
  std::vector<StageFlows> flows_;
  std::vector<double> feed_;
  std::vector<double> k_;
  std::vector<double> residual_;
  std::vector<double> step_;
  StageMatrix matrix_;
  double error_ = 0;
};

}  // namespace

void advance(std::vector<double>& liquid, const std::vector<double>& step, std::size_t width) {
  for (std::size_t first = 0; first < liquid.size(); first += width) {
    double total = 0;
    for (std::size_t at = first; at < first + width; ++at) {
      total += liquid[at] = std::max(liquid[at] + step[at], 0.1 * liquid[at]);
    }
    const double scale = 1 / total;
    for (std::size_t at = first; at < first + width; ++at) liquid[at] *= scale;
  }
}

void equilibrate(const Cascade& cascade, SteadyState& state, std::vector<double>& k) {
  const std::size_t width = cascade.alpha.size();
  const double* alpha = cascade.alpha.data();
  state.vapor.resize(state.liquid.size());
  k.resize(state.liquid.size());
  for (std::size_t first = 0; first < k.size(); first += width) {
    const double* x = &state.liquid[first];
    double* y = &state.vapor[first];
    double* ratio = &k[first];
    double mean = 0;
    for (std::size_t i = 0; i < width; ++i) mean += alpha[i] * x[i];
    const double scale = 1 / mean;
    for (std::size_t i = 0; i < width; ++i) {
      ratio[i] = alpha[i] * scale;
      y[i] = ratio[i] * x[i];
    }
  }
}

bool relax(const Cascade& cascade, SteadyState& state, StepControl control,
           const Deadline& deadline) {
  AlphaEquations equations(cascade, state, deadline);
  return relax(equations, control, deadline) == Convergence::converged;
}

}  // namespace minreflux
