// The least reflux that given stages need, and how that stands to the minimum.
#include <algorithm>
#include <cmath>

#include "input/specs.hpp"
#include "stage_search/single_runs.hpp"
#include "staging/held_totals.hpp"
#include "staging/knob_count.hpp"
#include "staging/questions.hpp"
#include "staging/stage_request.hpp"

namespace minreflux {
namespace {

constexpr double agreement = 0.002;        // of the top vapor
constexpr double nearlyTotalReflux = 300;  // as top vapor per unit of feed
// Given stages are started at this many times the minimum's top vapor.
constexpr double aboveMinimum = 1.3;

// `limit` names what the column is compared with.
std::string explain(Verdict verdict, const std::string& limit) {
  switch (verdict) {
    case Verdict::finiteStages:
      return "This column needs more than " + limit +
             " because its stages are finite; longer sections "
             "would need less.";
    case Verdict::shortSection:
      return "This column needs less than " + limit +
             " because a section is short enough for the profile "
             "to pass a stream outside the simplices; only the floor holds for every column.";
    case Verdict::sharperProducts:
      return "This column needs less than the floor because its products are not the given ones: "
             "they are at least as sharp, with a trace where a zero was given.";
    case Verdict::noLongColumn:
      return "This column needs more than " + limit +
             ", and so do far longer ones: no long column makes "
             "exactly these products, and the sharper ones that it does make cost more.";
    case Verdict::otherProducts:
      return "This column needs less because it makes other products than those of Rmin, which "
             "meet the specs too.";
    case Verdict::agrees:
      break;
  }
  return "The stage-by-stage column confirms " + limit + ".";
}

// Against Rmin, for the same products.
Verdict judgeReflux(const CaseSearch& search, const Check& result, Report& report) {
  const double margin = agreement * (result.rmin + 1);
  if (std::abs(result.reflux - result.rmin) <= margin) return Verdict::agrees;
  if (result.reflux < result.floor - margin) return Verdict::sharperProducts;
  if (result.reflux < result.rmin) return Verdict::shortSection;
  // Do far longer sections close half of the distance?
  const auto sections = static_cast<int>(result.stages.size());
  const int each =
      std::min(std::max(100, 8 * totalOf(result.stages) / sections), 2 * limits::stages / sections);
  const Tuned longer = runOnce(search.direct().problem(), (result.rmin + result.reflux) / 2,
                               search.model().layout.equalSections(each));
  if (longer.abandoned) reportGaveUp(search.deadline(), report);
  return longer.meets() ? Verdict::finiteStages : Verdict::noLongColumn;
}

// The totals are free, so it is the vapor that compares, not the reflux ratio.
Verdict judgeVapor(const CaseSearch& search, const Check& result) {
  const Analysis& analysis = *search.settled().analysis;
  const double excess = result.vreb - analysis.reboilerVapor();
  if (std::abs(excess) <= agreement * analysis.topVapor() * analysis.layout.groups.unit)
    return Verdict::agrees;
  if (excess < 0) {
    const std::optional<Analysis> own = analysisOf(search.column(), result);
    const bool leavesSimplices = !own || own->rmin + 1 > (1 + agreement) * (result.reflux + 1);
    return leavesSimplices ? Verdict::shortSection : Verdict::otherProducts;
  }
  const bool noLongColumn = hasCode(search.settled().settlement->warnings, "over-specified");
  return noLongColumn ? Verdict::noLongColumn : Verdict::finiteStages;
}

// Against the real minimum, since the paper's answer is for another mixture.
void judgeReal(const Tuned& found, const Tuned& least, Check& result) {
  const double excess = found.objective - least.objective;
  result.rmin = least.meets() ? least.run->plan().reflux : result.reflux;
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

void judge(const CaseSearch& search, Check& result, Report& report) {
  const bool same = search.hasPapersProducts();
  result.rmin = search.settled().analysis->rmin;
  result.floor = search.settled().analysis->floor().reflux;
  result.verdict = same ? judgeReflux(search, result, report) : judgeVapor(search, result);
  result.explanation = explain(result.verdict, same ? "Rmin" : "the least vapor");
}

bool isNearTotalReflux(const Tuned& nearest) {
  return nearest.run && nearest.run->plan().layout.ends.areFitted() &&
         nearest.run->setting().values(0) > nearlyTotalReflux;
}

// As in "no … meets the case".
std::string soughtFor(const CaseSearch& search, int stages) {
  const Ends& ends = search.ends();
  return (ends.freeFeed    ? "flow of " + search.column().streams[*ends.freeFeed].name
          : ends.condenser ? "reflux"
                           : "boil-up") +
         " for these " + show(stages) + " stages";
}

void reportTooFew(const CaseSearch& search, const Tuned& nearest, int total, Report& report) {
  if (search.hasPapersProducts() && nearest.run && !search.deadline().passed()) {
    report.infeasible(
        "too-few-stages",
        "With these " + show(total) +
            " stages the products are not met even at a reflux ratio of " +
            show(nearest.run->plan().reflux, 3) +
            ". Add stages, or allow a larger trace. At their nearest, a misplaced flow is " +
            show(std::exp(nearest.violation), 3) + " times too large.",
        {.field = "stages"});
    return;
  }
  // With a sidedraw's total to choose, the search can also come to rest short of its best.
  const bool shown = isNearTotalReflux(nearest) ||
                     (nearest.converged && search.model().layout.products.size() == 2);
  search.reportMiss(
      nearest,
      {shown, "too-few-stages", soughtFor(search, total), "Add stages, or ease a spec.", "stages"},
      report);
}

// Gives whether the stages meet the case with other totals. If so, it has reported that.
bool blameTotals(const CaseSearch& search, const Starts& starts, const Tuned& nearest,
                 const StageCounts& counts, const std::vector<ProductTotal>& totals,
                 Report& report) {
  const Tuned free = leastAtStages(search.direct().problem(), starts, counts);
  if (!free.meets()) return false;
  Simulation made;
  free.run->describe(made);
  std::vector<ProductTotal> better = totals;
  for (ProductTotal& product : better)
    product.total = sum(made.flows[indexOfName(search.column().streams, product.name).value_or(0)]);
  search.reportMiss(
      nearest,
      {nearest.converged || isNearTotalReflux(nearest), "wrong-totals",
       soughtFor(search, totalOf(counts)) + " with " + describe(totals),
       "They meet it with " + describe(better) + ", " + settingOf(search.column(), made) + ".",
       "totals"},
      report);
  return true;
}

// Longer sections alone may not close the distance, where the totals are not the best.
void noteTotals(const std::vector<ProductTotal>& totals, Check& result) {
  if (result.verdict != Verdict::finiteStages) return;
  result.explanation =
      "This column needs more than the least because its stages are finite, and it is held to " +
      describe(totals) + ".";
}

}  // namespace

void checkStages(const CaseSearch& search, const std::vector<int>& stages, Check& result,
                 Report& report, const std::vector<ProductTotal>& totals) {
  checkHasCost(search.model().layout, report);
  const StageCounts counts = readStages(search.model().layout, stages, report);
  Problem problem = search.problem();
  const std::size_t rows = problem.goal.rows.size();
  if (report.ok()) holdTotals(search.model(), totals, problem.goal, report);
  if (!report.ok()) return;
  const bool holdsTotals = problem.goal.rows.size() > rows;

  Starts starts = search.direct().starts();
  Outcome ofMinimum;
  Report minimumReport(search.column(), ofMinimum);
  const Tuned minimum = search.ownMinimum(minimumReport);
  if (minimum.meets())
    starts.values.insert(starts.values.begin(),
                         search.model().knobs.harder(minimum.run->setting().values, aboveMinimum));

  const auto least = [&](const Problem& held) { return leastAtStages(held, starts, counts); };
  Tuned found = least(problem);
  if (!found.meets() || search.deadline().passed()) {
    // No count of stages would do, or the mixture is outside the model.
    if (!ofMinimum.ok() && ofMinimum.status != Status::failed) {
      report.adopt(ofMinimum);
    } else if (!holdsTotals || !blameTotals(search, starts, found, counts, totals, report)) {
      reportTooFew(search, found, totalOf(counts), report);
    }
    return;
  }
  if (!takesSingleRuns(problem)) found = withLeastReflux(problem, std::move(found));
  finishExactly(problem, found, least, report);
  search.describe(found, result, report);
  if (search.hasOwnMinimum()) {
    judgeReal(found, minimum, result);
  } else {
    judge(search, result, report);
  }
  if (holdsTotals) noteTotals(totals, result);
}

}  // namespace minreflux
