#include "arranging/ranking.hpp"

#include <algorithm>
#include <bitset>

namespace minreflux::arranging {
namespace {

// Of each number of couplings, these many of the best also get random starts.
constexpr std::size_t leaders = 20;
constexpr int randomStarts = 5;
constexpr int startsForOne = 20;
// As a share of the highest peak.
constexpr double tieWidth = 1e-7;
// A recovery this near 0 or 1 is at its limit.
constexpr double lostRecovery = 1e-6;

struct Standing {
  double key = 0;
  std::size_t index = 0;
  const std::string* name = nullptr;

  bool operator<(const Standing& other) const {
    return key != other.key || name == nullptr ? key < other.key : *name < *other.name;
  }
};

// A basic configuration, with each choice of its couplings as the bits of an index.
struct Family {
  Configuration layout;
  std::vector<std::size_t> couplable;
  std::vector<Found> best;
  std::bitset<64> rough{};  // whose first descent did not go smoothly

  void choose(std::size_t couplings) {
    for (std::size_t n = 0; n < couplable.size(); ++n)
      layout.streams[couplable[n]].coupled = (couplings >> n & 1U) != 0;
  }
};

std::size_t countOf(std::size_t couplings) { return std::bitset<16>(couplings).count(); }

class Ranking {
 public:
  Ranking(const MixedFeed& mixed, Deadline& deadline) : mixed_(mixed), deadline_(deadline) {
    for (Configuration& layout : basicConfigurations(mixed.products.size())) {
      std::vector<std::size_t> couplable = layout.couplable();
      std::vector<Found> best(std::size_t{1} << couplable.size());
      families_.push_back({std::move(layout), std::move(couplable), std::move(best)});
    }
  }

  // Gives false if the time ran out.
  bool search() {
    const auto preferred = [](Searcher& searcher, Family& family, std::size_t k) {
      family.rough[k] = !searcher.fromPreferredSplits(family.best[k]);
    };
    if (!visit(preferred, 0, 0.5) || !visit(fromNeighbors, 0.5, 0.7)) return false;
    const std::vector<double> limits = leadersLimits();
    // A fixed seed gives the same ranking every time.
    std::minstd_rand random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp)
    const auto randomly = [&](Searcher& searcher, Family& family, std::size_t k) {
      const Found& best = family.best[k];
      if (!family.rough[k] && best.cost > limits[countOf(k)]) return;
      for (int n = 0; n < (best.x.empty() ? startsForOne : randomStarts); ++n)
        searcher.fromRandomSplits(random, family.best[k]);
      fromNeighbors(searcher, family, k);
    };
    return visit(randomly, 0.7, 1);
  }

  std::vector<RankedArrangement> entries(std::vector<std::string>& unsolved) {
    std::vector<RankedArrangement> found;
    std::vector<double> complexities;
    std::vector<Standing> order;
    for (Family& family : families_) {
      for (std::size_t k = 0; k < family.best.size(); ++k) {
        family.choose(k);
        if (!std::isfinite(family.best[k].cost)) {
          unsolved.push_back(family.layout.entry().name);
          continue;
        }
        found.push_back(entryOf(mixed_, family.layout, family.best[k]));
        order.push_back({found.back().vreb, order.size()});
        complexities.push_back(static_cast<double>(100 * family.layout.splits.size() + countOf(k)));
      }
    }
    std::sort(order.begin(), order.end());
    std::vector<RankedArrangement> ranked;
    for (auto tie = order.begin(); tie != order.end();) {
      const double vapor = tie->key;
      auto end = tie;
      for (; end != order.end() && end->key <= vapor + tieWidth * mixed_.unit; ++end)
        *end = {complexities[end->index], end->index, &found[end->index].name};
      for (std::sort(tie, end); tie != end; ++tie)
        ranked.emplace_back(std::move(found[tie->index])).vreb = vapor;
    }
    return ranked;
  }

 private:
  using Visit = std::function<void(Searcher&, Family&, std::size_t)>;

  // Those one coupling away often have their optimum at the same recoveries.
  static void fromNeighbors(Searcher& searcher, Family& family, std::size_t k) {
    for (std::size_t n = 0; n < family.couplable.size(); ++n) {
      const Found& other = family.best[k ^ (std::size_t{1} << n)];
      if (!other.x.empty()) searcher.fromRecoveriesOf(other.x, family.best[k]);
    }
  }

  bool visit(const Visit& search, double from, double to) {
    double done = 0;
    for (Family& family : families_) {
      if (deadline_.passed()) return false;
      Searcher searcher(mixed_.feed, family.layout);
      for (std::size_t k = 0; k < family.best.size(); ++k) {
        family.choose(k);
        search(searcher, family, k);
      }
      deadline_.progress(from + (to - from) * ++done / static_cast<double>(families_.size()));
    }
    return true;
  }

  // By number of couplings: the cost of the last leader that is not yet at Petlyuk's.
  [[nodiscard]] std::vector<double> leadersLimits() const {
    std::vector<Standing> order;
    for (const Family& family : families_) {
      for (std::size_t k = 0; k < family.best.size(); ++k) {
        if (family.best[k].cost > mixed_.petlyuk() + petlyukSlack)
          order.push_back({family.best[k].cost, countOf(k)});
      }
    }
    std::sort(order.begin(), order.end());
    std::vector<double> limits(2 * mixed_.products.size());
    std::vector<std::size_t> counts(limits.size());
    for (const Standing& standing : order) {
      if (counts[standing.index]++ < leaders) limits[standing.index] = standing.key;
    }
    return limits;
  }

  const MixedFeed& mixed_;
  Deadline& deadline_;
  std::vector<Family> families_;
};

// Each reboiler boils the vapor over its own bottoms.
std::optional<double> dutyOf(const MixedFeed& mixed, const Configuration& layout,
                             const Unknowns& x) {
  if (!std::isfinite(mixed.heats.back())) return std::nullopt;
  Network network(mixed.feed, layout);
  network.evaluate(x);
  double duty = 0;
  for (std::size_t s = 0; s < layout.splits.size(); ++s) {
    const Split& split = layout.splits[s];
    if (!layout.hasReboiler(split)) continue;
    const bool isPure = split.bottom >= layout.splits.size();
    const PerProduct& bottoms = (isPure ? mixed.feed : network.feedOf(split.bottom)).flows;
    duty += std::max(0.0, network.bottomVapor(s)) *
            mixed.heatOver(bottoms, layout.streams[split.bottom].span);
  }
  return std::isfinite(duty) ? std::optional(duty) : std::nullopt;
}

}  // namespace

Found searchOne(const Feed& feed, const Configuration& layout) {
  Searcher searcher(feed, layout);
  Found best;
  searcher.fromPreferredSplits(best);
  if (layout.isSimple()) return best;
  std::minstd_rand random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp): as in the ranking
  for (int n = 0; n < startsForOne; ++n) searcher.fromRandomSplits(random, best);
  return best;
}

RankedArrangement entryOf(const MixedFeed& mixed, const Configuration& layout, const Found& found) {
  RankedArrangement entry = layout.entry();
  const bool least = found.cost <= mixed.petlyuk() + petlyukSlack;
  entry.vreb = (least ? mixed.petlyuk() : found.cost) * mixed.unit;
  entry.point = found.x;
  entry.duty = dutyOf(mixed, layout, found.x);
  // Simple columns leave nothing to choose.
  entry.proved = least || layout.isSimple();
  for (const Split& split : layout.splits) {
    for (std::size_t n = 1; n <= split.shared(); ++n) {
      const double recovery = found.x[split.unknown + n];
      if (std::min(recovery, 1 - recovery) < lostRecovery) entry.losesComponent = true;
    }
  }
  return entry;
}

std::vector<RankedArrangement> rankConfigurations(const MixedFeed& mixed, Deadline& deadline,
                                                  Report& report) {
  Ranking ranking(mixed, deadline);
  if (!ranking.search()) {
    report.failed("time-limit", "The configurations were not all searched within " +
                                    show(deadline.seconds()) + " s. Allow more time.");
    return {};
  }
  std::vector<std::string> unsolved;
  std::vector<RankedArrangement> ranked = ranking.entries(unsolved);
  if (!unsolved.empty()) {
    report.warn("not-converged", "The search did not converge for " + showCount(unsolved.size()) +
                                     " of the configurations, such as " + unsolved.front() +
                                     ". They are left out.");
  }
  return ranked;
}

}  // namespace minreflux::arranging
