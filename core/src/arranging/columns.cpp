#include "arranging/columns.hpp"

#include <cmath>

#include "input/stream_kind.hpp"
#include "support/numbers.hpp"

namespace minreflux::arranging {
namespace {

// A q this near 0 or 1 differs from it by the search's rounding.
constexpr double qRounding = 1e-9;

ArrangedStream streamOf(const MixedFeed& mixed, StreamKind kind, PerProduct flows, double vapor) {
  Span span{0, flows.size() - 1};
  while (span.first < span.last && flows[span.first] == 0) ++span.first;
  while (span.first < span.last && flows[span.last] == 0) --span.last;
  double q = 1 - vapor / sum(flows);
  if (std::abs(q - 0.5) < 1 && std::abs(q - std::round(q)) < qRounding) q = std::abs(std::round(q));
  for (double& flow : flows) flow *= mixed.unit;
  return {lettersOf(span), kind, {span.first, span.last}, std::move(flows), q};
}

ArrangedStream transferOf(const MixedFeed& mixed, const Network& network, std::size_t s,
                          StreamKind kind) {
  const Configuration& layout = network.layout();
  const Transfer& transfer = layout.streams[s];
  if (s >= layout.splits.size()) {
    PerProduct flows(mixed.products.size());
    flows[transfer.span.first] = mixed.feed.flows[transfer.span.first];
    return streamOf(mixed, kind, flows, 0);
  }
  const Feed& feed = network.feedOf(s);
  ArrangedStream stream = streamOf(mixed, kind, feed.flows, feed.vapor);
  stream.coupled = transfer.coupled || (transfer.isMadeTwice() && (stream.q < 0 || stream.q > 1));
  // What a coupled end exchanges follows from the column's vapor.
  if (stream.coupled && isEnd(kind)) stream.q = 1;
  return stream;
}

void addSections(const MixedFeed& mixed, const Feed& feed, const Cut& cut, ArrangedColumn& column) {
  if (column.vapors.empty())
    column.reflux = std::max(0.0, cut.vapor / feed.overhead(cut.recoveries) - 1);
  column.vapors.push_back(cut.vapor * mixed.unit);
  column.vapors.push_back(std::max(0.0, cut.vapor - feed.vapor) * mixed.unit);
}

}  // namespace

std::vector<ArrangedColumn> columnsOf(const MixedFeed& mixed, const Network& network) {
  const std::vector<Split>& splits = network.layout().splits;
  std::vector<ArrangedColumn> columns;
  std::vector<bool> placed(splits.size());
  for (std::size_t longest = 0; longest < splits.size(); ++longest) {
    if (placed[longest]) continue;
    std::size_t s = longest;
    while (splits[s].above) s = splits[s].above.value_or(s);
    ArrangedColumn& column = columns.emplace_back();
    const auto add = [&](std::size_t stream, StreamKind kind) {
      column.streams.push_back(transferOf(mixed, network, stream, kind));
    };
    add(splits[s].top, StreamKind::distillate);
    for (std::optional<std::size_t> next = s; next; next = splits[s].below) {
      if (splits[*next].top != splits[s].bottom && *next != s) {
        // Kaibel's section between two products.
        add(splits[*next].top, StreamKind::sidedraw);
        column.vapors.push_back(column.vapors.back());
      }
      s = *next;
      placed[s] = true;
      add(s, StreamKind::feed);
      add(splits[s].bottom, splits[s].below ? StreamKind::sidedraw : StreamKind::bottoms);
      addSections(mixed, network.feedOf(s), network.cutOf(s), column);
    }
  }
  return columns;
}

ArrangedColumn columnOf(const MixedFeed& mixed, const Cut& cut) {
  const Feed& feed = mixed.feed;
  PerProduct top = feed.flows;
  PerProduct bottom = feed.flows;
  for (std::size_t i = 0; i < top.size(); ++i) {
    top[i] *= cut.recoveries[i];
    bottom[i] *= 1 - cut.recoveries[i];
  }
  ArrangedColumn column{{streamOf(mixed, StreamKind::distillate, top, 0),
                         streamOf(mixed, StreamKind::feed, feed.flows, feed.vapor),
                         streamOf(mixed, StreamKind::bottoms, bottom, 0)}};
  // Here two streams may hold the same products.
  column.streams[0].name = "Top";
  column.streams[1].name = "Feed";
  column.streams[2].name = "Bottom";
  addSections(mixed, feed, cut, column);
  return column;
}

}  // namespace minreflux::arranging
