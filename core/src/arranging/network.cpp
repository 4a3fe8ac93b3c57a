#include "arranging/network.hpp"

#include <algorithm>
#include <cmath>

#include "support/numbers.hpp"

namespace minreflux::arranging {

Network::Network(const Feed& feed, const Configuration& layout) : layout_(layout) {
  const PerProduct none(feed.flows.size());
  for (std::size_t s = 0; s < layout.splits.size(); ++s) {
    feeds_.push_back(s == 0 ? feed : Feed{feed.alpha, none, 0, layout.streams[s].span});
    cuts_.push_back({0, none});
    std::fill_n(cuts_[s].recoveries.begin(), layout.splits[s].keys.first + 1, 1);
    sharesFromBelow_.push_back(none);
  }
}

const Feed& Network::feedSplit(std::size_t s) {
  Feed& feed = feeds_[s];
  if (s == 0) return feed;
  const Transfer& stream = layout_.streams[s];
  const auto [below, above] = std::pair{stream.topOf, stream.bottomOf};
  for (std::size_t i = stream.span.first; i <= stream.span.last; ++i) {
    const double rising = below ? cuts_[*below].recoveries[i] * feeds_[*below].flows[i] : 0;
    const double falling = above ? (1 - cuts_[*above].recoveries[i]) * feeds_[*above].flows[i] : 0;
    feed.flows[i] = rising + falling;
    sharesFromBelow_[s][i] = rising / feed.flows[i];
  }
  if (stream.exchangesVapor()) {
    feed.vapor = (below ? cuts_[*below].vapor : 0) - (above ? bottomVapor(*above) : 0);
  } else {
    feed.vapor = below && !layout_.liquid ? sum(feed.flows) : 0;
  }
  feed.findRoots(stream.isMadeTwice() ? stream.span : layout_.splits[s].keys);
  return feed;
}

void Network::runSplit(std::size_t s, const Unknowns& x) {
  const Split& split = layout_.splits[s];
  cuts_[s].vapor = x[split.unknown];
  for (std::size_t n = 1; n <= split.shared(); ++n)
    cuts_[s].recoveries[split.keys.first + n] = x[split.unknown + n];
}

bool Network::joinsAtPureDraw(std::size_t s) const {
  const Split& split = layout_.splits[s];
  return split.below && split.bottom >= layout_.splits.size();
}

double Network::surplusBelow(std::size_t s) const {
  return joinsAtPureDraw(s) ? cuts_[layout_.splits[s].below.value_or(s)].vapor - bottomVapor(s) : 0;
}

void Network::evaluate(const Unknowns& x) {
  std::size_t count = 0;
  cost = breach = 0;
  const auto add = [&](double value, bool exact) {
    if (count == margins.size()) margins.push_back({.exact = exact});
    margins[count++].value = value;
    breach += exact ? std::abs(value) : std::max(0.0, -value);
  };
  for (std::size_t s = 0; s < feeds_.size(); ++s) {
    const Feed& feed = feedSplit(s);
    runSplit(s, x);
    const Span keys = layout_.splits[s].keys;
    // Two components can both distribute only if the root between them is active.
    for (std::size_t j = keys.first; j < keys.last; ++j)
      add(cuts_[s].vapor - feed.need(cuts_[s].recoveries, j), j > keys.first && j + 1 < keys.last);
    // A sidedraw's liquid must lie in the simplices beside it, as in any column.
    const Transfer& stream = layout_.streams[s];
    for (std::size_t j = feed.span.first; j < feed.span.last && stream.isMadeTwice(); ++j)
      add(cuts_[stream.topOf.value_or(s)].vapor - feed.need(sharesFromBelow_[s], j), false);
    if (layout_.hasReboiler(layout_.splits[s])) cost += bottomVapor(s);
  }
  for (std::size_t s = 0; s < feeds_.size(); ++s) {
    if (joinsAtPureDraw(s)) add(surplusBelow(s), true);
  }
  if (!std::isfinite(cost + breach)) cost = breach = infinity;
}

Slope Network::topSlope(std::size_t s) const {
  return Slope::Unit(indexOf(layout_.splits[s].unknown));
}

void Network::findStreamSlopes(std::size_t s) {
  const Transfer& stream = layout_.streams[s];
  StreamSlopes& own = slopes_[s];
  const auto overhead = [&](std::size_t maker, std::size_t i) {
    const Split& split = layout_.splits[maker];
    Slope slope = cuts_[maker].recoveries[i] * slopes_[maker].flows[i];
    if (i > split.keys.first && i < split.keys.last)
      slope(indexOf(split.unknown + i - split.keys.first)) += feeds_[maker].flows[i];
    return slope;
  };
  const bool exchanges = stream.exchangesVapor();
  own.vapor.setZero();
  for (std::size_t i = stream.span.first; i <= stream.span.last; ++i) {
    own.flows[i] = own.fromBelow[i] = stream.topOf ? overhead(*stream.topOf, i) : Slope::Zero();
    if (stream.bottomOf)
      own.flows[i] += slopes_[*stream.bottomOf].flows[i] - overhead(*stream.bottomOf, i);
    if (stream.topOf && !exchanges && !layout_.liquid) own.vapor += own.flows[i];
  }
  if (exchanges && stream.topOf) own.vapor += topSlope(*stream.topOf);
  if (exchanges && stream.bottomOf) own.vapor -= bottomSlope(*stream.bottomOf);
}

// Of Feed::need, at fixed shares. The term of the root's nearest α is replaced by the rest of the
// root's own equation, since a trace makes its slope huge.
Slope Network::needSlope(std::size_t s, const PerProduct& shares, std::size_t root) const {
  const Feed& feed = feeds_[s];
  const Theta theta = feed.roots[root];
  const double nearest = shares[theta.pole == feed.alpha[root] ? root : root + 1];
  double ofNeed = 0;
  double ofEquation = 0;
  for (std::size_t i = feed.span.first; i <= feed.span.last; ++i) {
    const double bend = feed.term(i, root) / theta.gapTo(feed.alpha[i]);
    ofEquation += bend;
    if (shares[i] != nearest) ofNeed += (shares[i] - nearest) * bend;
  }
  const double shift = ofNeed / ofEquation;
  Slope slope = (nearest + shift) * slopes_[s].vapor;
  for (std::size_t i = feed.span.first; i <= feed.span.last; ++i) {
    slope += (shares[i] - nearest - shift) * feed.alpha[i] / theta.gapTo(feed.alpha[i]) *
             slopes_[s].flows[i];
  }
  return slope;
}

// In the order of evaluate().
void Network::findSlopes() {
  slopes_.resize(feeds_.size());
  auto margin = margins.begin();
  costSlope.setZero();
  for (std::size_t s = 0; s < feeds_.size(); ++s) {
    findStreamSlopes(s);
    const Feed& feed = feeds_[s];
    const Split& split = layout_.splits[s];
    for (std::size_t j = split.keys.first; j < split.keys.last; ++j) {
      Slope& slope = (margin++)->slope = topSlope(s) - needSlope(s, cuts_[s].recoveries, j);
      for (std::size_t n = 1; n <= split.shared(); ++n)
        slope(indexOf(split.unknown + n)) -= feed.term(split.keys.first + n, j);
    }
    const Transfer& stream = layout_.streams[s];
    const PerProduct& shares = sharesFromBelow_[s];
    for (std::size_t j = feed.span.first; j < feed.span.last && stream.isMadeTwice(); ++j) {
      Slope& slope = (margin++)->slope =
          topSlope(stream.topOf.value_or(s)) - needSlope(s, shares, j);
      for (std::size_t i = feed.span.first; i <= feed.span.last; ++i) {
        slope -= feed.term(i, j) / feed.flows[i] *
                 (slopes_[s].fromBelow[i] - shares[i] * slopes_[s].flows[i]);
      }
    }
    if (layout_.hasReboiler(split)) costSlope += bottomSlope(s);
  }
  for (std::size_t s = 0; s < feeds_.size(); ++s) {
    if (joinsAtPureDraw(s))
      (margin++)->slope = topSlope(layout_.splits[s].below.value_or(s)) - bottomSlope(s);
  }
}

}  // namespace minreflux::arranging
