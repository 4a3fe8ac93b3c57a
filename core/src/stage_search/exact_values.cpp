#include "stage_search/exact_values.hpp"

#include <algorithm>
#include <utility>

namespace minreflux {
namespace {

// In log odds. The wide one is about what one stage gives.
constexpr double narrowBand = 0.05;
constexpr double wideBand = 0.5;

Problem withinBand(const Problem& problem, double band) {
  Problem banded = problem;
  for (const Limit& limit : problem.goal.limits) {
    if (!limit.farOffset) continue;
    banded.goal.limits.push_back(limit.farSide());
    banded.goal.limits.back().offset -= band;
  }
  return banded;
}

bool isWithin(const Problem& problem, const Tuned& found, double band) {
  const auto overshoots = [&](const Limit& limit) {
    return limit.farOffset && limit.farSide().margin(found.run->products()) < -band;
  };
  return std::none_of(problem.goal.limits.begin(), problem.goal.limits.end(), overshoots);
}

}  // namespace

bool keepNearExactValues(const Problem& problem, Tuned& found,
                         const std::function<Tuned(const Problem&)>& search) {
  if (!found.meets() || isWithin(problem, found, wideBand)) return true;
  Tuned near = search(withinBand(problem, wideBand));
  if (!near.meets()) return false;
  Tuned nearer = search(withinBand(problem, narrowBand));
  found = std::move(nearer.meets() ? nearer : near);
  return true;
}

bool meetExactly(const Problem& problem, Tuned& found) {
  if (isWithin(problem, found, 0)) return true;
  Tuned closer = retune(withinBand(problem, 0), found, found.stages(), {.steps = 40});
  if (!closer.meets()) return false;
  found = std::move(closer);
  return true;
}

}  // namespace minreflux
