#include "diagrams/real_curve.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "diagrams/mccabe_thiele.hpp"
#include "input/conditions.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

using Point = std::array<double, 2>;

constexpr std::size_t samples = 160;
constexpr double largestReflux = 1e3;
constexpr double touching = 1e-9;
// A pinch further than this from every stream is a tangent one.
constexpr double besideStream = 0.005;

// The runs of an operating line's points that lie beyond the curve.
void addBlocked(const Polyline& curve, const Polyline& line, std::vector<Polyline>& blocked) {
  if (line.size() != 2) return;
  const auto [left, right] = std::minmax(line[0], line[1]);
  Polyline points{left};
  for (const Point& knot : curve) {
    if (knot[0] > left[0] && knot[0] < right[0])
      points.push_back({knot[0], heightOf({left, right}, knot[0])});
  }
  points.push_back(right);
  bool inRun = false;
  for (const Point& point : points) {
    const bool beyond = point[1] > heightOf(curve, point[0]) + touching;
    if (beyond && !inRun) blocked.emplace_back();
    if (beyond) blocked.back().push_back(point);
    inRun = beyond;
  }
}

McCabeThiele::Real drawnAt(const Layout& layout, const Polyline& curve, double reflux) {
  McCabeThiele lines;
  traceMcCabeThiele(layout, reflux, lines, &curve);
  McCabeThiele::Real real{.operatingLines = std::move(lines.operatingLines),
                          .qLines = std::move(lines.qLines)};
  for (const Polyline& line : real.operatingLines) addBlocked(curve, line, real.blocked);
  return real;
}

std::optional<McCabeThiele::Pinch> pinchOf(const Layout& layout, const Polyline& curve) {
  const auto works = [&](double reflux) {
    const auto real = drawnAt(layout, curve, reflux);
    return real.blocked.empty() &&
           std::all_of(real.operatingLines.begin(), real.operatingLines.end(),
                       [](const Polyline& line) { return line.size() == 2; });
  };
  if (!works(largestReflux)) return std::nullopt;
  const double reflux = std::expm1(whereRising(
      [&](double at) { return works(std::expm1(at)) ? 1 : -1; }, 0, std::log1p(largestReflux), 30));
  const auto below = drawnAt(layout, curve, reflux - 1e-6 * (reflux + 1));
  // With nothing blocked just below, a section runs dry first, and the feed stands for the place.
  if (below.blocked.empty())
    return McCabeThiele::Pinch{reflux, drawnAt(layout, curve, reflux).operatingLines[0][1]};
  const Point point = below.blocked[0][below.blocked[0].size() / 2];
  const auto endsHere = [&](const Polyline& line) {
    return std::any_of(line.begin(), line.end(), [&](const Point& end) {
      return std::abs(end[0] - point[0]) < besideStream;
    });
  };
  return McCabeThiele::Pinch{
      reflux, point,
      std::none_of(below.operatingLines.begin(), below.operatingLines.end(), endsHere)};
}

}  // namespace

std::optional<McCabeThiele::Real> realCurveOf(const Mixture& mixture, const FlowTable& table,
                                              const Layout& layout, double reflux, Report& report) {
  const Case& column = mixture.column();
  Outcome naming;
  Report namingReport(column, naming);
  const auto fed = mixture.fluidOf(table.feed, "choose constant α", namingReport);
  report.adoptAsWarnings(naming);
  if (!fed || fed->components.size() != 2) return std::nullopt;

  const std::array<std::size_t, 2> lightFirst{layout.groups.leader[1], layout.groups.leader[0]};
  const Fluid pair = mixture.fluidBy(*fed->model, {lightFirst[0], lightFirst[1]}).value();
  Polyline curve;
  for (const BoilingPair& point :
       boilingCurveOf(*pair.properties, {}, topPressure(column), samples))
    curve.push_back({point.x, point.y});
  const bool boils = curve.size() > samples;
  const PairBehavior behavior = pair.behaviorAt(topPressure(column));
  if (!boils || behavior.splitting == Splitting::clear) {
    report.warn("no-real-curve",
                std::string("The diagram has only the curve of constant α, because ") +
                    (!boils ? "one component has no boiling liquid at this pressure."
                            : "the liquid splits in two."));
    return std::nullopt;
  }
  McCabeThiele::Real real = drawnAt(layout, curve, reflux);
  if (const auto& found = behavior.azeotrope)
    real.azeotrope = {lightFirst, found->fraction, found->temperature};
  real.pinch = pinchOf(layout, curve);
  real.staircase = stepOff(layout, reflux, &curve);
  real.equilibrium = std::move(curve);
  return real;
}

}  // namespace minreflux
