#include <algorithm>
#include <utility>

#include "method/bounds.hpp"
#include "properties/feed_state.hpp"
#include "studies/studies.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

using Order = std::vector<std::size_t>;

constexpr std::size_t mostOrders = 720;

// Here a free feed stands in for the reflux.
double refluxOf(const Variant& variant) {
  return variant.freeFeed.value_or(variant.rmin.value_or(infinity));
}

bool needsLessReflux(const Variant& a, const Variant& b) { return refluxOf(a) < refluxOf(b); }

bool needsLessVapor(const Variant& a, const Variant& b) {
  return a.vrebMin && b.vrebMin && *a.vrebMin < *b.vrebMin * (1 - 1e-7);
}

bool tiesInReflux(const Variant& a, const Variant& b) {
  return a.rmin && b.rmin &&
         ties(std::min(refluxOf(a), refluxOf(b)), std::max(refluxOf(a), refluxOf(b)));
}

bool needsLess(const Variant& a, const Variant& b) {
  return tiesInReflux(a, b) ? needsLessVapor(a, b) : needsLessReflux(a, b);
}

// A tie is not transitive, so it cannot be part of a sort. Each place takes the best of the orders
// that tie with the least reflux left, and of equals the one that was tried first.
void rank(std::vector<FeedOrder>& orders) {
  for (auto place = orders.begin(); place != orders.end(); ++place) {
    const auto least = std::min_element(place, orders.end(), needsLessReflux);
    auto best =
        std::find_if(place, least, [&](const auto& order) { return tiesInReflux(order, *least); });
    for (auto other = best; other != orders.end(); ++other) {
      if (tiesInReflux(*other, *least) && needsLessVapor(*other, *best)) best = other;
    }
    std::rotate(place, best, best + 1);
  }
}

bool isGivenFeed(const Stream& stream) { return isFeed(stream.kind) && !stream.free; }

// With the heat of all given feeds.
Stream mixedStream(const VariantSolver& solver, const FlowTable& table) {
  const Case& column = solver.original();
  Stream mixed{.q = 0};
  PerComponent flows(column.components.size());
  std::vector<std::size_t> feeds;
  for (std::size_t s = 0; s < column.streams.size(); ++s) {
    const Stream& stream = column.streams[s];
    if (!isGivenFeed(stream)) continue;
    mixed.name = stream.name;
    mixed.coupled = mixed.coupled || stream.coupled;
    mixed.q += stream.q * sum(table.flows[s]);
    for (std::size_t i = 0; i < flows.size(); ++i) flows[i] += table.flows[s][i];
    if (table.carriesFlow(s)) feeds.push_back(s);
  }
  mixed.q /= sum(flows);
  mixed.flows.assign(flows.begin(), flows.end());
  if (solver.isStagewise()) giveHeatOf(solver.mixture(), feeds, mixed);
  return mixed;
}

// Whether the place above stream `s` is on a side of any free feed where a given feed is. Steam
// above all the liquid, or an entrainer below it, makes no column.
bool isOnAFedSide(const Case& column, std::size_t s) {
  const auto free = Ends(column).freeFeed;
  if (!free) return true;
  const auto at = column.streams.begin() + indexOf(*free);
  return s <= *free ? std::any_of(column.streams.begin(), at, isGivenFeed)
                    : std::any_of(at, column.streams.end(), isGivenFeed);
}

void premix(VariantSolver& solver, const Case& column, const FlowTable& table,
            Comparison& comparison) {
  const Stream mixed = mixedStream(solver, table);
  Case products = column;
  products.streams.clear();
  std::vector<std::size_t> origin;
  for (std::size_t s = 0; s < column.streams.size(); ++s) {
    if (isGivenFeed(column.streams[s])) continue;
    products.streams.push_back(column.streams[s]);
    origin.push_back(s);
  }
  // An exchanger or a free feed keeps its place among the products.
  bool isFirst = true;
  for (std::size_t above = 1; above < origin.size(); ++above) {
    if (!isOnAFedSide(column, origin[above])) continue;
    Case premixed = products;
    premixed.streams.insert(premixed.streams.begin() + static_cast<std::ptrdiff_t>(above), mixed);
    Sweep::Point variant;
    solver.solve(premixed, 2 * origin.size(), variant);
    if (!std::exchange(isFirst, false) && !needsLess(variant, comparison.premixed)) continue;
    comparison.premixed = static_cast<const Variant&>(variant);
    comparison.premixedBelow = origin[above - 1];
  }
}

class OrderSearch {
 public:
  OrderSearch(const Case& column, Order places, VariantSolver& solver,
              std::vector<FeedOrder>& tried)
      : column_(column), places_(std::move(places)), solver_(solver), tried_(tried) {}

  void tryAll() {
    std::size_t count = 1;
    for (std::size_t n = 2; n <= places_.size(); ++n) count *= n;
    Order order = places_;
    for (std::size_t n = 0; n < count; ++n) {
      tryOrder(order, count);
      std::next_permutation(order.begin(), order.end());
    }
  }

  // Swaps two feeds of the best order so far, while that helps.
  void trySwaps() {
    FeedOrder best = tryOrder(places_, mostOrders);
    for (bool improved = true; improved;) {
      improved = false;
      for (std::size_t a = 0; a < places_.size(); ++a) {
        for (std::size_t b = 0; b < a && tried_.size() < mostOrders && !solver_.deadline().passed();
             ++b) {
          Order order = best.order;
          std::swap(order[a], order[b]);
          const auto same = [&](const FeedOrder& old) { return old.order == order; };
          if (std::any_of(tried_.begin(), tried_.end(), same)) continue;
          const FeedOrder& swapped = tryOrder(order, mostOrders);
          if (!needsLess(swapped, best)) continue;
          best = swapped;
          improved = true;
        }
      }
    }
  }

 private:
  const FeedOrder& tryOrder(const Order& order, std::size_t count) {
    Case reordered = column_;
    for (std::size_t n = 0; n < order.size(); ++n) {
      reordered.streams[places_[n]] = column_.streams[order[n]];
    }
    Sweep::Point variant;
    solver_.solve(reordered, count - tried_.size(), variant);
    solver_.deadline().progress(static_cast<double>(tried_.size()) / static_cast<double>(count));
    return tried_.emplace_back(FeedOrder{static_cast<const Variant&>(variant), order});
  }

  const Case& column_;
  Order places_;
  VariantSolver& solver_;
  std::vector<FeedOrder>& tried_;
};

// Solves the case as it is. A variant that turns out to be the same needs no second search for its
// free flows, so `original` gets them.
FlowTable solveOriginal(VariantSolver& solver, Case& original, Comparison& comparison,
                        Outcome& outcome) {
  if (solver.isStagewise()) {
    Sweep::Point own;
    outcome = solver.solve(original, 3, own);
    comparison.rmin = own.rmin;
    Report report(original, outcome);
    return outcome.status == Status::invalid ? FlowTable{} : readFeeds(original, report);
  }
  const Products settled = solver.settleOriginal(outcome);
  original.settled = settled.settlement;
  if (settled.analysis) {
    const double rmin = settled.analysis->rmin;
    comparison.rmin = rmin;
    const auto estimate = comparison.decomposition = decompositionReflux(settled.analysis->layout);
    if (estimate && rmin > 1e-9) comparison.decompositionError = *estimate / rmin - 1;
  }
  return settled.table;
}

}  // namespace

void compareFeeds(VariantSolver& solver, Comparison& comparison, Report& report) {
  Case original = solver.original();
  Outcome asGiven;
  const FlowTable table = solveOriginal(solver, original, comparison, asGiven);
  if (asGiven.status == Status::invalid) {
    report.adopt(asGiven);
    return;
  }
  premix(solver, original, table, comparison);

  Order feeds;
  for (std::size_t s = 0; s < original.streams.size(); ++s) {
    if (isGivenFeed(original.streams[s]) && table.carriesFlow(s)) feeds.push_back(s);
  }
  std::vector<FeedOrder>& orders = comparison.feedOrders;
  OrderSearch search(original, feeds, solver, orders);
  comparison.allOrdersTried = feeds.size() <= limits::feedsInAllOrders;
  if (comparison.allOrdersTried) {
    search.tryAll();
  } else {
    search.trySwaps();
  }
  rank(orders);

  // Products that this arrangement cannot make may well come from another.
  if (orders.front().rmin || comparison.premixed.rmin) {
    report.adoptAsWarnings(asGiven);
  } else {
    report.adopt(asGiven);
  }
  if (!comparison.allOrdersTried) {
    report.warn("some-orders",
                "Not all orders were tried: past " + showCount(limits::feedsInAllOrders) +
                    " feeds, pairs are swapped while that helps. These are " +
                    showCount(orders.size()) + " orders, and a better one may exist.");
  }
  solver.warnIfUnproved(report);
}

}  // namespace minreflux
