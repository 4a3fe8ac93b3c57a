// The searches where the goal fixes every knob but the first. A trial is then one run and needs no
// tuning, so every section can be tried in place of following prices.
#pragma once

#include <functional>

#include "stage_search/tuner.hpp"

namespace minreflux {

// It takes a run that fails for one that did not converge, so it must know which would be dry.
inline bool takesSingleRuns(const Problem& problem) {
  const ColumnModel& model = problem.model;
  return model.knobs.size() == 0 || (model.layout.table.free.empty() && model.knowsItsFlows());
}

// In these results, the violation is the worst margin: for typed products, the logarithm of the
// ratio of a flow to its limit.

Tuned runOnce(const Problem& problem, double reflux, const StageCounts& stages);

// Steps away from the `first` reflux until the answer changes, then bisects.
Tuned leastBySingleRuns(const Problem& problem, const StageCounts& stages, double first);

// Few enough stages that none can be dropped.
Tuned fewestBySingleRuns(const Problem& problem, double reflux, const Tuned* hint,
                         const std::function<void(double)>& onProgress);

}  // namespace minreflux
