#include "calls/editing.hpp"

#include "input/feed_change.hpp"
#include "input/specs.hpp"
#include "input/validate.hpp"
#include "properties/mixture.hpp"

namespace minreflux {

FeedChange changeFeed(const Case& column, const std::string& feed, const PerComponent& flows) {
  FeedChange change;
  Report report(column, change);
  validate(withMolarMasses(column), report);
  const auto index = indexOfName(column.streams, feed);
  if (!index || !isFeed(column.streams[*index].kind) || flows.size() != column.components.size()) {
    report.invalid("bad-feed", "Name a feed of the case, and give a flow for each component.");
  }
  if (!report.ok()) return change;
  change.productGrowth = productGrowth(closeBalances(column, report), *index, flows);
  return change;
}

WholeFeed feedOfLiquid(const Case& column, const PerComponent& liquid, double q) {
  WholeFeed feed;
  Report report(column, feed);
  validate(withMolarMasses(column), report);
  if (report.ok() && validateLiquids(column, {liquid}, report))
    feed.fractions = withItsVapor(column, liquid, q);
  return feed;
}

PairCurve pairCurve(const Case& column, const std::array<std::string, 2>& between) {
  PairCurve result;
  Report report(column, result);
  validateMixture(column, report);
  validatePressures(column, report);
  const auto first = indexOfName(column.components, between[0]);
  const auto second = indexOfName(column.components, between[1]);
  if (!first || !second || first == second)
    report.invalid("bad-pair", "Name two components of the case.", {.field = "between"});
  if (report.ok()) surveyPair(Mixture(column), *first, *second, result, report);
  return result;
}

}  // namespace minreflux
