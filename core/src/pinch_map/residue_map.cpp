#include "pinch_map/residue_map.hpp"

#include <algorithm>
#include <cmath>

#include "input/conditions.hpp"
#include "pinch_map/residue_curves.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

// In mole fractions. That of a column at a finite reflux lies a little off the residue curve.
constexpr double besideBoundary = 0.05;

std::vector<std::size_t> cornersOf(const Fluid& fluid, const BoilingSurface& surface) {
  const auto boilingPoint = [&](std::size_t n) {
    const double kelvin = surface.at(Liquid::Unit(indexOf(n))).kelvin;
    // One that cannot boil alone is a gas.
    return std::isnan(kelvin) ? 0 : kelvin;
  };
  std::vector<std::size_t> corners{0, 1, 2};
  std::sort(corners.begin(), corners.end(),
            [&](std::size_t a, std::size_t b) { return boilingPoint(a) > boilingPoint(b); });
  for (std::size_t& n : corners) n = fluid.components[n];
  return corners;
}

}  // namespace

void validateTernary(const Case& column, Report& report) {
  const PerComponent feed = mixedFeed(column);
  const auto count = std::count_if(feed.begin(), feed.end(), [](double flow) { return flow > 0; });
  if (count == 3) return;
  report.invalid("not-ternary",
                 "The triangle needs three components, and the feeds hold " +
                     showCount(static_cast<std::size_t>(count)) +
                     ". Use the McCabe–Thiele diagram for two, and the profile for more.",
                 {.field = "components"});
}

bool isAtBoundary(const Fluid& fluid, double pressure, const std::vector<double>& liquid) {
  const std::vector<Path> boundaries = residuesOf({*fluid.properties, pressure}).boundaries;
  return std::any_of(boundaries.begin(), boundaries.end(), [&](const Path& boundary) {
    return distanceTo(boundary, Liquid(liquid.data())) < besideBoundary;
  });
}

void drawResidueMap(const Mixture& mixture, const Fluid& fluid, const BoilingSurface& surface,
                    ResidueMap& map, Report& report) {
  const auto inCaseOrder = [&](const Path& path) {
    ResidueMap::Path liquids(path.size(), PerComponent(mixture.size()));
    for (std::size_t n = 0; n < path.size(); ++n) {
      for (std::size_t i = 0; i < 3; ++i) liquids[n][fluid.components[i]] = path[n](indexOf(i));
    }
    return liquids;
  };
  const bool maySplit = fluid.model != nullptr && fluid.model->hasActivity;
  const Residues residues = residuesOf(surface);
  map.corners = cornersOf(fluid, surface);
  for (const Liquid& x : residues.azeotropes) {
    const double kelvin = surface.at(x).kelvin;
    const bool splits = maySplit && splittingOf(*fluid.properties, {x(0), x(1), x(2)}, kelvin,
                                                topPressure(mixture.column())) == Splitting::clear;
    map.azeotropes.push_back({inCaseOrder({x}).front(), kelvin, splits});
  }
  for (const Path& curve : residues.curves) map.residueCurves.push_back(inCaseOrder(curve));
  for (const Path& curve : residues.boundaries) map.boundaries.push_back(inCaseOrder(curve));
  if (maySplit && !mixture.pairs().splits.empty()) {
    report.warn("one-liquid",
                "Some liquids in this triangle split in two, and the curves are drawn through them "
                "as if they did not.");
  }
}

}  // namespace minreflux
