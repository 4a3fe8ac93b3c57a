#include <algorithm>
#include <cmath>

#include "calls/answer.hpp"
#include "calls/spec_search.hpp"
#include "calls/stage_request.hpp"
#include "column/description.hpp"
#include "minreflux/stages.hpp"
#include "stage_search/least_reflux.hpp"

namespace minreflux {
namespace {

void checkProducts(const Case& column, const Products& settled, const Cascade& cascade,
                   const StageCounts& stages, double trace, Deadline& deadline, Check& result) {
  Report report(column, result);
  Trials trials(cascade, settled.analysis->layout.groups, trace, deadline);
  const Trial found = leastMeeting(trials, stages, result.rmin, deadline);
  if (found.meets()) result.verdict = judge(trials, found, result.rmin, result.floor);
  if (trials.gaveUp()) {
    reportGaveUp(deadline, report);
  } else if (!found.meets()) {
    report.infeasible(
        "too-few-stages",
        "With these " + show(totalOf(stages)) +
            " stages the products are not met even at a reflux ratio of " +
            show(found.state.reflux, 3) +
            ". Add stages, or allow a larger trace. At their nearest, a misplaced flow is " +
            show(std::exp(found.miss), 3) + " times too large.",
        {.field = "stages"});
  } else {
    describeState(column, settled.table, cascade, found.state, result);
  }
}

// The totals are free, so it is the vapor that compares, not the reflux ratio.
Verdict judgeVapor(const Case& column, const Products& settled, const Check& result) {
  const Analysis& analysis = *settled.analysis;
  const double excess = result.vreb - analysis.reboilerVapor();
  if (std::abs(excess) <= agreement * analysis.topVapor() * analysis.layout.groups.unit)
    return Verdict::agrees;
  if (excess < 0)
    return leavesSimplices(column, result) ? Verdict::shortSection : Verdict::otherProducts;
  const auto& warnings = settled.settlement->warnings;
  const bool noLongColumn =
      std::any_of(warnings.begin(), warnings.end(),
                  [](const Diagnostic& warning) { return warning.code == "over-specified"; });
  return noLongColumn ? Verdict::noLongColumn : Verdict::finiteStages;
}

// Against the real minimum, since the paper's answer is for another mixture.
void judgeReal(const Case& column, SpecSearch& search, const Tuned& found, Check& result) {
  Outcome outcome;
  Report ignored(column, outcome);
  const Tuned least = search.least(SectionLengths::longOnly, ignored);
  const double excess = found.objective - least.objective;
  result.rmin = least.meets() ? least.run->setting().reflux() : result.reflux;
  result.verdict = !least.meets() || excess < -agreement ? Verdict::shortSection
                   : excess > agreement                  ? Verdict::finiteStages
                                                         : Verdict::agrees;
  result.explanation =
      !least.meets() ? "No column of long sections was found to compare it with, so its own reflux "
                       "stands for the minimum."
      : excess < -agreement
          ? "This column needs less than the real minimum, which is for long sections, because one "
            "of its sections is short."
          : explain(result.verdict, "the real minimum");
}

void checkSpecs(const Case& column, SpecSearch& search, const StageCounts& stages, Check& result) {
  Report report(column, result);
  const Problem problem = search.direct().problem();
  const auto least = [&](const Problem& held) {
    return leastAtStages(held, search.direct().starts(), stages);
  };
  Tuned found = least(problem);
  if (!found.meets() || search.deadline().passed()) {
    search.reportMiss(
        found,
        {"too-few-stages",
         "These " + show(totalOf(stages)) + " stages do not meet the specs at any reflux.",
         "Add stages, or ease a spec.", "stages"},
        report);
    return;
  }
  finishExactly(problem, found, least, report);
  search.describe(found, result, report);
  if (search.isReal()) {
    judgeReal(column, search, found, result);
  } else {
    result.verdict = judgeVapor(column, search.settled(), result);
    result.explanation = explain(result.verdict, "the least vapor");
  }
}

void checkOf(const Request& request, const std::vector<int>& stages, double trace, Check& result,
             Report& report) {
  const Case& column = request.column();
  SpecSearch search(request, trace, report);
  if (!report.ok()) return;
  const Cascade cascade(column, search.table());
  const StageCounts counts = readStages(column, cascade, stages, report);
  if (!report.ok()) return;

  const Products& settled = search.settled();
  if (!search.isReal()) {
    result.rmin = settled.analysis->rmin;
    result.floor = settled.analysis->floor().reflux;
  }
  if (search.isNeeded()) {
    checkSpecs(column, search, counts, result);
  } else {
    checkProducts(column, settled, cascade, counts, trace, search.deadline(), result);
    result.explanation = explain(result.verdict, "Rmin");
  }
}

}  // namespace

Check check(const Case& column, const std::vector<int>& stages, double trace,
            const Effort& effort) {
  const Request request(column, effort, Alphas::ifPapersIsQuick);
  return answer<Check>(request, [&](Check& result, Report& report) {
    checkOf(request, stages, trace, result, report);
  });
}

}  // namespace minreflux
