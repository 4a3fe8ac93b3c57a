#include "studies/studies.hpp"

#include "arranging/answers.hpp"
#include "input/validate.hpp"
#include "minreflux/arrangements.hpp"
#include "minreflux/compare.hpp"
#include "properties/feed_state.hpp"
#include "settling/answer.hpp"

namespace minreflux {

namespace {

// `study(solver, result, report)` answers.
template <typename Result, typename Study>
Result byVariants(const Case& column, bool real, const Effort& effort, const Study& study) {
  // Each stage-by-stage variant finds its own α, if it needs any.
  const Request request(column, effort, real ? Alphas::unused : Alphas::needed);
  return answer<Result>(request, [&](Result& result, Report& report) {
    VariantSolver solver(request, real);
    study(solver, result, report);
  });
}

// Named compounds bring their latent heats, even beside typed α.
std::optional<arranging::MixedFeed> mixedFeedOf(const Request& request, const Grouping& groups,
                                                Report& report) {
  Case column = request.column();
  // Typed α need no pressure, so a bad one costs only the duties.
  Outcome pressures;
  Report checking(column, pressures);
  validatePressures(column, checking);
  if (pressures.ok()) fillInLatentHeats(request.mixture, column);
  return arranging::mixFeeds(column, groups, report);
}

}  // namespace

Comparison compare(const Case& column, const Effort& effort) {
  return byVariants<Comparison>(column, false, effort, compareFeeds);
}

Comparison compareReal(const Case& column, const Effort& effort) {
  return byVariants<Comparison>(column, true, effort, compareFeeds);
}

Sweep sweep(const Case& column, const SweepRange& range, const Effort& effort) {
  return byVariants<Sweep>(column, range.real, effort,
                           [&](VariantSolver& solver, Sweep& result, Report& report) {
                             sweepInput(solver, range, result, report);
                           });
}

Arrangements arrangements(const Case& column, const ArrangementOptions& options,
                          const Effort& effort) {
  const Request request(column, effort);
  return answer<Arrangements>(request, [&](Arrangements& result, Report& report) {
    if (const auto mixed = mixedFeedOf(request, options.groups, report))
      rankArrangements(*mixed, options.search, request.effort, result, report);
  });
}

Arrangement arrangement(const Case& column, const RankedArrangement& chosen, const Grouping& groups,
                        const Effort& effort) {
  const Request request(column, effort);
  return answer<Arrangement>(request, [&](Arrangement& result, Report& report) {
    if (const auto mixed = mixedFeedOf(request, groups, report))
      openArrangement(*mixed, chosen, result, report);
  });
}

Arrangement splitAt(const Case& column, VminPlace place, const Grouping& groups,
                    const Effort& effort) {
  const Request request(column, effort);
  return answer<Arrangement>(request, [&](Arrangement& result, Report& report) {
    if (const auto mixed = mixedFeedOf(request, groups, report))
      openSplit(*mixed, place, result, report);
  });
}

}  // namespace minreflux
