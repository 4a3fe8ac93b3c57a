#include "arranging/answers.hpp"

#include <algorithm>
#include <cmath>

#include "arranging/columns.hpp"
#include "arranging/ranking.hpp"
#include "arranging/sequences.hpp"
#include "input/flow_table.hpp"

namespace minreflux::arranging {
namespace {

constexpr double arrangingSeconds = 60;
// Six products have 42 sequences.
constexpr std::size_t mostProductsListedWhole = 6;
constexpr std::size_t allSequences = 42;
constexpr std::size_t someSequences = 10;
constexpr double distillateSlack = 1e-6;

std::vector<VminPoint> vminPoints(const MixedFeed& mixed) {
  std::vector<VminPoint> points;
  const std::vector<PureProduct>& products = mixed.products;
  for (std::size_t light = 0; light < products.size(); ++light) {
    for (std::size_t heavy = light + 1; heavy < products.size(); ++heavy) {
      const Cut cut = mixed.feed.preferred({light, heavy});
      points.push_back({.keys = {products[light].name, products[heavy].name},
                        .between = {light, heavy},
                        .distillate = mixed.feed.overhead(cut.recoveries) * mixed.unit,
                        .vapor = cut.vapor * mixed.unit,
                        .vreb = std::max(0.0, cut.vapor - mixed.feed.vapor) * mixed.unit});
    }
  }
  return points;
}

}  // namespace

void rankArrangements(const MixedFeed& mixed, bool search, const Effort& effort,
                      Arrangements& result, Report& report) {
  Deadline deadline(effort, arrangingSeconds);
  const std::size_t count = mixed.products.size();
  result.products = mixed.products;
  result.q = mixed.q;
  result.petlyuk = mixed.petlyuk() * mixed.unit;
  result.vmin = vminPoints(mixed);
  result.sharp =
      bestSequences(mixed, count <= mostProductsListedWhole ? allSequences : someSequences);
  if (!search || count < 3) return;
  if (count > limits::configuredProducts) {
    report.warn("too-many-products",
                "Configurations are ranked for at most " + showCount(limits::configuredProducts) +
                    " products, and the feed has " + showCount(count) + ". Group some neighbors.",
                {.field = "groups"});
    return;
  }
  result.configurations = rankConfigurations(mixed, deadline, report);
  if (count == 4) {
    const Configuration kaibel = Configuration::kaibel();
    const Found found = searchOne(mixed.feed, kaibel);
    if (std::isfinite(found.cost)) result.kaibel = entryOf(mixed, kaibel, found);
  }
}

void openArrangement(const MixedFeed& mixed, const RankedArrangement& chosen, Arrangement& result,
                     Report& report) {
  const std::size_t count = mixed.products.size();
  auto layout = Configuration::named(count, chosen.name);
  if (!layout || (count > limits::configuredProducts && !layout->isSimple())) {
    report.invalid("bad-arrangement",
                   "“" + chosen.name + "” is no arrangement of these " + showCount(count) +
                       " products. Give a name from the ranking.",
                   {.field = "name"});
    return;
  }
  layout->liquid = chosen.liquid;
  Searcher searcher(mixed.feed, *layout);
  Found found;
  if (layout->admits(chosen.point)) searcher.offer(chosen.point, found);
  if (found.x.empty()) found = searchOne(mixed.feed, *layout);
  if (found.x.empty()) {
    report.failed("not-converged", "The search for " + chosen.name + " did not converge.");
    return;
  }
  searcher.tighten(found);
  searcher.network().evaluate(found.x);
  result.products = mixed.products;
  const RankedArrangement entry = entryOf(mixed, *layout, found);
  result.vreb = entry.vreb;
  result.duty = entry.duty;
  result.columns = columnsOf(mixed, searcher.network());
}

void openSplit(const MixedFeed& mixed, VminPlace place, Arrangement& result, Report& report) {
  const double total = sum(mixed.feed.flows) * mixed.unit;
  const double least = std::max(place.distillate, mixed.feed.vapor * mixed.unit);
  if (!(place.distillate > 0 && place.distillate < total && place.vapor <= limits::largestFlow)) {
    report.invalid("bad-place",
                   "Give a distillate between 0 and the feed's " + show(total) +
                       ", and a vapor of at most " + show(limits::largestFlow) + ".",
                   {.field = "distillate"});
  } else if (place.vapor < least * (1 - roundingShare)) {
    report.infeasible("dry-section",
                      "A section runs dry here. Give a top vapor of at least " + show(least) + ".",
                      {.field = "vapor"});
  }
  if (!report.ok()) return;
  const auto cut = mixed.feed.at({place.distillate / mixed.unit, place.vapor / mixed.unit});
  if (!cut) {
    report.failed("not-converged", "The split at this place was not found. Try one beside it.");
    return;
  }
  ArrangedColumn made = columnOf(mixed, *cut);
  const double miss = std::abs(sum(made.streams.front().flows) / place.distillate - 1);
  if (!(miss <= distillateSlack && std::isfinite(made.reflux)) ||
      sum(made.streams.back().flows) == 0) {
    report.invalid("bad-place",
                   "One product is lost to rounding here. Give a distillate further from 0 and "
                   "from the feed's " +
                       show(total) + ".",
                   {.field = "distillate"});
    return;
  }
  result.products = mixed.products;
  result.columns = {std::move(made)};
  result.vreb = result.columns[0].vapors.back();
  const ArrangedStream& bottoms = result.columns[0].streams.back();
  const double heat = mixed.heatOver(bottoms.flows, {bottoms.span[0], bottoms.span[1]});
  if (std::isfinite(heat)) result.duty = heat * result.vreb / mixed.unit;
}

}  // namespace minreflux::arranging
