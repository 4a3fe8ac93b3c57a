#include "minreflux/solve.hpp"

#include <utility>

#include "input/ends.hpp"
#include "input/validate.hpp"
#include "settling/answer.hpp"
#include "settling/open_steam.hpp"
#include "settling/settle.hpp"
#include "settling/solution.hpp"

namespace minreflux {

SettledCase settle(const Case& column, const Effort& effort) {
  const Request request(column, effort);
  return answer<SettledCase>(request, [&](SettledCase& result, Report& report) {
    Case complete = request.column();
    complete.settled.reset();
    result.column = column;
    if (!Ends(column).areOrdinary()) {
      // There is nothing for the paper's method to choose.
      result.column.settled.reset();
      return validate(complete, report);
    }
    result.column.components = complete.components;
    for (std::size_t i = 0; i < column.components.size(); ++i)
      result.column.components[i].molarMass = column.components[i].molarMass;
    result.column.settled = settleProducts(complete, report, request.effort).settlement;
  });
}

Solution solve(const Case& column, const Effort& effort) {
  const Request request(column, effort);
  return answer<Solution>(request, [&](Solution& solution, Report& report) {
    std::optional<Case> steamed;
    if (!request.mixture.isReal() && isOpenSteam(request.column())) {
      validate(request.column(), report);
      if (!report.ok()) return;
      steamed = withLeastSteam(request.column(), request.effort);
      solution.diagnostics.clear();
    }
    const Case& ordinary = steamed ? *steamed : request.column();
    Products settled = settleProducts(ordinary, report, request.effort);
    if (!settled.analysis) return;
    describeMinimum(ordinary, std::move(settled), solution);
    if (steamed) solution.vrebMin = 0;
    if (steamed && solution.duties) solution.duties->reboiler = 0;
  });
}

Operation sectionsAt(const Case& column, double reflux, const Effort& effort) {
  const Request request(column, effort);
  return answer<Operation>(request, [&](Operation& operation, Report& report) {
    validateReflux(reflux, report);
    const Products settled = settleProducts(request.column(), report, request.effort);
    if (settled.analysis) describeOperation(request.column(), settled, reflux, operation);
  });
}

}  // namespace minreflux
