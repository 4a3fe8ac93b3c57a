#include "stage_search/tuner.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "stage_search/step_model.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

constexpr double firstPenalty = 10;
constexpr double largestPenalty = 1e4;
constexpr double largestRadius = 0.6;
constexpr double smallestRadius = 1e-8;
// A step is taken when it gains this share of what was predicted, and the radius grows at `good`.
constexpr double acceptable = 0.02;
constexpr double good = 0.5;
// Limits with less margin than this leave a cut, which lasts some steps or while it binds.
constexpr double nearlyBinding = 0.3;
constexpr int cutLife = 4;
constexpr std::size_t mostCuts = 20;
// A search gives up when even this many times its predicted gain cannot win.
constexpr double optimism = 3;
// Of the objective: a column that misses the goal is followed up if it needs this much less.
constexpr double worthInsisting = 0.005;
constexpr double sameReflux = 1e-3;  // of R + 1
// Of the top vapor, each on top of the one before.
constexpr std::array vaporFactors{1.0, 1.03, 1.2, 2.0};

class Tuner {
 public:
  Tuner(const Problem& problem, const TuneOptions& options, RunPointer start)
      : problem_(problem),
        options_(options),
        current_(problem, std::move(start)),
        radius_(options.radius) {
    note(current_);
  }

  Tuned run() {
    std::optional<StepModel> model;
    std::vector<double> prices(current_.run->setting().stages.size());
    bool converged = false;
    for (int n = 0;; ++n) {
      if (!model) model.emplace(problem_, current_);
      const std::optional<Step> step = model->bestStep(cuts_, radius_, penalty_);
      if (!step) break;
      const double weight = weightFor(*step);
      const double promise = step->gain + weight * (current_.violation - step->violation);
      const bool hopeless = step->length < 0.99 * radius_ &&
                            current_.merit(weight) - optimism * promise > options_.toBeat;
      const bool stuck =
          promise <
          options_.tolerance * (current_.meets() || step->violation > aim / 2 || !options_.insist
                                    ? std::max(1.0, weight * step->violation)
                                    : 0);
      const bool unmet = !best_ || current_.objective < best_->objective - worthInsisting;
      if (stuck && unmet && options_.insist && !hopeless && penalty_ < largestPenalty) {
        penalty_ *= 10;
        model.reset();
        continue;
      }
      if (stuck || hopeless || n >= options_.steps || radius_ < smallestRadius ||
          problem_.deadline.passed() || (best_ && best_->objective <= options_.enough)) {
        prices = model->stagePrices(*step, cuts_);
        converged = stuck || radius_ < smallestRadius;
        break;
      }
      ageCuts(*step);
      if (std::optional<Probe> next = attempt(*step, weight, promise)) {
        model.reset();
        addCuts(current_);
        current_ = std::move(*next);
      }
    }
    const bool nearMiss = options_.keepsNearMiss && best_ &&
                          current_.merit(penalty_) < best_->objective - worthInsisting;
    const Probe& found = best_ && !nearMiss ? *best_ : current_;
    return {found.run,         found.objective, found.meets() ? 0 : found.violation,
            std::move(prices), stalled_,        converged && !stalled_};
  }

 private:
  // Where a step meets every limit, a weight just above their prices lets it be long.
  [[nodiscard]] double weightFor(const Step& step) const {
    if (step.violation > 1e-9) return penalty_;
    return std::clamp(2 * (sum(step.limitPrices) + sum(step.cutPrices)), 1e-3, penalty_);
  }

  void note(const Probe& probe) {
    if (probe.meets() && (!best_ || probe.objective < best_->objective)) best_ = probe;
  }

  std::optional<Probe> probe(const Eigen::VectorXd& values, const Probe& from) {
    RunPointer run =
        problem_.model.run({values, from.run->setting().stages}, from.run.get(), problem_.deadline);
    if (!run) return std::nullopt;
    Probe probed(problem_, std::move(run));
    note(probed);
    return probed;
  }

  std::optional<Probe> attempt(const Step& step, double weight, double promise) {
    const auto share = [&](const Probe& trial) {
      return (current_.merit(weight) - trial.merit(weight)) / promise;
    };
    std::optional<Probe> trial = probe(step.values, current_);
    stalled_ = !trial;
    if (trial && share(*trial) < acceptable) {
      addCuts(*trial);
      // A curved limit can spoil a good step, and a short one then mends it.
      const auto values = StepModel(problem_, *trial).correction(step.length / 2, step.violation);
      trial = values && *values != step.values ? probe(*values, *trial) : std::nullopt;
      if (trial && share(*trial) < acceptable) addCuts(*trial);
    }
    if (!trial || !(share(*trial) >= acceptable)) {
      radius_ = std::min(radius_, step.length) / 2;
      return std::nullopt;
    }
    if (share(*trial) > good) radius_ = std::min(largestRadius, std::max(radius_, 2 * step.length));
    return trial;
  }

  void addCuts(const Probe& at) {
    for (std::size_t j = 0; j < at.margins.size(); ++j) {
      if (at.margins[j] > nearlyBinding) continue;
      const double ratio = std::exp(-at.margins[j]);
      cuts_.push_back(
          {at.run, j, 1 - ratio, ratio * marginSlope(problem_.goal.limits[j], *at.run)});
    }
  }

  void ageCuts(const Step& step) {
    for (std::size_t n = 0; n < cuts_.size(); ++n)
      cuts_[n].age = step.cutPrices[n] > 0 ? 0 : cuts_[n].age + 1;
    std::stable_sort(cuts_.begin(), cuts_.end(),
                     [](const Cut& a, const Cut& b) { return a.age < b.age; });
    while (!cuts_.empty() && (cuts_.size() > mostCuts || cuts_.back().age > cutLife))
      cuts_.pop_back();
  }

  const Problem& problem_;
  const TuneOptions& options_;
  Probe current_;
  std::optional<Probe> best_;  // of those that met the goal
  std::vector<Cut> cuts_;
  double radius_;
  double penalty_ = firstPenalty;
  bool stalled_ = false;
};

// A real column that had no vapor to spare can fail with other stages, and then gets more.
RunPointer firstRun(const Problem& problem, Setting start, const ColumnRun* nearby) {
  std::optional<Eigen::VectorXd> tried;
  for (const double factor : vaporFactors) {
    start.values = problem.model.knobs.harder(start.values, factor);
    const auto values =
        problem.deadline.passed() ? std::nullopt : nearestAllowed(problem, start, nearby);
    if (!values || (tried && tried->isApprox(*values, 1e-3))) break;
    if (nearby != nullptr && start.stages == nearby->setting().stages &&
        values->isApprox(nearby->setting().values, 1e-14))
      return nearby->shared_from_this();
    if (RunPointer run = problem.model.run({*values, start.stages}, nearby, problem.deadline))
      return run;
    const Convergence failure = problem.model.failure();
    if (problem.model.knowsItsFlows() ||
        (failure != Convergence::dry && failure != Convergence::unconverged))
      break;
    tried = values;
  }
  return nullptr;
}

}  // namespace

Tuned tune(const Problem& problem, const Setting& start, const ColumnRun* nearby,
           const TuneOptions& options) {
  if (!problem.model.layout.admits(start.stages)) return {};
  RunPointer run = firstRun(problem, start, nearby);
  return run ? Tuner(problem, options, std::move(run)).run() : Tuned{};
}

Tuned withLeastReflux(const Problem& problem, Tuned found) {
  if (!problem.model.layout.ends.condenser) return found;
  Problem weighted = problem;
  weighted.refluxWeight = tieWeight;
  const auto refluxOf = [](const Tuned& column) {
    return objectiveOfReflux(column.run->plan().reflux);
  };
  Tuned lower =
      retune(weighted, found, found.stages(), {.radius = 0.2, .tolerance = 1e-5, .steps = 6});
  if (!lower.meets()) return found;
  const double saved = refluxOf(found) - refluxOf(lower);
  lower.objective -= (tieWeight - problem.refluxWeight) * refluxOf(lower);
  return saved > sameReflux || lower.beats(found) ? lower : found;
}

}  // namespace minreflux
