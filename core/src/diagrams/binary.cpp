#include "diagrams/binary.hpp"

#include <algorithm>
#include <cmath>

#include "diagrams/column_balances.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

constexpr int plainRounds = 12;
constexpr double settledPoint = 1e-10;

// Where `next` gives back what it is given. Repeating it mostly gets there, but overshoots where a
// little more of the heavy component makes a vapor much hotter.
template <typename Next>
double fixedPointOf(const Next& next, double at) {
  double move = next(at) - at;
  for (int round = 0; round < plainRounds && std::abs(move) > settledPoint; ++round) {
    const double then = next(at + move) - (at + move);
    if (then * move < 0 && std::abs(then) > std::abs(move) / 10) {
      return whereRising([&](double x) { return x - next(x); }, at + std::min(0.0, move),
                         at + std::max(0.0, move), 34);
    }
    at += std::exchange(move, then);
  }
  return at + move;
}

}  // namespace

double heightOf(const Polyline& curve, double x) {
  const auto after = std::partition_point(curve.begin() + 1, curve.end() - 1,
                                          [x](const Point& point) { return point[0] < x; });
  const Point& before = *(after - 1);
  return before[1] + ((*after)[1] - before[1]) * (x - before[0]) / ((*after)[0] - before[0]);
}

Point Binary::onEquilibrium(double x) const {
  if (real_ != nullptr) return {x, heightOf(real_->curve, x)};
  const PerGroup& alpha = layout_.groups.alpha;
  return {x, alpha[1] * x / (alpha[1] * x + alpha[0] * (1 - x))};
}

SectionFlows<double> Binary::flowsIn(std::size_t k, Point at) const {
  const SectionCurve& section = layout_.sections[k];
  if (real_ == nullptr) return {topVapor_ - section.vaporOffset, topVapor_ - section.liquidOffset};
  const NetFlows net{{}, sum(section.netFlows), real_->energies[k]};
  const auto [liquidHeat, vaporHeat] = heatsAt(at);
  const double vapor = net.vapor(liquidHeat, vaporHeat);
  return {vapor, vapor - net.total};
}

double Binary::balancedAt(std::size_t k, Point at) const {
  const auto [vapor, liquid] = flowsIn(k, at);
  return (liquid * at[0] + netIn(k)) / vapor;
}

bool Binary::isOpen(std::size_t k, double x) const {
  const Point at = onEquilibrium(x);
  return flowsIn(k, at).vapor > 0 && balancedAt(k, at) < at[1];
}

Point Binary::onLine(std::size_t k, double x) const {
  const auto next = [&](double y) { return balancedAt(k, {x, y}); };
  return {x, real_ != nullptr ? fixedPointOf(next, x) : next(x)};
}

Point Binary::endAt(std::size_t k, std::size_t n) const {
  const Port& port = layout_.ports[n];
  if (isExchanger(port.kind)) return onLine(k, placeOfExchanger(n));
  const double z = port.flows[1] / port.total;
  // Where V y = L x + d meets q x + (1 − q) y = z, with the flows of some point.
  const auto meeting = [&](Point at) -> Point {
    const double q = isEnd(port.kind) ? 1 : qAt(n, at);
    const auto [vapor, liquid] = flowsIn(k, at);
    const double determinant = q * vapor + (1 - q) * liquid;
    return {(z * vapor - (1 - q) * netIn(k)) / determinant,
            (z * liquid + q * netIn(k)) / determinant};
  };
  if (real_ == nullptr || isEnd(port.kind)) return meeting({z, z});
  return onLine(k, fixedPointOf([&](double x) { return meeting(onLine(k, x))[0]; }, z));
}

Polyline Binary::operatingLine(std::size_t k) const {
  const Point upper = endAt(k, k);
  const Point lower = endAt(k, k + 1);
  Polyline line{upper};
  for (std::size_t n = 0; real_ != nullptr && n < real_->curve.size(); ++n) {
    const double x = real_->curve[upper[0] < lower[0] ? n : real_->curve.size() - 1 - n][0];
    if ((x - upper[0]) * (x - lower[0]) < 0) line.push_back(onLine(k, x));
  }
  line.push_back(lower);
  return line;
}

Polyline Binary::qLine(std::size_t n) const {
  const Port& port = layout_.ports[n];
  if (isExchanger(port.kind)) return {endAt(n - 1, n), endAt(n, n)};
  const PerGroup& alpha = layout_.groups.alpha;
  const double z = port.flows[1] / port.total;
  if (real_ != nullptr) {
    const auto excess = [&](double x) {
      const Point at = onEquilibrium(x);
      const double q = qAt(n, at);
      return q * x + (1 - q) * at[1] - z;
    };
    return {{z, z}, endAt(n, n), onEquilibrium(whereRising(excess, 0, 1))};
  }
  const Theta root = layout_.liquidRoots(n)[0];
  const double light = std::abs(root.gapTo(alpha[1])) / alpha[1];
  const double x = light / (light + std::abs(root.gapTo(alpha[0])) / alpha[0]);
  return {{z, z}, endAt(n, n), onEquilibrium(x)};
}

Point Binary::heatsAt(Point at) const {
  return {heightOf(real_->liquidHeat, std::clamp(at[0], 0.0, 1.0)),
          heightOf(real_->vaporHeat, std::clamp(at[1], 0.0, 1.0))};
}

// What a feed adds to the liquid depends on the enthalpies where it enters.
double Binary::qAt(std::size_t n, Point at) const {
  if (real_ == nullptr || !layout_.ports[n].isFeed()) return layout_.ports[n].q;
  const auto [liquidHeat, vaporHeat] = heatsAt(at);
  return (vaporHeat - real_->streams[n]) / (vaporHeat - liquidHeat);
}

// As far in as the section with less vapor can carry the profile: to its pinch, or else to the next
// stream. That is the coldest place for a reboiler, and the warmest for a condenser.
double Binary::placeOfExchanger(std::size_t n) const {
  std::size_t above = n;
  std::size_t below = n;
  while (isExchanger(layout_.ports[above].kind)) --above;
  while (isExchanger(layout_.ports[below].kind)) ++below;
  const bool boils = layout_.ports[n].boiled > 0;
  double reached = endAt(above, above)[0];
  double beyond = endAt(below - 1, below)[0];
  if (boils) std::swap(reached, beyond);
  // The curve is concave, so the open stretch is one piece.
  for (int step = 0; step < 50; ++step) {
    const double middle = (reached + beyond) / 2;
    (isOpen(boils ? n : n - 1, middle) ? reached : beyond) = middle;
  }
  return reached;
}

}  // namespace minreflux
