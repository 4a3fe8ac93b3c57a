#include "diagrams/mccabe_thiele.hpp"

#include <algorithm>
#include <cmath>

#include "input/validate.hpp"
#include "minreflux/types/simulation.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

Polyline finite(Polyline line) {
  std::erase_if(line, [](const Point& point) { return !std::isfinite(point[0] + point[1]); });
  return line;
}

}  // namespace

void traceMcCabeThiele(const Layout& layout, double reflux, McCabeThiele& diagram,
                       const RealBinary* real) {
  const Binary binary(layout, reflux, real);
  constexpr std::size_t samples = 80;
  for (std::size_t n = 0; n <= samples && real == nullptr; ++n) {
    diagram.equilibrium.push_back(binary.onEquilibrium(spaced(n, samples)));
  }
  for (std::size_t k = 0; k < layout.sections.size(); ++k) {
    const Port& port = layout.ports[k];
    diagram.operatingLines.push_back(binary.flowsIn(k).vapor > 0 ? finite(binary.operatingLine(k))
                                                                 : Polyline{});
    if (k > 0 || port.q < 1) diagram.qLines.push_back({port.stream, finite(binary.qLine(k))});
  }
}

McCabeThiele::Staircase stepOff(const Layout& layout, double reflux, double murphree,
                                const RealBinary* real) {
  constexpr int mostSteps = 300;
  // A step that gains less than this share of the way to the nearer pure end has stalled.
  constexpr double leastGain = 1e-9;
  // Steps that never get through are drawn only until they gain this little.
  constexpr double visibleGain = 1e-4;
  const Binary binary(layout, reflux, real);
  const std::size_t last = layout.sections.size() - 1;
  McCabeThiele::Staircase staircase;
  std::vector<double> ends;
  for (std::size_t k = 0; k <= last; ++k) {
    ends.push_back(binary.endAt(k, k + 1)[0]);
    const auto [vapor, liquid] = binary.flowsIn(k);
    if (!(vapor > 0 && liquid > 0)) return staircase;
  }
  const auto onTray = [&](std::size_t k, double x) {
    const double y = binary.onEquilibrium(x)[1];
    return murphree < 1 ? y + (1 - murphree) * (binary.onLine(k, x)[1] - y) : y;
  };
  for (std::size_t k = 0; k <= last && murphree < 1; ++k) {
    constexpr std::size_t samples = 24;
    const double from = std::clamp(binary.endAt(k, k)[0], 0.0, 1.0);
    const double to = std::clamp(ends[k], 0.0, 1.0);
    Polyline curve;
    for (std::size_t n = 0; n <= samples; ++n) {
      const double x = from + (to - from) * spaced(n, samples);
      curve.push_back({x, onTray(k, x)});
    }
    staircase.trayCurves.push_back(finite(std::move(curve)));
  }
  const double bottom = std::max(ends.back(), defaultTrace);
  const double top = std::min(binary.endAt(0, 0)[0], 1 - defaultTrace);
  Polyline& points = staircase.points;
  points = {{top, top}};
  if (layout.ports[0].q < 1) {
    const double x = std::min(binary.qLine(0).back()[0], top);
    points.insert(points.end(), {binary.onEquilibrium(x), binary.onLine(0, x)});
  }
  std::size_t k = 0;
  std::optional<std::size_t> visible;
  for (int stage = 1; stage <= mostSteps; ++stage) {
    const double from = points.back()[0];
    const double y = points.back()[1];
    double x = whereRising([&](double at) { return binary.onEquilibrium(at)[1] - y; }, 0, 1);
    // Only the reboiler reaches equilibrium. A tray's vapor comes from the section of its liquid.
    if (murphree < 1 && x > bottom) {
      const auto sectionOf = [&](double at) {
        std::size_t below = k;
        while (below < last && at < ends[below]) ++below;
        return below;
      };
      x = whereRising([&](double at) { return onTray(sectionOf(at), at) - y; }, x, from);
    }
    const double room = std::min(x, 1 - x);
    if (!(from - x > leastGain * room)) break;
    if (!visible && from - x <= visibleGain * room) visible = points.size();
    points.push_back({x, y});
    if (x <= bottom) {
      points.push_back({x, x});
      staircase.stages = stage;
      break;
    }
    while (k < last && x < ends[k]) ++k;
    // Where feeds are out of order, a later line may serve before its corner is reached.
    for (std::size_t later = k + 1;
         real != nullptr && later <= last && layout.ports[later].isFeed(); ++later) {
      if (binary.onLine(later, x)[1] < binary.onLine(k, x)[1]) k = later;
    }
    const Point next = binary.onLine(k, x);
    if (!(next[1] < y)) break;
    points.push_back(next);
  }
  if (!staircase.stages) points.resize(visible.value_or(points.size()));
  return staircase;
}

void drawMcCabeThiele(const Case& column, const Layout& layout, double reflux,
                      McCabeThiele& diagram, Report& report) {
  if (layout.groups.size() != 2) {
    report.invalid("not-binary",
                   "The McCabe–Thiele diagram needs two volatilities, and the feeds hold " +
                       showCount(layout.groups.size()) + ". Use the pinch diagram.",
                   {.field = "components"});
    return;
  }
  traceMcCabeThiele(layout, reflux, diagram);
  Outcome stepping;
  Report steppingReport(column, stepping);
  validateUncoupled(column, steppingReport);
  if (stepping.ok()) diagram.staircase = stepOff(layout, reflux, column.murphree);
  report.adoptAsWarnings(stepping);
}

}  // namespace minreflux
