#include "stage_search/lengths.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "stage_search/single_runs.hpp"

namespace minreflux {
namespace {

constexpr int firstLength = 12;
constexpr int usualLength = 48;
constexpr int ampleLength = 192;
constexpr int jumpingLength = 24;
// A section is doubled while its stages times their price exceed this. Past the ample length it
// takes ten times more, which only close boilers reach.
constexpr double worthDoubling = 3e-4;
// Of the objective; a shorter section must gain this much.
constexpr double worthwhile = 1e-3;
constexpr int furtherStarts = 4;
// Two searches are on the same way when no knob differs by more than this share.
constexpr double sameKnob = 0.005;
// Of a violation: what twice the stages may still take away on a plateau.
constexpr double plateau = 0.2;

// In log odds: what twice the stages must bring a start, for it to count as too short.
constexpr double leastGainPerDoubling = 0.1;

constexpr TuneOptions untuned{.steps = 0, .insist = false};
constexpr TuneOptions cold{.radius = 0.3};
// For a column that only starts a longer one.
constexpr TuneOptions rough{.radius = 0.3, .tolerance = 3e-3, .steps = 10, .insist = false};
constexpr TuneOptions quickTrial{.tolerance = 3e-4, .steps = 25};
constexpr TuneOptions coldTrial{.radius = 0.3, .tolerance = 1e-3};
// A search that has done less than this, about a quarter of a second, also jumps from its starts.
constexpr double fewOperations = 2.5e8;

// A real column's long sections are slow to run, so its search does more with short ones.
bool isDear(const Problem& problem) { return !problem.model.knowsItsFlows(); }

void keepBetter(Tuned& best, Tuned other) {
  if (other.beats(best)) best = std::move(other);
}

// Other totals, and more vapor. The golden ratio spreads them without a random generator.
Eigen::VectorXd shaken(const Knobs& knobs, const Eigen::VectorXd& start, int round) {
  Eigen::VectorXd values = knobs.harder(start, 1.5 + round);
  for (Eigen::Index j = 1; j < values.size() && round > 0; ++j) {
    values(j) *=
        0.5 + std::fmod(0.618034 * static_cast<double>(round * values.size() + j * j), 1.0);
  }
  return values;
}

template <typename Search>
Tuned bestOfStarts(const Knobs& knobs, const Starts& starts, Tuned best, const Search& search) {
  for (const Eigen::VectorXd& start : starts.values) {
    if (!best.meets() || best.objective > starts.enough) keepBetter(best, search(start, best));
  }
  for (int round = 0; round < furtherStarts && !best.meets(); ++round) {
    keepBetter(
        best,
        search(shaken(knobs, starts.values[static_cast<std::size_t>(round) % starts.values.size()],
                      round),
               best));
  }
  return best;
}

Tuned lengthened(const Problem& problem, Tuned found) {
  while (found.run) {
    StageCounts longer = found.stages();
    for (std::size_t k = 0; k < longer.size(); ++k) {
      const double gain = -longer[k] * found.stagePrices[k];
      if (gain <= worthDoubling * (longer[k] < ampleLength ? 1 : 10)) continue;
      longer[k] += std::min(longer[k], limits::stages - totalOf(longer));
    }
    if (longer == found.stages()) break;
    TuneOptions options{.radius = 0.05};
    // Long runs are too dear to spend on less than another doubling would be passed over for.
    if (isDear(problem)) options.tolerance = worthDoubling;
    Tuned next = retune(problem, found, std::move(longer), options);
    if (!next.beats(found, found.meets() ? 0 : 0.01)) break;
    found = std::move(next);
  }
  return found;
}

// Grows columns from one start after another.
class LongSectionSearch {
 public:
  explicit LongSectionSearch(const Problem& problem)
      : problem_(problem), layout_(problem.model.layout) {}

  // Gives nothing once it is on the way that an earlier start took, or a worse one.
  Tuned grow(const Eigen::VectorXd& start, const Tuned& rival, int shortest = firstLength) {
    // Once a start has failed, the next is given all the stages that help it.
    Tuned found = longEnough(problem_, start, rival.run && !rival.meets() ? 0 : withinReach);
    if (!found.run) return found;
    const int enough = longestOf(found.stages());
    const int last = std::min(std::max(usualLength, 2 * enough), layout_.longestSection());
    const int first = std::max(enough, std::min(shortest, last));
    TuneOptions options = rough;
    options.keepsNearMiss = isDear(problem_);
    for (int length = first;; length = std::min(2 * length, last)) {
      if (length == last) options = {.toBeat = rival.meets() ? rival.objective + 0.05 : infinity};
      Tuned longer = retune(problem_, found, layout_.equalSections(length), options);
      if (!longer.run) {
        found.stalled = true;
        return found;
      }
      found = std::move(longer);
      const bool contested = rival.meets() && isDear(problem_) && length > first && length < last;
      if (isKnown(found) || (contested && isOutdone(found))) return {};
      passed_.push_back(found);
      if (length == last) break;
    }
    const bool behind =
        rival.meets() && found.meets() && found.objective - gainOfLength(found) > rival.objective;
    return behind ? found : lengthened(problem_, std::move(found));
  }

 private:
  [[nodiscard]] bool isKnown(const Tuned& found) const {
    const Eigen::VectorXd& own = found.run->setting().values;
    return std::any_of(passed_.begin(), passed_.end(), [&](const Tuned& other) {
      const Eigen::VectorXd apart = other.run->setting().values - own;
      return other.stages() == found.stages() &&
             (apart.array().abs() <= sameKnob * own.array()).all();
    });
  }

  [[nodiscard]] bool isOutdone(const Tuned& found) const {
    return std::any_of(passed_.begin(), passed_.end(), [&](const Tuned& other) {
      return other.stages() == found.stages() &&
             other.objective + other.violation < found.objective + worthwhile;
    });
  }

  const Problem& problem_;
  const ColumnLayout& layout_;
  std::vector<Tuned> passed_;
};

class ShortSectionSearch {
 public:
  ShortSectionSearch(const Problem& problem, Tuned start)
      : problem_(problem), layout_(problem.model.layout), best_(std::move(start)) {}

  // A long section's stages have no price, so only a jump finds a short one.
  bool jump() {
    const Tuned from = best_;
    const std::size_t last = from.stages().size() - 1;
    const auto with = [&](std::initializer_list<std::size_t> sections, int spare) {
      StageCounts stages = from.stages();
      for (const std::size_t k : sections) stages[k] = layout_.leastStages(k) + spare;
      attempt(from, std::move(stages));
    };
    for (std::size_t k = 0; k <= last; ++k) {
      for (const int spare : {0, 2}) with({k}, spare);
      if (from.stages()[k] < firstLength) with({k}, jumpingLength - layout_.leastStages(k));
      if (k > 0 && k + 1 < last) with({k, k + 1}, 0);
    }
    with({0, last}, 0);
    return best_.run != from.run;
  }

  // A short section can favor other totals altogether, which no step from the best column finds.
  bool jumpFrom(const Eigen::VectorXd& values) {
    const RunPointer before = best_.run;
    const std::size_t count = best_.stages().size();
    for (std::size_t first = 0; first < count; ++first) {
      StageCounts stages = layout_.equalSections(usualLength * 2 / 3);
      for (std::size_t k = first; k < std::min(first + 2, count); ++k) {
        stages[k] = layout_.leastStages(k);
        Tuned next = tune(problem_, {values, stages}, nullptr, coldTrial);
        if (next.beats(best_, worthwhile)) best_ = std::move(next);
      }
    }
    return best_.run != before;
  }

  void descend(const std::function<void()>& onRound) {
    for (; !problem_.deadline.passed(); onRound()) {
      const bool jumped = jump();
      if (!followPrices() && !jumped) break;
    }
  }

  bool followPrices() {
    const RunPointer before = best_.run;
    for (std::size_t k = 0; k < best_.stages().size(); ++k) {
      const int least = layout_.leastStages(k);
      for (bool gained = true; gained;) {
        const int count = best_.stages()[k];
        const double price = best_.stagePrices[k];
        if (count > 1 && std::abs(count * price) < worthwhile) break;
        StageCounts stages = best_.stages();
        stages[k] = price > 0 && count > least ? count - std::max(1, count / 3)
                                               : count + std::max(1, count / 2);
        gained = layout_.admits(stages) && attempt(Tuned(best_), std::move(stages));
      }
    }
    return best_.run != before;
  }

  [[nodiscard]] const Tuned& best() const { return best_; }

 private:
  bool attempt(const Tuned& from, StageCounts stages) {
    if (stages == from.stages() || !tried_.insert(stages).second) return false;
    TuneOptions options = quickTrial;
    if (best_.meets()) options.toBeat = best_.objective - worthwhile;
    Tuned next = retune(problem_, from, std::move(stages), options);
    if (!next.beats(best_, worthwhile)) return false;
    best_ = std::move(next);
    return true;
  }

  const Problem& problem_;
  const ColumnLayout& layout_;
  Tuned best_;
  std::set<StageCounts> tried_;
};

}  // namespace

Tuned longEnough(const Problem& problem, const Eigen::VectorXd& start, double violation) {
  const ColumnLayout& layout = problem.model.layout;
  Tuned found = tune(problem, {start, layout.equalSections(firstLength)}, nullptr, untuned);
  for (int length = 2 * firstLength;
       found.run && found.violation > violation && length <= layout.longestSection(); length *= 2) {
    Tuned longer = retune(problem, found, layout.equalSections(length), untuned);
    if (!(longer.violation < found.violation - leastGainPerDoubling)) break;
    found = std::move(longer);
  }
  return found;
}

Tuned followed(const Problem& problem, const Tuned& nearby) {
  // Sections that have grown long are shortened, and grow again only if they still gain by it.
  StageCounts stages = nearby.stages();
  for (int& count : stages) count = std::min(count, std::max(usualLength, count / 4));
  const Setting start{nearby.run->setting().values, std::move(stages)};
  // The run is of another model, so it must only be started from, and never be taken as it is.
  const RunPointer first = problem.model.run(start, nearby.run.get(), problem.deadline);
  Tuned found = tune(problem, start, first.get(), {.tolerance = worthDoubling / 3, .steps = 40});
  return found.meets() ? lengthened(problem, std::move(found)) : found;
}

Tuned leastAtStages(const Problem& problem, const Starts& starts, const StageCounts& stages) {
  if (takesSingleRuns(problem)) return leastBySingleRuns(problem, stages, starts.rmin);
  return bestOfStarts(problem.model.knobs, starts, {},
                      [&](const Eigen::VectorXd& start, const Tuned& rival) {
                        TuneOptions options = cold;
                        if (rival.meets()) options.toBeat = rival.objective - worthwhile;
                        return tune(problem, {start, stages}, nullptr, options);
                      });
}

Tuned leastWithLongSections(const Problem& problem, const Starts& starts, const Setting* known) {
  const double spentBefore = problem.deadline.spent();
  Tuned best = known != nullptr
                   ? lengthened(problem, tune(problem, *known, nullptr, {.radius = 0.02}))
                   : Tuned{};
  LongSectionSearch search(problem);
  best = bestOfStarts(
      problem.model.knobs, starts, std::move(best),
      [&](const Eigen::VectorXd& start, const Tuned& rival) { return search.grow(start, rival); });
  // With several sidedraws, a compound's best way out may be one that only long sections give it.
  const bool severalSidedraws = problem.model.layout.products.size() > 3;
  if (isDear(problem) && severalSidedraws && best.meets() &&
      problem.deadline.spent() - spentBefore < 3 * fewOperations) {
    keepBetter(best, search.grow(starts.values.back(), best, usualLength));
  }
  return best;
}

Tuned leastWithShorterSections(const Problem& problem, const Starts& starts, const Tuned& nearest) {
  Tuned best;
  for (int length = usualLength / 2; length > 1 && !best.meets(); length /= 2) {
    const StageCounts stages = problem.model.layout.equalSections(length);
    keepBetter(best, retune(problem, nearest, stages, cold));
    if (!best.meets())
      keepBetter(best, tune(problem, {starts.values.front(), stages}, nullptr, cold));
  }
  return best.meets() ? best : nearest;
}

double gainOfLength(const Tuned& found) {
  double gain = 0;
  for (std::size_t k = 0; k < found.stagePrices.size(); ++k)
    gain += std::max(0.0, -found.stages()[k] * found.stagePrices[k]);
  return gain;
}

bool levelsOff(const Problem& problem, const Tuned& nearest) {
  StageCounts longer = nearest.stages();
  for (std::size_t k = 0; k < longer.size(); ++k)
    longer[k] *= problem.model.layout.hasFixedLength(k) ? 1 : 2;
  if (!problem.model.layout.admits(longer))
    return gainOfLength(nearest) < plateau * nearest.violation;
  const Tuned next = retune(problem, nearest, std::move(longer), quickTrial);
  return next.run && !next.beats(nearest, plateau);
}

Tuned leastWithAnySections(const Problem& problem, const Starts& starts, const Tuned& longSections,
                           const std::function<void(double)>& onProgress) {
  if (!longSections.run) return longSections;
  const double spentBefore = problem.deadline.spent();
  StageCounts stages = longSections.stages();
  for (int& count : stages) count = std::min(count, std::max(jumpingLength, count / 4));
  const Tuned start = retune(problem, longSections, std::move(stages), quickTrial);
  ShortSectionSearch search(problem, start.meets() ? start : longSections);
  double left = 1;
  const auto onRound = [&] { onProgress(1 - (left /= 2)); };
  search.descend(onRound);
  for (const Eigen::VectorXd& values : starts.values) {
    if (problem.deadline.spent() - spentBefore < fewOperations && search.jumpFrom(values))
      search.descend(onRound);
  }
  Tuned best = search.best();
  keepBetter(best, retune(problem, best, best.stages(), {.radius = 0.05}));
  best = lengthened(problem, std::move(best));
  return best.beats(longSections, worthwhile) ? best : longSections;
}

}  // namespace minreflux
