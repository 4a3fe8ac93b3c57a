#include "minreflux/solve.hpp"

#include <utility>

#include "calls/answer.hpp"
#include "input/validate.hpp"
#include "settling/settle.hpp"
#include "settling/solution.hpp"

namespace minreflux {

SettledCase settle(const Case& column, const Effort& effort) {
  const Request request(column, effort);
  return answer<SettledCase>(request, [&](SettledCase& result, Report& report) {
    Case complete = request.column();
    complete.settled.reset();
    result.column = column;
    result.column.components = complete.components;
    for (std::size_t i = 0; i < column.components.size(); ++i)
      result.column.components[i].molarMass = column.components[i].molarMass;
    result.column.settled = settleProducts(complete, report, request.effort).settlement;
  });
}

Solution solve(const Case& column, const Effort& effort) {
  const Request request(column, effort);
  return answer<Solution>(request, [&](Solution& solution, Report& report) {
    Products settled = settleProducts(request.column(), report, request.effort);
    if (settled.analysis) describeMinimum(request.column(), std::move(settled), solution);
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
