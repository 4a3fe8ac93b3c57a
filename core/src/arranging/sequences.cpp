#include "arranging/sequences.hpp"

#include <algorithm>
#include <cmath>

#include "arranging/configuration.hpp"
#include "support/numbers.hpp"

namespace minreflux::arranging {
namespace {

// A way to take one stream apart: its first split, and the ranks of the ways for its two products.
struct Way {
  double vapor = 0;
  std::size_t lightKey = 0;
  std::size_t ofTop = 0;
  std::size_t ofBottom = 0;
  double duty = 0;
};

// The best ways for a stream are made of the best for shorter ones.
class Ways {
 public:
  Ways(const MixedFeed& mixed, std::size_t count)
      : mixed_(mixed), products_(mixed.feed.span.size()), ways_(products_ * products_) {
    const Feed& whole = mixed.feed;
    for (std::size_t size = 1; size <= products_; ++size) {
      for (std::size_t first = 0; first + size <= products_; ++first) {
        const Span span{first, first + size - 1};
        ways_[placeOf(span)] =
            size == 1 ? std::vector<Way>(1)
                      : bestFor(span == whole.span ? whole : partOf(whole, span), count);
      }
    }
  }

  [[nodiscard]] const std::vector<Way>& of(Span span) const { return ways_[placeOf(span)]; }

  void addMixtures(Span span, const Way& way, std::vector<Transfer>& mixtures) const {
    for (const auto& [part, rank] : {std::pair{Span{span.first, way.lightKey}, way.ofTop},
                                     std::pair{Span{way.lightKey + 1, span.last}, way.ofBottom}}) {
      if (part.size() == 1) continue;
      mixtures.push_back({part});
      addMixtures(part, of(part)[rank], mixtures);
    }
  }

 private:
  [[nodiscard]] std::size_t placeOf(Span span) const { return span.first * products_ + span.last; }

  [[nodiscard]] std::vector<Way> bestFor(const Feed& feed, std::size_t count) const {
    std::vector<Way> best;
    const auto cheaper = [](const Way& a, const Way& b) { return a.vapor < b.vapor; };
    for (std::size_t key = feed.span.first; key < feed.span.last; ++key) {
      const double own = std::max(0.0, peakOf(feed, key) - feed.vapor);
      const double duty = own * mixed_.heatOver(feed.flows, {key + 1, feed.span.last});
      const std::vector<Way>& tops = of({feed.span.first, key});
      const std::vector<Way>& bottoms = of({key + 1, feed.span.last});
      for (std::size_t t = 0; t < tops.size(); ++t) {
        for (std::size_t b = 0; b < bottoms.size(); ++b) {
          const Way way{own + tops[t].vapor + bottoms[b].vapor, key, t, b,
                        duty + tops[t].duty + bottoms[b].duty};
          if (best.size() == count && !cheaper(way, best.back())) break;
          best.insert(std::upper_bound(best.begin(), best.end(), way, cheaper), way);
          if (best.size() > count) best.pop_back();
        }
      }
    }
    return best;
  }

  const MixedFeed& mixed_;
  std::size_t products_;
  std::vector<std::vector<Way>> ways_;
};

}  // namespace

std::vector<RankedArrangement> bestSequences(const MixedFeed& mixed, std::size_t count) {
  const Span all = mixed.feed.span;
  const Ways ways(mixed, count);
  std::vector<RankedArrangement> ranked;
  for (const Way& way : ways.of(all)) {
    std::vector<Transfer> mixtures;
    ways.addMixtures(all, way, mixtures);
    const auto layout = Configuration::of(all.size(), mixtures);
    if (!layout) continue;
    RankedArrangement& entry = ranked.emplace_back(layout->entry());
    entry.vreb = way.vapor * mixed.unit;
    if (std::isfinite(way.duty)) entry.duty = way.duty;
    entry.liquid = entry.proved = true;
  }
  return ranked;
}

}  // namespace minreflux::arranging
