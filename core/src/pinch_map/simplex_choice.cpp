#include "pinch_map/simplex_choice.hpp"

#include <utility>

#include "support/numbers.hpp"

namespace minreflux {
namespace {

using Simplex = SectionMap::Simplex;

// How far a profile may lie outside its simplex, on average.
constexpr double simplexReach = 0.06;
// Beside that, what its distance from the two edges counts, and an edge that ends at no pinch.
constexpr double edgeWeight = 0.2;
constexpr double looseEndWeight = 0.005;
// Where no other will do, three pinch points that are joined up are the paper's simplex.
constexpr double lastResort = 10;

template <typename Miss>
std::optional<Simplex> bestOf(const SectionMap& section, const Miss& missOf) {
  std::optional<Simplex> best;
  double least = infinity;
  for (Simplex& simplex : section.simplices()) {
    double miss = missOf(simplex) + looseEndWeight * simplex.looseEnds;
    if (simplex.looseEnds == 0 && section.pinches().size() == 3) miss = std::min(miss, lastResort);
    if (miss >= least) continue;
    least = miss;
    best = std::move(simplex);
  }
  return best;
}

}  // namespace

std::optional<Simplex> simplexAround(const SectionMap& section, const Path& profile) {
  return bestOf(section, [&](const Simplex& simplex) {
    Path edges(simplex.in.rbegin(), simplex.in.rend());
    edges.insert(edges.end(), simplex.out.begin(), simplex.out.end());
    double outside = 0;
    double offEdges = 0;
    for (const Liquid& x : profile) {
      const double off = distanceTo(edges, x);
      offEdges += off;
      if (!encloses(edges, x))
        outside += std::min(off, distanceTo({edges.front(), edges.back()}, x));
    }
    const auto count = static_cast<double>(profile.size());
    return outside > simplexReach * count ? infinity : (outside + edgeWeight * offEdges) / count;
  });
}

std::optional<Simplex> simplexLike(const SectionMap& section, const Simplex& known) {
  const auto alike = [](const Path& one, const Path& other) {
    return (one[1] - one[0]).normalized().dot((other[1] - other[0]).normalized());
  };
  return bestOf(section, [&](const Simplex& simplex) {
    const double in = alike(simplex.in, known.in);
    const double out = alike(simplex.out, known.out);
    return in + out > 0 ? (simplex.in[0] - known.in[0]).norm() + (2 - in - out) / 2 : infinity;
  });
}

}  // namespace minreflux
