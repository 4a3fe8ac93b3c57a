#include "stage_search/single_runs.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace minreflux {
namespace {

constexpr double resolution = 1e-6;  // of R + 1

struct Trial {
  double reflux = 0;
  StageCounts stages{};
  RunPointer run{};
  double miss = infinity;  // without a run

  [[nodiscard]] bool meets() const { return miss <= 0; }
};

void keepSharper(Trial& best, Trial other) {
  if (other.miss < best.miss) best = std::move(other);
}

class Trials {
 public:
  explicit Trials(const Problem& problem) : problem_(problem), layout_(problem.model.layout) {}

  Trial run(double reflux, const StageCounts& stages, const RunPointer& nearby) {
    Trial trial{reflux, stages};
    if (gaveUp() || (layout_.ends.areFitted() && StagePlan(layout_, reflux, stages).runsDry()))
      return trial;
    const ColumnModel& model = problem_.model;
    trial.run = model.run(model.knobs.settingAt(reflux, stages), nearby.get(), problem_.deadline);
    failed_ = !trial.run;
    if (failed_) return trial;
    trial.miss = missOf(trial.run->products());
    return trial;
  }

  [[nodiscard]] bool gaveUp() const { return failed_ || problem_.deadline.passed(); }

  [[nodiscard]] Tuned result(const Trial& trial) const {
    if (gaveUp()) return {.abandoned = true};
    return {trial.run, objectiveOfReflux(trial.reflux), std::max(0.0, trial.miss)};
  }

  Trial anyThatMeets(double reflux) {
    std::vector<Trial> tried;
    for (int each = 2;; each = std::min(2 * each, layout_.longestSection())) {
      Trial trial =
          run(reflux, layout_.equalSections(each), tried.empty() ? nullptr : tried.back().run);
      if (trial.meets()) return trial;
      tried.push_back(std::move(trial));
      if (each == layout_.longestSection()) break;
    }
    for (Trial& start : tried) {
      if (longestOf(start.stages) > 32) break;
      Trial trial = reshape(std::move(start));
      if (trial.meets()) return trial;
    }
    return {};
  }

  // Drops `count` stages at a time, each time where the products suffer least.
  bool drop(Trial& design, int count) {
    std::vector<bool> spare(design.stages.size(), true);
    for (bool dropped = false;; dropped = true) {
      Trial best;
      for (std::size_t k = 0; k < spare.size(); ++k) {
        if (!spare[k]) continue;
        Trial shorter = changed(design, {{k, -count}});
        spare[k] = shorter.meets();
        keepSharper(best, std::move(shorter));
      }
      if (!best.meets()) return dropped;
      design = std::move(best);
    }
  }

  // Moves a stage between neighboring sections while that sharpens the products.
  bool moveStreams(Trial& design) {
    bool moved = false;
    for (std::size_t k = 0; k + 1 < design.stages.size(); ++k) {
      for (const int down : {1, -1}) {
        for (;; moved = true) {
          Trial shifted = changed(design, {{k, down}, {k + 1, -down}});
          if (!(shifted.miss < design.miss - 1e-6)) break;
          design = std::move(shifted);
        }
      }
    }
    return moved;
  }

 private:
  // Typed products are judged without a limit's floor, since no slope is taken here.
  [[nodiscard]] double missOf(const Eigen::VectorXd& made) const {
    if (!layout_.table.free.empty()) return -problem_.goal.margin(made);
    double worst = 1e-300;
    for (const Limit& limit : problem_.goal.limits)
      worst = std::max(worst, limit.unwanted.dot(made) / limit.constant);
    return std::log(worst);
  }

  // With stages added to some sections, if that is a column.
  Trial changed(const Trial& from, std::initializer_list<std::pair<std::size_t, int>> added) {
    StageCounts stages = from.stages;
    for (const auto& [k, count] : added) stages[k] += count;
    return layout_.admits(stages) ? run(from.reflux, stages, from.run) : Trial{};
  }

  // Some products need one section short and another long, which equal sections never give.
  Trial reshape(Trial best) {
    for (int round = 0; round < 60 && !best.meets() && best.run; ++round) {
      Trial next;
      for (std::size_t k = 0; k < best.stages.size(); ++k) {
        const int count = best.stages[k];
        keepSharper(next, changed(best, {{k, std::max(1, count)}}));
        keepSharper(next, changed(best, {{k, -(count + 1) / 2}}));
        if (count < 2) continue;
        keepSharper(next, changed(best, {{k, 1}}));
        keepSharper(next, changed(best, {{k, -1}}));
      }
      if (next.miss > best.miss - 1e-7) break;
      best = std::move(next);
    }
    return best;
  }

  const Problem& problem_;
  const ColumnLayout& layout_;
  bool failed_ = false;
};

}  // namespace

Tuned runOnce(const Problem& problem, double reflux, const StageCounts& stages) {
  Trials trials(problem);
  return trials.result(trials.run(reflux, stages, nullptr));
}

Tuned leastBySingleRuns(const Problem& problem, const StageCounts& stages, double first) {
  Trials trials(problem);
  const double dry = StagePlan(problem.model.layout, 0, stages).leastReflux();
  Trial high = trials.run(first, stages, nullptr);
  double low = first;
  double step = 0.01 * (first + 1);
  while (high.meets() && high.reflux > dry) {
    low = std::max(dry, high.reflux - step);
    Trial lower = trials.run(low, stages, high.run);
    if (!lower.meets()) break;
    high = std::move(lower);
    step = std::min(2 * step, 0.08 * (low + 1));
  }
  for (; !high.meets() && !trials.gaveUp() && low < 1e3 * (first + 1); step *= 2) {
    low = high.reflux;
    high = trials.run(low + step, stages, high.run);
  }
  while (high.meets() && !trials.gaveUp() && high.reflux - low > resolution * (low + 1)) {
    problem.deadline.progress(std::log((high.reflux - low) / (low + 1)) / std::log(resolution));
    Trial middle = trials.run((low + high.reflux) / 2, stages, high.run);
    if (middle.meets()) {
      high = std::move(middle);
    } else {
      low = middle.reflux;
    }
  }
  return trials.result(high);
}

Tuned fewestBySingleRuns(const Problem& problem, double reflux, const Tuned* hint,
                         const std::function<void(double)>& onProgress) {
  Trials trials(problem);
  Trial design = hint != nullptr ? trials.run(reflux, hint->stages(), hint->run) : Trial{};
  if (!design.meets()) design = trials.anyThatMeets(reflux);
  if (!design.meets()) return trials.result(design);

  const int longest = longestOf(design.stages);
  for (int count = longest / 4; count > 1; count /= 2) {
    onProgress(0.8 * (1 - std::log(count) / std::log(longest)));
    trials.drop(design, count);
  }
  while (trials.drop(design, 1) || trials.moveStreams(design)) onProgress(0.9);
  return trials.result(design);
}

}  // namespace minreflux
