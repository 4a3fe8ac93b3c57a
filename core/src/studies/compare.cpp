#include <algorithm>
#include <utility>

#include "method/bounds.hpp"
#include "studies/variant.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

using Order = std::vector<std::size_t>;

constexpr std::size_t mostOrders = 720;

bool needsLessReflux(const Variant& a, const Variant& b) {
  return a.rmin.value_or(infinity) < b.rmin.value_or(infinity);
}

bool needsLessVapor(const Variant& a, const Variant& b) {
  return a.vrebMin && b.vrebMin && *a.vrebMin < *b.vrebMin * (1 - 1e-7);
}

bool tiesInReflux(const Variant& a, const Variant& b) {
  return a.rmin && b.rmin && ties(std::min(*a.rmin, *b.rmin), std::max(*a.rmin, *b.rmin));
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

void premix(const Case& column, const FlowTable& table, const Deadline& deadline,
            Comparison& comparison) {
  Stream mixed{.flows = {table.feed.begin(), table.feed.end()}, .q = 0};
  Case products = column;
  products.streams.clear();
  std::vector<std::size_t> origin;
  for (std::size_t s = 0; s < column.streams.size(); ++s) {
    const Stream& stream = column.streams[s];
    if (isFeed(stream.kind)) {
      mixed.name = stream.name;
      mixed.coupled = mixed.coupled || stream.coupled;
      mixed.q += stream.q * sum(table.flows[s]);
    } else {
      products.streams.push_back(stream);
      origin.push_back(s);
    }
  }
  mixed.q /= table.totalFeed;
  // An exchanger keeps its place among the products.
  for (std::size_t above = 1; above < origin.size(); ++above) {
    Case premixed = products;
    premixed.streams.insert(premixed.streams.begin() + static_cast<std::ptrdiff_t>(above), mixed);
    Variant variant;
    solveVariant(premixed, deadline, 2 * origin.size(), variant);
    if (above > 1 && !needsLess(variant, comparison.premixed)) continue;
    comparison.premixed = variant;
    comparison.premixedBelow = origin[above - 1];
  }
}

class OrderSearch {
 public:
  OrderSearch(const Case& column, Order places, Deadline& deadline, std::vector<FeedOrder>& tried)
      : column_(column), places_(std::move(places)), deadline_(deadline), tried_(tried) {}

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
        for (std::size_t b = 0; b < a && tried_.size() < mostOrders && !deadline_.passed(); ++b) {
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
    FeedOrder result;
    result.order = order;
    solveVariant(reordered, deadline_, count - tried_.size(), result);
    deadline_.progress(static_cast<double>(tried_.size()) / static_cast<double>(count));
    return tried_.emplace_back(std::move(result));
  }

  const Case& column_;
  Order places_;
  Deadline& deadline_;
  std::vector<FeedOrder>& tried_;
};

}  // namespace

void compareFeeds(const Case& column, const Effort& effort, Comparison& comparison,
                  Report& report) {
  Deadline deadline(effort, studySeconds);
  Outcome asGiven;
  const Products settled = settleOriginal(column, effort, asGiven);
  if (asGiven.status == Status::invalid) {
    report.adopt(asGiven);
    return;
  }
  if (settled.analysis) {
    const double rmin = settled.analysis->rmin;
    comparison.rmin = rmin;
    const auto estimate = comparison.decomposition = decompositionReflux(settled.analysis->layout);
    if (estimate && rmin > 1e-9) comparison.decompositionError = *estimate / rmin - 1;
  }
  // A variant that turns out to be the case as it is needs no second search.
  Case original = column;
  original.settled = settled.settlement;
  premix(original, settled.table, deadline, comparison);

  Order feeds;
  for (std::size_t s = 0; s < column.streams.size(); ++s) {
    if (isFeed(column.streams[s].kind) && settled.table.carriesFlow(s)) feeds.push_back(s);
  }
  std::vector<FeedOrder>& orders = comparison.feedOrders;
  OrderSearch search(original, feeds, deadline, orders);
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
  const auto unproved = [](const Variant& variant) { return !variant.proved; };
  if (unproved(comparison.premixed) || std::any_of(orders.begin(), orders.end(), unproved)) {
    warnOfUnprovedVariants(report);
  }
}

}  // namespace minreflux
