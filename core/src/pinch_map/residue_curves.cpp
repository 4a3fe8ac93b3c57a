#include "pinch_map/residue_curves.hpp"

#include <algorithm>
#include <cmath>

#include "support/numbers.hpp"

namespace minreflux {
namespace {

constexpr std::size_t sideSamples = 60;
// In ln α. Two components that differ by less are one to a still, and have no azeotrope.
constexpr double sameVolatility = 1e-9;
// A step moves the liquid by about this much at most, and the logarithm of a fraction by that much.
constexpr double residueStep = 0.01;
constexpr double residueLnStep = 0.25;
constexpr int mostResidueSteps = 600;
constexpr double offAzeotrope = 0.003;
// The next curve goes through the point of a grid that is furthest from all the others.
constexpr int seedsPerSide = 14;
constexpr double leastCurveGap = 0.08;
constexpr std::size_t mostCurves = 10;

void addBinaryAzeotropes(const BoilingSurface& surface, int i, int j, Path& azeotropes) {
  const auto liquidAt = [&](double x) -> Liquid {
    return x * Liquid::Unit(i) + (1 - x) * Liquid::Unit(j);
  };
  const auto lnAlphaAt = [&](double x) {
    const Liquid k = surface.at(liquidAt(x)).k;
    return std::log(k(i) / k(j));
  };
  for (std::size_t n = 0; n < sideSamples; ++n) {
    const double from = spaced(n, sideSamples);
    const double to = spaced(n + 1, sideSamples);
    const double rise = lnAlphaAt(to) - lnAlphaAt(from);
    if (!(lnAlphaAt(from) * lnAlphaAt(to) < 0) || std::abs(rise) < sameVolatility) continue;
    azeotropes.push_back(
        liquidAt(whereRising([&](double x) { return rise * lnAlphaAt(x); }, from, to, 20)));
  }
}

// With `time` 1 toward the hotter liquids, and with −1 toward the colder. Stepping in the
// logarithms keeps it inside the triangle.
Path boiledFrom(const BoilingSurface& surface, Liquid x, double time) {
  const auto rateAt = [&](const Liquid& at) -> Liquid {
    return time * (Liquid::Ones() - surface.at(at).k);
  };
  const auto moved = [&](const Liquid& lnChange) {
    return clipped(x.cwiseProduct(lnChange.unaryExpr([](double it) { return std::exp(it); })));
  };
  Path path{x};
  for (int n = 0; n < mostResidueSteps; ++n) {
    const Liquid rate = rateAt(x);
    const double span = std::min(residueStep / x.cwiseProduct(rate).norm(),
                                 residueLnStep / rate.cwiseAbs().maxCoeff());
    const Liquid halfway = rateAt(moved(span / 2 * rate));
    // It has come to a node once it turns back, or has all but one component boiled out.
    if (!(halfway.dot(rate) > 0) || x.maxCoeff() > 1 - sameVolatility) break;
    extend(path, x = moved(span * halfway));
  }
  path.push_back(x);
  return path;
}

void addBoundaries(const BoilingSurface& surface, const Liquid& azeotrope,
                   std::vector<Path>& boundaries) {
  const auto modes =
      modesAt([&](const Liquid& x) -> Liquid { return x - surface.at(x).vapor; }, azeotrope);
  if (!modes || modes->front().growth * modes->back().growth >= 0) return;
  for (const auto& [growth, direction] : *modes) {
    for (const double side : {offAzeotrope, -offAzeotrope}) {
      const Liquid start = azeotrope + side * direction;
      if (outsideBy(start) > -offAzeotrope / 100) continue;
      Path& path = boundaries.emplace_back(boiledFrom(surface, start, growth > 0 ? 1 : -1));
      path.insert(path.begin(), azeotrope);
      if (growth < 0) std::reverse(path.begin(), path.end());
    }
  }
}

std::vector<Path> spreadCurves(const BoilingSurface& surface, const std::vector<Path>& boundaries) {
  Path seeds;
  std::vector<double> gaps;
  for (int a = 1; a < seedsPerSide; ++a) {
    for (int b = 1; a + b < seedsPerSide; ++b) {
      const Liquid seed = Liquid(a, b, seedsPerSide - a - b) / seedsPerSide;
      if (!surface.at(seed).k.allFinite()) continue;
      seeds.push_back(seed);
      gaps.push_back(-2 * outsideBy(seed));
    }
  }
  const auto keepFrom = [&](const Path& path) {
    for (std::size_t n = 0; n < seeds.size(); ++n)
      gaps[n] = std::min(gaps[n], distanceTo(path, seeds[n]));
  };
  for (const Path& boundary : boundaries) keepFrom(boundary);
  std::vector<Path> curves;
  while (curves.size() < mostCurves) {
    const auto widest = std::max_element(gaps.begin(), gaps.end());
    if (widest == gaps.end() || *widest < leastCurveGap) break;
    const Liquid& seed = seeds[static_cast<std::size_t>(widest - gaps.begin())];
    const Path colder = boiledFrom(surface, seed, -1);
    Path& curve = curves.emplace_back(boiledFrom(surface, seed, 1));
    curve.insert(curve.begin(), colder.rbegin(), colder.rend() - 1);
    keepFrom(curve);
  }
  return curves;
}

}  // namespace

Residues residuesOf(const BoilingSurface& surface) {
  Residues map;
  for (int i = 0; i < 3; ++i) addBinaryAzeotropes(surface, i, (i + 1) % 3, map.azeotropes);
  const Field unevenness = [&](const Liquid& x) -> Liquid {
    const Liquid lnK = surface.at(x).k.unaryExpr([](double k) { return std::log(k); });
    return lnK.array() - lnK.mean();
  };
  for (const Liquid& x : zerosOf(unevenness, 0)) {
    if (outsideBy(x) < 0) map.azeotropes.push_back(x);
  }
  for (const Liquid& azeotrope : map.azeotropes) addBoundaries(surface, azeotrope, map.boundaries);
  map.curves = spreadCurves(surface, map.boundaries);
  return map;
}

}  // namespace minreflux
