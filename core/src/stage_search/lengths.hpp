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

// While the goal is not met, these try further starts around the given ones. Each gives its nearest
// column if none meets it.

Tuned leastAtStages(const Problem& problem, const Starts& starts, const StageCounts& stages);

// Lengthens the sections of `known`, if it is given, as well as those grown from the starts.
Tuned leastWithLongSections(const Problem& problem, const Starts& starts,
                            const Setting* known = nullptr);

Tuned leastWithAnySections(const Problem& problem, const Starts& starts, const Tuned& longSections,
                           const std::function<void(double)>& onProgress);

}  // namespace minreflux
