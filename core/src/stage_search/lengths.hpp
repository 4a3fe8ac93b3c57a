// The least vapor that meets a goal: with given stages, with long sections, or with any.
#pragma once

#include <functional>
#include <vector>

#include "stage_search/tuner.hpp"

namespace minreflux {

struct Starts {
  std::vector<Eigen::VectorXd> values{};  // of the knobs
  // Later starts are passed over once a column meets the goal with this objective.
  double enough = infinity;
  double rmin = 0;  // the paper's
};

// In log odds: more reflux can make up for a miss of this size.
inline constexpr double withinReach = 3;

// The column at these knobs, its equal sections doubled until it misses by no more than
// `violation`, or gains no more. Tuning one that is far too short for close boilers would trade one
// spec against another, and end with a product closed, from where no step leads back.
Tuned longEnough(const Problem& problem, const Eigen::VectorXd& start,
                 double violation = withinReach);

// With long sections, from such a column of another model of the same shape.
Tuned followed(const Problem& problem, const Tuned& nearby);

// While the goal is not met, these try further starts around the given ones. Each gives its nearest
// column if none meets it.

Tuned leastAtStages(const Problem& problem, const Starts& starts, const StageCounts& stages);

// Lengthens the sections of `known`, if it is given, as well as those grown from the starts.
Tuned leastWithLongSections(const Problem& problem, const Starts& starts,
                            const Setting* known = nullptr);

// For a goal that long sections overshoot: the longest of some equal sections that meet it, or
// else `nearest` again.
Tuned leastWithShorterSections(const Problem& problem, const Starts& starts, const Tuned& nearest);

Tuned leastWithAnySections(const Problem& problem, const Starts& starts, const Tuned& longSections,
                           const std::function<void(double)>& onProgress);

// What twice the stages would take from the merit, at their present prices.
double gainOfLength(const Tuned& found);

// Whether twice the stages bring a column that misses the goal hardly any nearer.
bool levelsOff(const Problem& problem, const Tuned& nearest);

}  // namespace minreflux
