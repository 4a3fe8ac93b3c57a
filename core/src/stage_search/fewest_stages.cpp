// Each count of stages is tuned for the least level that it needs. That tells how much room a
// design has left, and by the stages' prices where the next ones can best be spared.
#include "stage_search/fewest_stages.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>
#include <utility>

#include "stage_search/single_runs.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

constexpr int bluntLength = 4;
constexpr TuneOptions trialTuning{.tolerance = 2e-4, .steps = 20};
// The share of the room that one round of cuts may use, by the prices.
constexpr double boldness = 0.5;
// A trade of stages must lower the objective by this much.
constexpr double worthTrading = 3e-4;
// A section this long is not emptied if, by their price, its stages are worth this much.
constexpr int longLength = 30;
constexpr double worthKeeping = 0.02;
// Stages above the feed keep a little liquid, and so a reflux ratio up to this, until they are cut.
constexpr double noReflux = 2e-4;
// Of the objective, between what a design needs and its level.
constexpr double muchRoom = 0.5;
constexpr int mostLevelSteps = 8;
constexpr double sameLevel = 1e-7;

class Shortener {
 public:
  Shortener(const Problem& problem, double target) : problem_(problem), target_(target) {}

  [[nodiscard]] bool fits(const Tuned& column) const {
    return column.meets() && column.objective <= target_;
  }

  // Each design has fewer stages than the one before.
  std::vector<Tuned> shorten(Tuned start, const std::function<void(double)>& onProgress) {
    designs_ = {std::move(start)};
    cutByPrice();
    for (double left = 1; !problem_.deadline.passed() && (drop() || trade());)
      onProgress(1 - (left *= 0.9));
    return std::move(designs_);
  }

 private:
  [[nodiscard]] const Tuned& best() const { return designs_.back(); }

  [[nodiscard]] int leastIn(std::size_t k) const { return problem_.model.layout.leastStages(k); }

  Tuned attempt(const StageCounts& stages, double toBeat) {
    if (!tried_.insert(stages).second) return {};
    TuneOptions options = trialTuning;
    options.toBeat = toBeat;
    return retune(problem_, best(), stages, options);
  }

  bool accept(const StageCounts& stages) {
    Tuned shorter = attempt(stages, target_);
    if (!fits(shorter)) return false;
    designs_.push_back(std::move(shorter));
    return true;
  }

  // The sections, from the one whose stages are worth least.
  [[nodiscard]] std::vector<std::size_t> byWorth() const {
    std::vector<std::size_t> order(best().stages().size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
      return best().stagePrices[a] > best().stagePrices[b];
    });
    return order;
  }

  // Takes many stages at a time from the cheapest sections. A cut that fails halves their stride.
  void cutByPrice() {
    StageCounts strides = best().stages();
    for (int& stride : strides) stride /= 2;
    for (;;) {
      StageCounts stages = best().stages();
      double room = boldness * (target_ - best().objective);
      std::vector<std::size_t> cut;
      for (const std::size_t k : byWorth()) {
        strides[k] = std::min(strides[k], stages[k] / 2);
        // A stage's worth grows quickly as its section shortens.
        const double worth = 3 * std::max(1e-9, -best().stagePrices[k]);
        const int count = static_cast<int>(std::min<double>(strides[k], room / worth));
        if (count < 2) continue;
        stages[k] -= strides[k] = count;
        room -= count * worth;
        cut.push_back(k);
      }
      if (cut.empty()) return;
      if (accept(stages)) continue;
      for (const std::size_t k : cut) strides[k] /= 2;
    }
  }

  bool drop() {
    for (const std::size_t k : byWorth()) {
      StageCounts stages = best().stages();
      if (--stages[k] >= leastIn(k) && accept(stages)) return true;
    }
    return false;
  }

  // Moves stages to where they are worth more, or empties a section for a neighbor's gain.
  bool trade() {
    const std::vector<std::size_t> order = byWorth();
    const StageCounts now = best().stages();
    const auto move = [&](std::size_t from, std::size_t to, int taken, int given) {
      StageCounts stages = now;
      stages[from] -= taken;
      stages[to] += given;
      if (taken < 1 || stages[from] < leastIn(from)) return false;
      if (given < taken) return accept(stages);
      Tuned traded = attempt(stages, best().objective - worthTrading);
      if (!traded.beats(best(), worthTrading)) return false;
      designs_.push_back(std::move(traded));
      return true;
    };
    for (const std::size_t from : order) {
      for (auto to = order.rbegin(); *to != from; ++to) {
        const bool likely =
            from == order.front() || to == order.rbegin() || *to + 1 == from || from + 1 == *to;
        if (likely && move(from, *to, 1, 1)) return true;
      }
    }
    for (std::size_t k = 0; k < now.size(); ++k) {
      const int all = now[k] - leastIn(k);
      const bool mayGo =
          all > 1 && (all < longLength || -all * best().stagePrices[k] < worthKeeping);
      for (const std::size_t to : {k - 1, k + 1}) {
        if (to >= now.size()) continue;
        if (move(k, to, 1, 1) || (mayGo && move(k, to, all, all - 1))) return true;
      }
    }
    return false;
  }

  const Problem& problem_;
  double target_;
  std::vector<Tuned> designs_;
  std::set<StageCounts> tried_;
};

// For a column that may meet the goal, but not at the level.
Tuned asMiss(Tuned column) {
  column.violation = std::max(column.violation, epsilon);
  return column;
}

// The reflux ratio, or the vapor per unit of feed.
double heldBy(const Problem& problem, const Level& level) {
  return level.vapor ? *level.vapor / problem.model.layout.table.totalFeed : level.reflux;
}

}  // namespace

Tuned atLevel(const Problem& problem, const Level& level, const Tuned& start,
              const StageCounts& stages) {
  if (takesSingleRuns(problem)) return runOnce(problem, level.reflux, stages);
  const Knobs& knobs = problem.model.knobs;
  const double held = heldBy(problem, level);
  const auto excessNear = [&](const Tuned& near) {
    return level.vapor ? problem.model.cost(near.run.get()) - held
                       : problem.model.topVapor(near.run.get()) - (held + 1) * knobs.totals.front();
  };
  const auto from = [&](const Tuned& near) {
    const Affine excess = excessNear(near);
    Problem fixed = problem;
    fixed.goal.addEquation(excess);
    fixed.mostTopVapor = infinity;
    Eigen::VectorXd values = near.run->setting().values;
    values(knobs.costly()) -= excess.at(values) / excess.slope(knobs.costly());
    return tune(fixed, {values, stages}, near.run.get(), {.enough = infinity});
  };
  Tuned found = from(start);
  // With one exchanger, the level is no knob but follows from the distillate.
  for (int n = 0; n < mostLevelSteps && found.run && !problem.model.layout.ends.areFitted(); ++n) {
    if (std::abs(excessNear(found).at(found.run->setting().values)) <= sameLevel * held) break;
    found = from(found);
  }
  return found;
}

Tuned fewestStages(const Problem& problem, const Level& level, const Starts& starts,
                   const Tuned* hint, const std::function<void(double)>& onProgress) {
  if (takesSingleRuns(problem)) return fewestBySingleRuns(problem, level.reflux, hint, onProgress);
  const ColumnLayout& layout = problem.model.layout;
  const double held = level.vapor ? heldBy(problem, level) : std::max(level.reflux, noReflux);
  const double target =
      level.vapor ? objectiveOfCost(problem.model, held) : objectiveOfReflux(held);
  Shortener shortener(problem, target);
  Tuned start;
  if (hint != nullptr) start = retune(problem, *hint, hint->stages(), trialTuning);
  if (!shortener.fits(start)) {
    TuneOptions options = trialTuning;
    options.radius = 0.3;
    options.insist = false;
    start = longEnough(problem, starts.values.front());
    if (start.run) start = retune(problem, start, start.stages(), options);
    if (start.run && !shortener.fits(start)) {
      const int longer = std::min(2 * longestOf(start.stages()), layout.longestSection());
      start = retune(problem, start, layout.equalSections(longer), trialTuning);
    }
  }
  if (!shortener.fits(start)) start = leastWithLongSections(problem, starts);
  if (start.run && !start.meets()) start = leastWithShorterSections(problem, starts, start);
  if (!shortener.fits(start)) start = leastWithAnySections(problem, starts, start, [](double) {});
  if (!shortener.fits(start)) {
    // A limit on how sharp a product may be can rule out long sections.
    Tuned blunt = leastAtStages(problem, starts, layout.equalSections(bluntLength));
    if (shortener.fits(blunt)) start = std::move(blunt);
  }
  if (!shortener.fits(start)) return asMiss(std::move(start));

  const auto holds = [&](const Tuned& column) {
    return column.meets() && problem.model.vaporOf(*column.run) <= level.mostVapor;
  };
  const std::vector<Tuned> designs = shortener.shorten(std::move(start), onProgress);
  // More reflux than a column needs can break a limit, so each is run at the level itself.
  for (auto design = designs.rbegin(); design != designs.rend(); ++design) {
    Tuned found = atLevel(problem, level, *design, design->stages());
    if (!holds(found)) continue;
    // Near the least stages, one less needs so much more reflux that a tuning does not get there.
    const bool hasRoom = design->objective + muchRoom < target;
    for (std::size_t k = 0; hasRoom && k < found.stages().size(); ++k) {
      for (StageCounts stages = found.stages(); --stages[k] >= layout.leastStages(k);) {
        Tuned shorter = atLevel(problem, level, found, stages);
        if (!holds(shorter)) break;
        found = std::move(shorter);
      }
    }
    return found;
  }
  return asMiss(designs.front());
}

}  // namespace minreflux
