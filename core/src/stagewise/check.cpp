#include <algorithm>
#include <cmath>
#include <utility>

#include "minreflux/stages.hpp"
#include "stagewise/request.hpp"
#include "stagewise/trials.hpp"

namespace minreflux {
namespace {

constexpr double agreement = 0.002;  // of R + 1
constexpr double resolution = 1e-6;

// Steps away from Rmin until the answer changes, then bisects. Gives a trial that does not meet
// the products if no reflux does.
Trial leastMeeting(Trials& trials, const StageCounts& stages, double rmin, Deadline& deadline) {
  const double dry = trials.cascade().leastReflux(stages);
  Trial high = trials.run(rmin, stages);
  double low = rmin;
  double step = 0.01 * (rmin + 1);
  if (high.meets()) {
    while (high.state.reflux > dry) {
      low = std::max(dry, high.state.reflux - step);
      Trial lower = trials.run(low, stages, &high);
      if (!lower.meets()) break;
      high = std::move(lower);
      step = std::min(2 * step, 0.08 * (low + 1));
    }
  }
  while (!high.meets() && !trials.gaveUp() && low < 1e3 * (rmin + 1)) {
    low = high.state.reflux;
    high = trials.run(low + step, stages, &high);
    step *= 2;
  }
  while (high.meets() && !trials.gaveUp() && high.state.reflux - low > resolution * (low + 1)) {
    deadline.progress(std::log((high.state.reflux - low) / (low + 1)) / std::log(resolution));
    Trial middle = trials.run((low + high.state.reflux) / 2, stages, &high);
    if (middle.meets()) {
      high = std::move(middle);
    } else {
      low = middle.state.reflux;
    }
  }
  return high;
}

// Whether far longer sections close at least half of the distance to Rmin.
bool longerSectionsHelp(Trials& trials, const Trial& found, double rmin) {
  const auto sections = static_cast<int>(found.state.stages.size());
  const int each = std::min(std::max(100, 8 * totalOf(found.state.stages) / sections),
                            2 * limits::stages / sections);
  return trials.run((rmin + found.state.reflux) / 2, StageCounts(found.state.stages.size(), each))
      .meets();
}

Verdict judge(Trials& trials, const Trial& found, const Check& result) {
  const double margin = agreement * (result.rmin + 1);
  const double reflux = found.state.reflux;
  if (std::abs(reflux - result.rmin) <= margin) return Verdict::agrees;
  if (reflux < result.floor - margin) return Verdict::sharperProducts;
  if (reflux < result.rmin) return Verdict::shortSection;
  return longerSectionsHelp(trials, found, result.rmin) ? Verdict::finiteStages
                                                        : Verdict::noLongColumn;
}

const char* explain(Verdict verdict) {
  switch (verdict) {
    case Verdict::finiteStages:
      return "This column needs more than Rmin because its stages are finite; longer sections "
             "would need less.";
    case Verdict::shortSection:
      return "This column needs less than Rmin because a section is short enough for the profile "
             "to pass a stream outside the simplices; only the floor holds for every column.";
    case Verdict::sharperProducts:
      return "This column needs less than the floor because its products are not the given ones: "
             "they are at least as sharp, with a trace where a zero was given.";
    case Verdict::noLongColumn:
      return "This column needs more than Rmin, and so do far longer ones: no long column makes "
             "exactly these products, and the sharper ones that it does make cost more.";
    case Verdict::agrees:
      break;
  }
  return "The stage-by-stage column confirms Rmin.";
}

}  // namespace

Check check(const Case& column, const std::vector<int>& stages, double trace,
            const Effort& effort) {
  Check result;
  Report report(column, result);
  validateTrace(trace, report);
  Deadline deadline(effort, stagewiseSeconds);
  const SolvedColumn solved = solveColumnFirst(column, report, deadline);
  if (!solved.analysis) return result;
  const Cascade cascade(column, solved.table);
  const StageCounts counts = readStages(column, cascade, stages, report);
  if (!report.ok()) return result;

  result.rmin = solved.analysis->rmin;
  result.floor = solved.analysis->bounds.back().reflux;
  Trials trials(cascade, solved.analysis->layout.mixture, trace, deadline);
  const Trial found = leastMeeting(trials, counts, result.rmin, deadline);
  if (found.meets()) result.verdict = judge(trials, found, result);
  if (trials.gaveUp()) {
    reportGaveUp(deadline, report);
  } else if (!found.meets()) {
    report.infeasible("too-few-stages",
                      "With these " + show(totalOf(counts)) +
                          " stages the products are not met even at a reflux ratio of " +
                          show(found.state.reflux, 3) + ". Add stages, or allow a larger trace.",
                      {.field = "stages"});
  } else {
    result.explanation = explain(result.verdict);
    describeState(solved.table, cascade, found.state, result);
  }
  return result;
}

}  // namespace minreflux
