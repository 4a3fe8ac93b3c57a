#include "diagrams/curves.hpp"

#include <algorithm>
#include <cmath>

#include "method/geometry.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

Polyline samplePsi(const Layout& layout, std::size_t k, std::size_t j) {
  const Theta start = layout.groups.start(j);
  const Theta end = layout.groups.end(j);
  const std::size_t count = std::max<std::size_t>(12, 160 / layout.groups.size());
  std::vector<Theta> thetas = layout.sections[k].turns[j];
  thetas.push_back({start.pole, 1e-9 * (end - start)});
  thetas.push_back({end.pole, -1e-9 * (end - start)});
  for (std::size_t n = 1; n < count; ++n) {
    thetas.push_back(
        {start.pole, start.pole * std::expm1(spaced(n, count) * std::log(end.pole / start.pole))});
  }
  for (const std::size_t port : {k, k + 1}) {
    const std::vector<Theta>& roots = layout.ports[port].roots;
    if (j < roots.size() && !roots[j].onPole()) thetas.push_back(roots[j]);
  }
  std::sort(thetas.begin(), thetas.end());
  Polyline curve;
  for (const Theta theta : thetas) {
    const double psi = layout.sections[k].psi(theta) * layout.groups.unit;
    if (std::isfinite(psi)) curve.push_back({theta.value(), psi});
  }
  return curve;
}

}  // namespace

void traceRoots(const Layout& layout, RootDiagram& diagram) {
  diagram.poles = layout.groups.alpha;
  for (std::size_t k = 0; k < layout.sections.size(); ++k) {
    auto& curves = diagram.curves.emplace_back();
    for (std::size_t j = 0; j < layout.groups.intervals(); ++j) {
      curves.push_back(samplePsi(layout, k, j));
    }
    if (k == 0 || isExchanger(layout.ports[k].kind)) continue;
    Polyline points;
    for (const Theta root : layout.liquidRoots(k)) {
      const double psi = layout.psiAtRoot(k, root) * layout.groups.unit;
      if (!root.onPole() && std::isfinite(psi)) points.push_back({root.value(), psi});
    }
    diagram.streams.push_back({layout.ports[k].stream, points});
  }
}

void traceLanes(const Layout& layout, double reflux, const std::vector<PerComponent>& liquids,
                RootLanes& lanes) {
  const Groups& groups = layout.groups;
  const double topVapor = layout.topVaporAt(reflux);
  lanes.poles = groups.alpha;
  for (const SectionCurve& section : layout.sections) {
    auto& ranges = lanes.ranges.emplace_back(groups.intervals());
    if (topVapor * (1 + roundingShare) < std::max(section.vaporOffset, section.liquidOffset))
      continue;
    for (std::size_t j = 0; j < ranges.size(); ++j)
      ranges[j] = rangesBelow(groups, section, j, topVapor);
  }
  for (const PerComponent& liquid : liquids) {
    const PoleSum z(groups.alpha, groups.gather(liquid), 0);
    auto& roots = lanes.liquidRoots.emplace_back();
    for (std::size_t j = 0; j < groups.intervals(); ++j)
      roots.push_back(z.zeroOrEnd(groups.start(j), groups.end(j)).value());
  }
}

}  // namespace minreflux
