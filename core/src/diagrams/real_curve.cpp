#include "diagrams/real_curve.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "diagrams/column_balances.hpp"
#include "diagrams/mccabe_thiele.hpp"
#include "input/conditions.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

constexpr std::size_t samples = 160;
constexpr double largestReflux = 1e3;
constexpr double touching = 1e-9;
// A pinch that vanishes lets a section reach this much further at once.
constexpr double leastLeap = 0.002;

// The runs of an operating line's points that lie beyond the curve.
void addBlocked(const Polyline& curve, const Polyline& line, std::vector<Polyline>& blocked) {
  bool inRun = false;
  for (const Point& point : line) {
    const bool beyond = point[1] > heightOf(curve, point[0]) + touching;
    if (beyond && !inRun) blocked.emplace_back();
    if (beyond) blocked.back().push_back(point);
    inRun = beyond;
  }
}

class RealDiagram {
 public:
  RealDiagram(const BinaryColumn& column, const ColumnBalances& balances)
      : layout_(column.layout),
        balances_(balances),
        scale_(column.table.totalFeed / layout_.groups.unit),
        light_(balances.fluid().components[0] == layout_.groups.leader[1] ? 0 : 1) {
    const Polyline pressures = pressuresOf(column.minimum);
    std::optional<Flash> flash;
    for (std::size_t n = 0; n <= samples; ++n) {
      const double x = spaced(n, samples);
      flash =
          flashAtQ(*balances.fluid().properties, {light_ == 0 ? x : 1 - x, light_ == 0 ? 1 - x : x},
                   heightOf(pressures, x), 1, flash ? &*flash : nullptr);
      if (!flash) return;
      binary_.curve.push_back({x, flash->vapor[light_]});
      binary_.liquidHeat.push_back({x, flash->liquidEnthalpy});
      binary_.vaporHeat.push_back({flash->vapor[light_], flash->vaporEnthalpy});
    }
    for (std::size_t n = 0; n < layout_.ports.size(); ++n)
      binary_.streams.push_back(scale_ * balances.crossing(n).heat / layout_.ports[n].total);
  }

  [[nodiscard]] bool boilsThroughout() const { return binary_.curve.size() > samples; }

  McCabeThiele::Real at(double reflux) {
    McCabeThiele::Real real{.equilibrium = binary_.curve, .pinch = findPinch()};
    const bool works = descend(reflux).works;
    McCabeThiele lines;
    traceMcCabeThiele(layout_, reflux, lines, &binary_);
    real.operatingCurves = std::move(lines.operatingLines);
    real.qLines = std::move(lines.qLines);
    for (const Polyline& line : real.operatingCurves) {
      real.operatingLines.push_back(line.empty() ? line : Polyline{line.front(), line.back()});
      if (!works) addBlocked(binary_.curve, line, real.blocked);
    }
    real.staircase = stepOff(layout_, reflux, balances_.plan().layout.column.murphree, &binary_);
    return real;
  }

 private:
  // Against x, as the stages have them, or else as the streams do.
  [[nodiscard]] Polyline pressuresOf(const Simulation* minimum) const {
    const StagePlan& plan = balances_.plan();
    std::map<double, double> known{{-1, plan.pressureAt(plan.last())}, {2, plan.pressureAt(0)}};
    for (std::size_t s = 0; minimum != nullptr && s < minimum->profile.size(); ++s)
      known[minimum->profile[s].liquid[layout_.groups.leader[1]]] = plan.pressureAt(s + 1);
    for (std::size_t n = 0; minimum == nullptr && n < layout_.ports.size(); ++n) {
      if (const auto& flash = balances_.crossing(n).flash)
        known[flash->liquid[light_]] = plan.pressureAt(plan.stageOf(n));
    }
    Polyline pressures;
    for (const auto& [x, pressure] : known) pressures.push_back({x, pressure});
    return pressures;
  }

  struct Descent {
    std::vector<double> liquids{};  // on which each section starts
    std::vector<double> reached{};  // by each, with endless stages
    bool works = false;
  };

  // Where a section's liquid comes to rest: down the curve if the way is open, and else up it.
  [[nodiscard]] double pinchFrom(const Binary& lines, std::size_t k, double x) const {
    const bool open = lines.isOpen(k, x);
    for (std::size_t n = 0; n <= samples; ++n) {
      const double knot = binary_.curve[open ? samples - n : n][0];
      if (open ? knot >= x : knot <= x) continue;
      if (lines.isOpen(k, knot) != open) {
        return whereRising([&](double at) { return lines.isOpen(k, at) ? 1 : -1; },
                           std::min(x, knot), std::max(x, knot), 26);
      }
      x = knot;
    }
    return x;
  }

  // Follows long sections from the top. Unlike the corners of the lines, that also holds for feeds
  // that are out of order. It leaves the energies at this reflux.
  Descent descend(double reflux) {
    binary_.energies.clear();
    for (const NetFlows& net : balances_.at(reflux))
      binary_.energies.push_back(scale_ * net.energy);
    const Binary lines(layout_, reflux, &binary_);
    Descent descent;
    double x = balances_.crossing(0).flash.value().liquid[light_];
    for (std::size_t k = 0; k < layout_.sections.size(); ++k) {
      descent.liquids.push_back(x);
      x = descent.reached.emplace_back(pinchFrom(lines, k, x));
      if (layout_.ports[k + 1].isProduct()) {
        const double drawn = balances_.crossing(k + 1).flash.value().liquid[light_];
        if (x > drawn + touching) return descent;
        x = drawn;
      }
      const auto [vapor, liquid] = lines.flowsIn(k, lines.onEquilibrium(x));
      if (!(vapor > 0 && liquid > -touching)) return descent;
    }
    descent.works = true;
    return descent;
  }

  std::optional<McCabeThiele::Pinch> findPinch() {
    if (!descend(largestReflux).works) return std::nullopt;
    const auto works = [&](double at) { return descend(std::expm1(at)).works ? 1 : -1; };
    const double reflux = std::expm1(whereRising(works, 0, std::log1p(largestReflux), 26));
    const Descent above = descend(reflux);
    const Descent below = descend(std::max(0.0, reflux - 1e-6 * (reflux + 1)));
    const auto pinchAt = [&](double x, bool tangent) {
      return McCabeThiele::Pinch{reflux, {x, heightOf(binary_.curve, x)}, tangent};
    };
    // The two part where a section stops short, or cannot leave the stream above it.
    for (std::size_t k = 0; k < below.reached.size(); ++k) {
      if (below.reached[k] < above.reached[k] + leastLeap) continue;
      const bool tangent = below.reached[k] < below.liquids[k] - leastLeap;
      return pinchAt(tangent ? below.reached[k] : below.liquids[k], tangent);
    }
    return pinchAt(below.works ? below.reached.front() : below.reached.back(), false);
  }

  const Layout& layout_;
  const ColumnBalances& balances_;
  double scale_;       // from flows per unit of feed to the layout's
  std::size_t light_;  // in the fluid
  RealBinary binary_;
};

}  // namespace

std::optional<McCabeThiele::Real> realCurveOf(const BinaryColumn& column, double reflux,
                                              Report& report) {
  const Case& stated = column.request.column();
  const ColumnLayout layout(stated, column.table);
  Outcome naming;
  Report namingReport(stated, naming);
  const ColumnBalances balances(column.request, layout, column.minimum, namingReport);
  report.adoptAsWarnings(naming);
  if (!naming.ok() || layout.width() != 2) return std::nullopt;

  const std::vector<std::size_t>& leader = column.layout.groups.leader;
  const PairBehavior behavior =
      column.request.mixture.fluidBy(*balances.fluid().model, {leader[1], leader[0]})
          .value()
          .behaviorAt(topPressure(stated));
  std::optional<RealDiagram> diagram;
  const bool boils = balances.exist() && diagram.emplace(column, balances).boilsThroughout();
  if (!boils || behavior.splitting == Splitting::clear) {
    report.warn("no-real-curve",
                std::string("The mixture has no McCabe–Thiele diagram of its own, because ") +
                    (!boils ? "one component has no boiling liquid at this pressure."
                            : "the liquid splits in two."));
    return std::nullopt;
  }
  McCabeThiele::Real real = diagram->at(reflux);
  real.components = {leader[1], leader[0]};
  if (const auto& found = behavior.azeotrope)
    real.azeotrope = {real.components, found->fraction, found->temperature};
  return real;
}

}  // namespace minreflux
