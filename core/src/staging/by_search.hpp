#pragma once

#include <type_traits>

#include "settling/answer.hpp"
#include "staging/case_search.hpp"
#include "staging/compliance.hpp"

namespace minreflux {

// `validate(mixture, report)` checks the call's own arguments, and `ask(search, result, report)`
// answers.
template <typename Result, typename Validate, typename Ask>
Result bySearch(const Case& column, double trace, const Effort& effort, const Validate& validate,
                const Ask& ask) {
  const Request request(column, effort, Alphas::ifPapersIsQuick);
  return answer<Result>(request, [&](Result& result, Report& report) {
    validate(request.mixture, report);
    const CaseSearch search(request, trace, report);
    if (report.ok()) ask(search, result, report);
    if constexpr (std::is_base_of_v<Simulation, Result>) {
      if (report.ok())
        result.compliance = complianceOf(request.given(), search.model().layout, result, trace);
    }
  });
}

}  // namespace minreflux
