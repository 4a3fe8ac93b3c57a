// The design search: the fewest stages that meet a goal at a given reflux ratio or vapor.
#pragma once

#include <functional>

#include "stage_search/lengths.hpp"

namespace minreflux {

// How hard a column is run.
struct Level {
  double reflux = 0;
  // The model's cost, in the case's unit, where that is what is held. With the totals of the
  // minimum it comes to the reflux.
  std::optional<double> vapor{};
  bool isMultiple = false;  // of the minimum's reflux ratio, and so meant for its products
  // In the case's unit: a design that boils more at this reflux is passed over for a longer one.
  double mostVapor = infinity;

  [[nodiscard]] Objective objective() const { return vapor ? Objective::vapor : Objective::reflux; }
};

// These stages at exactly the level, of which they may need less, started from another column.
Tuned atLevel(const Problem& problem, const Level& level, const Tuned& start,
              const StageCounts& stages);

// The problem has the level's objective. The result does not meet the goal if no column was found.
// `hint` is a design at a nearby level. Progress runs from 0 to 1.
Tuned fewestStages(const Problem& problem, const Level& level, const Starts& starts,
                   const Tuned* hint, const std::function<void(double)>& onProgress);

}  // namespace minreflux
