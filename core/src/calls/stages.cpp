#include "minreflux/stages.hpp"

#include "input/specs.hpp"
#include "input/validate.hpp"
#include "minreflux/size.hpp"
#include "staging/by_search.hpp"
#include "staging/questions.hpp"
#include "staging/rating.hpp"
#include "staging/stage_request.hpp"

namespace minreflux {
namespace {

void noArguments(const Mixture& /*mixture*/, Report& /*report*/) {}

// A call on a case whose free feed, if `totals` has one for it, is held there. `call(column,
// totals)` gets the other totals.
template <typename Result, typename Call>
Result withHeldFeed(const Case& column, std::vector<ProductTotal> totals, const Call& call) {
  const auto free = Ends(column).freeFeed;
  const auto given = free ? indexOfName(totals, column.streams[*free].name) : std::nullopt;
  if (!given) return call(column, totals);
  Result refusal;
  Report report(column, refusal);
  validateBesidesAlpha(withMolarMasses(column), report);
  validateFeedTotal(totals[*given], report);
  if (!report.ok()) return refusal;
  const Case held = withFeedHeldAt(column, totals[*given].total);
  totals.erase(totals.begin() + indexOf(*given));
  return call(held, totals);
}

// `tableOf(request, report)` gives the products' totals.
template <typename Table>
Simulation atSettings(const Request& request, const Case& asked, const Settings& settings,
                      double trace, const Table& tableOf) {
  return answer<Simulation>(request, [&](Simulation& result, Report& report) {
    const Deadline deadline(request.effort, stagewiseSeconds);
    validateRatedReflux(asked, settings, report);
    validateTrace(trace, report);
    validateUncoupled(request.column(), report);
    const FlowTable table = report.ok() ? tableOf(request, report) : FlowTable{};
    if (!report.ok()) return;
    runColumn(request, table, {asked, settings.reflux, settings.stages, trace}, deadline, result,
              report);
  });
}

RoughSize sized(const Case& column, const std::vector<Stage>& profile, const Trays& trays,
                const Shell* shell) {
  RoughSize size;
  Report report(column, size);
  const Mixture mixture(column);
  validateBesidesAlpha(mixture.column(), report);
  validateTrays(trays, report);
  if (shell != nullptr) validateShell(*shell, report);
  if (report.ok()) sizeColumn(mixture, profile, trays, shell, size, report);
  return size;
}

}  // namespace

Simulation simulate(const Case& column, double reflux, const std::vector<int>& stages,
                    const Effort& effort, double trace) {
  return simulateWith(column, {stages, reflux}, effort, trace);
}

Simulation rate(const Case& column, double reflux, const std::vector<int>& stages,
                const std::vector<ProductTotal>& totals, const Effort& effort, double trace) {
  return simulateWith(column, {stages, reflux, totals}, effort, trace);
}

Simulation simulateWith(const Case& column, const Settings& settings, const Effort& effort,
                        double trace) {
  if (!settings.totals && Ends(column).areOrdinary()) {
    const Request request(column, effort);
    return atSettings(request, request.given(), settings, trace, tableOfProducts);
  }
  const auto rated = [&](const Case& held, const std::vector<ProductTotal>& totals) {
    const Mixture asked(held);
    const Case open = withoutProducts(held);
    return atSettings({open, effort, Alphas::unused}, asked.column(), settings, trace,
                      [&](const Request& request, Report& report) {
                        return tableOfTotals(request.column(), totals, settings.reflux.has_value(),
                                             report);
                      });
  };
  return withHeldFeed<Simulation>(column, settings.totals.value_or(typedTotalsOf(column)), rated);
}

Check check(const Case& column, const std::vector<int>& stages, double trace,
            const Effort& effort) {
  return checkAtTotals(column, stages, {}, trace, effort);
}

Check checkAtTotals(const Case& column, const std::vector<int>& stages,
                    const std::vector<ProductTotal>& totals, double trace, const Effort& effort) {
  const auto checked = [&](const Case& held, const std::vector<ProductTotal>& products) {
    return bySearch<Check>(held, trace, effort, noArguments,
                           [&](const CaseSearch& search, Check& result, Report& report) {
                             checkStages(search, stages, result, report, products);
                           });
  };
  return withHeldFeed<Check>(column, totals, checked);
}

Design design(const Case& column, double multiple, double trace, const Effort& effort) {
  return bySearch<Design>(
      column, trace, effort,
      [&](const Mixture&, Report& report) { validateMultiple(multiple, report); },
      [&](const CaseSearch& search, Design& result, Report& report) {
        designColumn(search, multiple, 0, result, report);
      });
}

Design designAtReflux(const Case& column, double reflux, double trace, const Effort& effort) {
  return bySearch<Design>(
      column, trace, effort,
      [&](const Mixture&, Report& report) { validateReflux(reflux, report); },
      [&](const CaseSearch& search, Design& result, Report& report) {
        designColumn(search, std::nullopt, reflux, result, report);
      });
}

StageCurve stageCurve(const Case& column, double trace, const Effort& effort) {
  return bySearch<StageCurve>(column, trace, effort, noArguments, traceStages);
}

LeastVapor leastVapor(const Case& column, SectionLengths sections, double trace,
                      const Effort& effort) {
  return bySearch<LeastVapor>(column, trace, effort, noArguments,
                              [&](const CaseSearch& search, LeastVapor& result, Report& report) {
                                findLeastVapor(search, sections, result, report);
                              });
}

RoughSize roughSize(const Case& column, const std::vector<Stage>& profile, const Trays& trays) {
  return sized(column, profile, trays, nullptr);
}

RoughSize rateShell(const Case& column, const std::vector<Stage>& profile, const Shell& shell,
                    const Trays& trays) {
  return sized(column, profile, trays, &shell);
}

StagesOfTrays stagesOfTrays(const Case& column, int trays, const std::vector<int>& streamTrays,
                            double efficiency) {
  StagesOfTrays result;
  Report report(column, result);
  validateBesidesAlpha(withMolarMasses(column), report);
  validateTrays({.efficiency = efficiency, .count = trays}, report);
  if (report.ok()) countStages(column, trays, streamTrays, efficiency, result, report);
  return result;
}

}  // namespace minreflux
