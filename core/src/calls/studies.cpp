#include "studies/studies.hpp"

#include "arranging/answers.hpp"
#include "calls/answer.hpp"
#include "minreflux/arrangements.hpp"
#include "minreflux/compare.hpp"

namespace minreflux {

Comparison compare(const Case& column, const Effort& effort) {
  const Request request(column, effort);
  return answer<Comparison>(request, [&](Comparison& result, Report& report) {
    compareFeeds(request.column(), request.effort, result, report);
  });
}

Sweep sweep(const Case& column, const SweepRange& range, const Effort& effort) {
  const Request request(column, effort);
  return answer<Sweep>(request, [&](Sweep& result, Report& report) {
    sweepInput(request.column(), range, request.effort, result, report);
  });
}

Arrangements arrangements(const Case& column, const ArrangementOptions& options,
                          const Effort& effort) {
  const Request request(column, effort);
  return answer<Arrangements>(request, [&](Arrangements& result, Report& report) {
    if (const auto mixed = arranging::mixFeeds(request.column(), options.groups, report))
      rankArrangements(*mixed, options.search, request.effort, result, report);
  });
}

Arrangement arrangement(const Case& column, const RankedArrangement& chosen, const Grouping& groups,
                        const Effort& effort) {
  const Request request(column, effort);
  return answer<Arrangement>(request, [&](Arrangement& result, Report& report) {
    if (const auto mixed = arranging::mixFeeds(request.column(), groups, report))
      openArrangement(*mixed, chosen, result, report);
  });
}

Arrangement splitAt(const Case& column, VminPlace place, const Grouping& groups,
                    const Effort& effort) {
  const Request request(column, effort);
  return answer<Arrangement>(request, [&](Arrangement& result, Report& report) {
    if (const auto mixed = arranging::mixFeeds(request.column(), groups, report))
      openSplit(*mixed, place, result, report);
  });
}

}  // namespace minreflux
