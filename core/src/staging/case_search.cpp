#include "staging/case_search.hpp"

#include "input/specs.hpp"
#include "input/validate.hpp"
#include "settling/settle.hpp"
#include "stage_search/exact_values.hpp"
#include "staging/knob_count.hpp"
#include "staging/stage_request.hpp"

namespace minreflux {
namespace {

constexpr std::size_t mostMissesNamed = 4;
// Of the vapor: what twice the stages may still promise when a real minimum counts as settled.
constexpr double settledWithin = 0.004;

std::vector<std::string> missesOf(const Case& column, const FlowTable& table, const Goal& goal,
                                  const ColumnRun& run, const Simulation& made) {
  std::vector<std::string> misses;
  for (const Limit& limit : goal.limits) {
    if (limit.margin(run.products()) >= 0 || misses.size() == mostMissesNamed) continue;
    if (limit.spec) {
      const Spec& spec = column.specs[*limit.spec];
      const double value = valueOf(column, *limit.spec, made.flows, fedIn(column, made.flows));
      const std::string amount =
          spec.measure == Measure::flow ? show(value, 5) : show(100 * value, 5) + "%";
      misses.push_back(amount + " for “" + describe(spec) + "”");
    } else if (limit.cell) {
      const auto [s, i] = *limit.cell;
      misses.push_back(show(made.flows[s][i], 5) + " of " + column.components[i].name + " in " +
                       column.streams[s].name + " for the " + show(table.flows[s][i]) + " given");
    }
  }
  return misses;
}

void warnIfStillFalling(const std::string& least, const Tuned& found, Report& report) {
  const double gain = gainOfLength(found);
  if (gain <= settledWithin) return;
  report.warn("still-falling", "At " + show(totalOf(found.stages())) + " stages " + least +
                                   " was still falling, as it does at a tangent pinch or for very "
                                   "close boilers. The true minimum may be about " +
                                   show(100 * gain / 2, 1) + "% lower.");
}

}  // namespace

CaseSearch::CaseSearch(const Request& request, double trace, Report& report, bool withStarts)
    : request_(request),
      ends_(request.column()),
      trace_(trace),
      deadline_(request.effort, stagewiseSeconds) {
  validateTrace(trace, report);
  validateUncoupled(column(), report);
  const FlowTable table = report.ok() ? balance(report) : FlowTable{};
  if (report.ok()) staged_ = StagedCase::of(request.mixture, column(), table, report);
  if (report.ok() && !ends_.areOrdinary()) checkSpecCount(model(), report);
  if (!report.ok()) return;

  direct_ = DirectSearch::of(model(), trace, deadline_);
  if (!direct_) {
    // The paper's search can name the specs that clash.
    if (isReal() && ends_.areOrdinary()) settleFirst(model().layout.column, report, request.effort);
    if (!report.ok()) return;
    report.infeasible("specs-clash",
                      "The specs leave a product less than " + showPercent(leastProductShare) +
                          " of the feed. Ease one.",
                      {.field = "specs"});
  } else if (!withStarts) {
    return;
  } else if (!ends_.areOrdinary()) {
    const auto free = ends_.freeFeed;
    direct_->addStartsForEnds(free ? typedTotal(request.column().streams[*free]) : 0);
  } else if (isReal()) {
    // What the paper's method says of its own answer does not concern the real column.
    Outcome papers;
    Report ignored(column(), papers);
    if ((table.free.empty() && !request.lacksAlpha()) || request.papersIsQuick())
      settled_ = settleFirst(column(), ignored, request.effort);
    if (settled_.analysis) direct_->takeSidesFrom(settled_.table);
    direct_->addRealStarts();
  } else {
    direct_->takeSidesFrom(settled_.table);
    direct_->addStart(settled_.table, *settled_.analysis);
  }
}

// The flows before any spec or search settled a cell.
FlowTable CaseSearch::balance(Report& report) {
  if (!hasOwnMinimum()) {
    settled_ = settleFirst(column(), report, request_.effort);
    return settled_.settlement ? settled_.balanced : settled_.table;
  }
  validate(column(), report);
  if (report.ok() && !ends_.areOrdinary()) searched_ = asSearched(column());
  FlowTable table = report.ok() ? closeBalances(column(), report) : FlowTable{};
  if (report.ok() && table.free.empty()) checkSpecs(column(), table, report);
  return table;
}

std::optional<Setting> CaseSearch::knownColumn() const {
  if (hasOwnMinimum() || !settled_.settlement) return std::nullopt;
  const std::vector<double>& values = settled_.settlement->longColumn;
  const auto count = static_cast<Eigen::Index>(values.size());
  if (count != model().knobs.size() ||
      settled_.settlement->longStages.size() != model().layout.sections())
    return std::nullopt;
  return Setting{Eigen::Map<const Eigen::VectorXd>(values.data(), count),
                 settled_.settlement->longStages};
}

Tuned CaseSearch::least(SectionLengths sections, Report& report,
                        std::optional<Simulation>* withLongSections) const {
  checkHasCost(model().layout, report);
  if (!report.ok()) return {};
  const Problem problem = this->problem();
  const std::optional<Setting> known = knownColumn();
  const bool any = sections == SectionLengths::any;
  bool isLong = false;
  const auto search = [&](const Problem& held) {
    Tuned best = leastWithLongSections(held, direct_->starts(), known ? &*known : nullptr);
    isLong = best.meets();
    if (isLong && withLongSections != nullptr) best.run->describe(withLongSections->emplace());
    if (!isLong && best.run) best = leastWithShorterSections(held, direct_->starts(), best);
    // A real column takes too long to try every shape of it unasked.
    if (!any && (best.meets() || hasOwnMinimum())) return best;
    return leastWithAnySections(held, direct_->starts(), best,
                                [&](double done) { deadline_.progress(done); });
  };
  Tuned found = search(problem);
  if (!found.meets()) {
    reportNoColumn(found, report);
  } else if (deadline_.passed()) {
    report.warn("unproved",
                "The stage-by-stage search stopped at its time limit, and this is its best column "
                "so far. Allow more time.");
  } else {
    if (!ends_.areOrdinary()) checkIsHeldBySpec(problem, *found.run, report);
    if (!report.ok()) return {};
    if (!any) judgeLeast(found, isLong, report);
    if (found.stalled) {
      report.warn(
          "unproved",
          "The search stopped where columns with less vapor would not converge. This column "
          "meets the case, but the true minimum may be lower.");
    }
    found = withLeastReflux(problem, std::move(found));
    finishExactly(problem, found, search, report);
  }
  return found;
}

Tuned CaseSearch::leastNear(const Tuned& nearby, Report& report) const {
  const ColumnLayout& theirs = nearby.run->plan().layout;
  const ColumnLayout& own = model().layout;
  if (theirs.components != own.components || theirs.products != own.products ||
      theirs.freeFeed != own.freeFeed)
    return {};
  const Problem problem = this->problem();
  Tuned found = followed(problem, nearby);
  if (!found.meets() || !found.converged || deadline_.passed() || !meetExactly(problem, found))
    return {};
  if (!ends_.areOrdinary()) checkIsHeldBySpec(problem, *found.run, report);
  return found;
}

void CaseSearch::judgeLeast(const Tuned& found, bool isLong, Report& report) const {
  if (!isLong) {
    report.warn("short-sections",
                "No column of long sections was found that meets the case, as happens when a spec "
                "limits how sharp a product may be. This one has " +
                    show(totalOf(found.stages())) + " stages, and another may need less.",
                {.field = "specs"});
  } else if (hasOwnMinimum()) {
    warnIfStillFalling(ends_.freeFeed ? column().streams[*ends_.freeFeed].name : "the duty", found,
                       report);
  }
}

// A local search can level off at a poor column too, so a plateau counts only with a reason for it.
// At constant α there is none, since the paper's method has found products.
void CaseSearch::reportNoColumn(const Tuned& nearest, Report& report) const {
  const bool level = nearest.run && levelsOff(direct_->problem(), nearest) && !deadline_.passed();
  if (level && staged_->explainPlateau(*nearest.run, report)) return;
  if (!deadline_.passed() && staged_->explainFailure(nearest.run.get(), report)) return;
  if (level && !ends_.areOrdinary()) {
    reportMiss(nearest,
               {model().knobs.size() == 1, "no-column", "column",
                "It can turn only " + knobsOf(model().layout) +
                    ", and more stages come no nearer. Ease or drop a spec" +
                    (ends_.areFitted() ? "." : ", or give it the exchanger that it lacks."),
                "specs"},
               report);
    return;
  }
  Outcome papers;
  if (level && isReal()) {
    Report papersReport(model().layout.column, papers);
    settleFirst(model().layout.column, papersReport, request_.effort);
  }
  const bool shown = papers.status == Status::infeasible;
  const std::string remedy =
      shown ? "More stages come no nearer, and the order of volatility forbids these products. "
      : level || !nearest.run
          ? "More stages did not help it. "
          : "At " + show(totalOf(nearest.stages())) +
                " stages, more were still helping; the limit is " + show(limits::stages) + ". ";
  reportMiss(nearest,
             {shown, "no-column", "column", remedy + "Ease a spec, or free a flow.", "specs"},
             report);
}

void CaseSearch::reportMiss(const Tuned& nearest, const Miss& miss, Report& report) const {
  if (deadline_.passed() || (!nearest.run && !miss.shown)) {
    reportGaveUp(deadline_, report);
    return;
  }
  const std::string rest = (nearest.run ? howNear(nearest) : " ") + miss.remedy;
  if (miss.shown) {
    report.infeasible(miss.code, "No " + miss.sought + " meets the case." + rest,
                      {.field = miss.field});
  } else {
    report.failed("search-gave-up",
                  "The search gave up: it found no " + miss.sought +
                      " that meets the case, though one may exist." + rest,
                  {.field = miss.field});
  }
}

std::string CaseSearch::howNear(const Tuned& nearest) const {
  const Problem problem = direct_->problem();
  Simulation made;
  nearest.run->describe(made);
  const auto misses = missesOf(column(), model().layout.table, problem.goal, *nearest.run, made);
  const std::string setting = settingOf(column(), made);
  if (!misses.empty())
    return " The nearest found, " + setting + ", gives " + showList(misses) + ". ";
  return problem.goal.margin(nearest.run->products()) >= 0
             ? " One was found that does " + setting + ". "
             : " ";
}

void warnOfExactValues(Report& report) {
  report.warn("exact-values",
              "This column cannot hit every exact value and typed flow at once, so it meets some "
              "of them on the sharper side.");
}

void finishExactly(const Problem& problem, Tuned& found,
                   const std::function<Tuned(const Problem&)>& search, Report& report) {
  if (meetExactly(problem, found)) return;
  keepNearExactValues(problem, found, search);
  if (!meetExactly(problem, found)) warnOfExactValues(report);
}

std::optional<Analysis> analysisOf(const Case& column, const Simulation& run) {
  const Case given = withFlows(column, run.flows);
  Outcome outcome;
  Report ignored(given, outcome);
  return settleProducts(given, ignored, Effort{}).analysis;
}

}  // namespace minreflux
