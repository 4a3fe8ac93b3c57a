#include "arranging/split.hpp"

#include <algorithm>
#include <numeric>

#include "support/small_lu.hpp"

namespace minreflux::arranging {
namespace {

// Solves for the vapor and for the recoveries of `shared`, with all roots within `active` at their
// limit. With a place, its vapor and its distillate are two more equations.
Cut solveCut(const Feed& feed, std::size_t firstShared, std::size_t count, Span active,
             const VminPlace* place) {
  Cut cut{.recoveries = PerProduct(feed.flows.size())};
  std::fill_n(cut.recoveries.begin(), firstShared, 1);
  const std::size_t size = count + 1;
  const std::size_t width = size + 1;
  std::vector<double> rows(size * width);
  double* row = rows.data();
  for (std::size_t j = active.first; j < active.last; ++j, row += width) {
    for (std::size_t n = 0; n < count; ++n) row[n] = -feed.term(firstShared + n, j);
    row[count] = 1;
    row[size] = feed.need(cut.recoveries, j);
  }
  if (place != nullptr) {
    std::copy_n(&feed.flows[firstShared], count, row);
    row[size] = place->distillate - feed.overhead(cut.recoveries);
    row[width + count] = 1;
    row[width + size] = place->vapor;
  }
  eliminate(rows.data(), size, width);
  for (std::size_t n = 0; n < count; ++n) cut.recoveries[firstShared + n] = rows[n * width + size];
  cut.vapor = rows.back();
  return cut;
}

}  // namespace

void Feed::findRoots(Span between) {
  const PoleSum equation(alpha, flows, -vapor);
  roots.resize(alpha.size());
  for (std::size_t j = between.first; j < between.last; ++j)
    roots[j] = equation.zeroOrEnd(Theta::justAbove(alpha[j + 1]), Theta::justBelow(alpha[j]));
}

double Feed::need(const PerProduct& recoveries, std::size_t root) const {
  double total = 0;
  for (std::size_t i = span.first; i <= span.last; ++i) {
    if (recoveries[i] != 0) total += recoveries[i] * term(i, root);
  }
  return total;
}

double Feed::overhead(const PerProduct& recoveries) const {
  return std::inner_product(flows.begin(), flows.end(), recoveries.begin(), 0.0);
}

Cut Feed::preferred(Span keys) const {
  Cut cut = solveCut(*this, keys.first + 1, keys.size() - 2, keys, nullptr);
  for (double& recovery : cut.recoveries) recovery = std::clamp(recovery, 0.0, 1.0);
  return cut;
}

// Starts from the component at which the distillate ends, and takes in neighbors while the root
// beside them lacks vapor.
std::optional<Cut> Feed::at(VminPlace place) const {
  constexpr double slack = 1e-10;
  Span shared{span.first, span.first};
  for (double passed = flows[span.first]; passed < place.distillate && shared.last < span.last;)
    passed += flows[shared.first = ++shared.last];
  for (std::size_t move = 0; move < 8 * span.size(); ++move) {
    Cut cut = solveCut(*this, shared.first, shared.size(), shared, &place);
    const auto lacks = [&](std::size_t root) {
      return need(cut.recoveries, root) > place.vapor * (1 + slack);
    };
    if (shared.size() > 1 && cut.recoveries[shared.first] > 1 + slack) {
      ++shared.first;
    } else if (shared.size() > 1 && cut.recoveries[shared.last] < -slack) {
      --shared.last;
    } else if (shared.first > span.first && lacks(shared.first - 1)) {
      --shared.first;
    } else if (shared.last < span.last && lacks(shared.last)) {
      ++shared.last;
    } else {
      for (double& share : cut.recoveries)
        share = share < slack ? 0 : share > 1 - slack ? 1 : share;
      return cut;
    }
  }
  return std::nullopt;
}

Feed partOf(const Feed& whole, Span span) {
  Feed part{.alpha = whole.alpha, .flows = PerProduct(whole.flows.size()), .span = span};
  std::copy_n(&whole.flows[span.first], span.size(), &part.flows[span.first]);
  part.findRoots(span);
  return part;
}

double peakOf(const Feed& feed, std::size_t j) {
  double total = 0;
  for (std::size_t i = feed.span.first; i <= j; ++i) total += feed.term(i, j);
  return total;
}

double highestPeak(const Feed& feed) {
  double highest = 0;
  for (std::size_t j = feed.span.first; j < feed.span.last; ++j)
    highest = std::max(highest, peakOf(feed, j));
  return highest;
}

}  // namespace minreflux::arranging
