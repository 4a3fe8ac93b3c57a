#include "minreflux/stages.hpp"

#include <type_traits>

#include "calls/answer.hpp"
#include "input/validate.hpp"
#include "minreflux/size.hpp"
#include "staging/compliance.hpp"
#include "staging/questions.hpp"
#include "staging/rating.hpp"
#include "staging/stage_request.hpp"

namespace minreflux {
namespace {

// `validate(report)` checks the call's own arguments, and `ask(search, result, report)` answers.
template <typename Result, typename Validate, typename Ask>
Result bySearch(const Case& column, double trace, const Effort& effort, const Validate& validate,
                const Ask& ask) {
  const Request request(column, effort, Alphas::ifPapersIsQuick);
  return answer<Result>(request, [&](Result& result, Report& report) {
    validate(report);
    const CaseSearch search(request, trace, report);
    if (report.ok()) ask(search, result, report);
    if constexpr (std::is_base_of_v<Simulation, Result>) {
      if (report.ok())
        result.compliance = complianceOf(request.given(), search.model().layout, result, trace);
    }
  });
}

void noArguments(Report& /*report*/) {}

// `tableOf(request, report)` gives the products' totals.
template <typename Table>
Simulation atReflux(const Request& request, const Rating& rating, const Table& tableOf) {
  return answer<Simulation>(request, [&](Simulation& result, Report& report) {
    const Deadline deadline(request.effort, stagewiseSeconds);
    validateReflux(rating.reflux, report);
    validateTrace(rating.trace, report);
    validateUncoupled(request.column(), report);
    const FlowTable table = report.ok() ? tableOf(request, report) : FlowTable{};
    if (report.ok()) runColumn(request, table, rating, deadline, result, report);
  });
}

}  // namespace

Simulation simulate(const Case& column, double reflux, const std::vector<int>& stages,
                    const Effort& effort, double trace) {
  const Request request(column, effort);
  return atReflux(request, {request.given(), reflux, stages, trace}, tableOfProducts);
}

Simulation rate(const Case& column, double reflux, const std::vector<int>& stages,
                const std::vector<ProductTotal>& totals, const Effort& effort, double trace) {
  const Mixture asked(column);
  const Case open = withoutProducts(column);
  return atReflux({open, effort, Alphas::unused}, {asked.column(), reflux, stages, trace},
                  [&](const Request& request, Report& report) {
                    return tableOfTotals(request.column(), totals, report);
                  });
}

Check check(const Case& column, const std::vector<int>& stages, double trace,
            const Effort& effort) {
  return checkAtTotals(column, stages, {}, trace, effort);
}

Check checkAtTotals(const Case& column, const std::vector<int>& stages,
                    const std::vector<ProductTotal>& totals, double trace, const Effort& effort) {
  return bySearch<Check>(column, trace, effort, noArguments,
                         [&](const CaseSearch& search, Check& result, Report& report) {
                           checkStages(search, stages, result, report, totals);
                         });
}

Design design(const Case& column, double multiple, double trace, const Effort& effort) {
  return bySearch<Design>(
      column, trace, effort, [&](Report& report) { validateMultiple(multiple, report); },
      [&](const CaseSearch& search, Design& result, Report& report) {
        designColumn(search, multiple, 0, result, report);
      });
}

Design designAtReflux(const Case& column, double reflux, double trace, const Effort& effort) {
  return bySearch<Design>(
      column, trace, effort, [&](Report& report) { validateReflux(reflux, report); },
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
  RoughSize size;
  Report report(column, size);
  const Mixture mixture(column);
  validateBesidesAlpha(mixture.column(), report);
  validateTrays(trays, report);
  if (report.ok()) sizeColumn(mixture, profile, trays, size, report);
  return size;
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
