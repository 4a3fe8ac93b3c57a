#include "minreflux/cost.hpp"

#include "calls/pricing.hpp"
#include "costing/cheapest.hpp"
#include "input/validate.hpp"
#include "staging/by_search.hpp"
#include "staging/questions.hpp"
#include "staging/stage_request.hpp"

namespace minreflux {

CostedDesign cost(const Case& column, const CostOptions& options, const Effort& effort) {
  const auto validate = [&](const Mixture& mixture, Report& report) {
    if (options.reflux) validateReflux(*options.reflux, report);
    validateMultiple(options.multiple, report);
    validateTrays(options.trays, report);
    costing::validateCostable(mixture, report);
  };
  return bySearch<CostedDesign>(
      column, options.trace, effort, validate,
      [&](const CaseSearch& search, CostedDesign& result, Report& report) {
        designColumn(search, options.reflux ? std::nullopt : std::optional(options.multiple),
                     options.reflux.value_or(0), result, report);
        costing::appraise(search.mixture(), options.trays, result, report);
      });
}

Cheapest cheapest(const Case& column, const CheapestOptions& options, const Effort& effort) {
  return options.pressure ? costing::cheapestPressure(column, options, effort)
                          : costing::cheapestReflux(column, options, effort);
}

costing::Appraisal costOfRun(const Case& column, const Simulation& run, const RoughSize& size) {
  costing::Appraisal refusal;
  Report report(column, refusal);
  const Mixture mixture(column);
  validateBesidesAlpha(mixture.column(), report);
  if (report.ok()) costing::validateCostable(mixture, report);
  return report.ok() ? costing::appraise(mixture, run, size) : refusal;
}

}  // namespace minreflux
