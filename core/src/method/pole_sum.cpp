#include "method/pole_sum.hpp"

#include <algorithm>
#include <cmath>

#include "numbers.hpp"

namespace minreflux {
namespace {

using Terms = std::vector<PoleSum::Term>;

constexpr double smallestOffset = 1e-305;

double splitOffsets(double near, double far) {
  if (near == 0) return far / 8;
  return far > 8 * near ? std::sqrt(near) * std::sqrt(far) : (near + far) / 2;
}

// constant + Σ weight / (α − θ)^Order at one θ, with the term of θ's own pole kept apart.
struct Expansion {
  double poleWeight = 0;
  double rest = 0;
  double restSlope = 0;
  double restBend = 0;  // half the second derivative, for order 1
  double value = 0;
  double magnitude = 0;
};

template <int Order>
Expansion expand(const Terms& terms, double constant, Theta theta) {
  Expansion at{.rest = constant, .magnitude = std::abs(constant)};
  for (const auto& term : terms) {
    if (term.alpha == theta.pole) {
      at.poleWeight = term.weight;
      continue;
    }
    const double inverse = 1 / theta.gapTo(term.alpha);
    const double part = Order == 1 ? term.weight * inverse : term.weight * inverse * inverse;
    at.rest += part;
    at.restSlope += Order * part * inverse;
    at.restBend += part * inverse * inverse;
    at.magnitude += std::abs(part);
  }
  const double own =
      Order == 1 ? -at.poleWeight / theta.offset : at.poleWeight / theta.offset / theta.offset;
  at.value = at.rest + own;
  at.magnitude += std::abs(own);
  return at;
}

struct Proposals {
  double first;
  double second;
};

// Keeps the own pole exact and fits one more pole to the rest, which leaves a quadratic.
Proposals rationalStep(const Expansion& at, double offset) {
  double bend = at.restBend / at.restSlope;
  if (!(std::abs(bend * offset) < 4)) bend = 0;
  const double stretch = 1 + bend * offset;
  const double a = at.restSlope - at.rest * bend;
  const double b = at.rest * stretch + at.poleWeight * bend - at.restSlope * offset;
  const double c = -at.poleWeight * stretch;
  const double half = -(b + std::copysign(std::sqrt(b * b - 4 * a * c), b)) / 2;
  return {c / half, half / a};
}

// For a slope: Newton's step on offset = ±√(−weight / rest), which is linear for two poles.
Proposals squareRootStep(const Expansion& at, double offset) {
  const double balanced = std::copysign(std::sqrt(-at.poleWeight / at.rest), offset);
  const double rate = -balanced * at.restSlope / (2 * at.rest);
  const double slope = at.restSlope - 2 * (at.value - at.rest) / offset;
  return {(balanced - rate * offset) / (1 - rate), offset - at.value / slope};
}

template <int Order>
Theta findZero(const Terms& terms, double constant, Theta low, Theta high, bool rising) {
  if (low.pole != high.pole) {
    const double half = (high.pole - low.pole) / 2;
    if ((expand<Order>(terms, constant, {low.pole, half}).value > 0) == rising) {
      high = {low.pole, half};
    } else {
      low = {high.pole, -half};
    }
  }
  // From here on, work with distances from the pole.
  const double side = std::signbit(low.offset) ? -1 : 1;
  const bool positiveNear = (side < 0) == rising;
  double near = std::min(std::abs(low.offset), std::abs(high.offset));
  double far = std::max(std::abs(low.offset), std::abs(high.offset));
  const auto inBracket = [&](double distance) {
    return distance > 0 && distance >= near && distance <= far;
  };

  double distance = far;
  // Every other late step bisects, so the bracket closes well within this count.
  for (int step = 0; step < 1000 && distance > smallestOffset; ++step) {
    const Expansion at = expand<Order>(terms, constant, {low.pole, side * distance});
    if (std::abs(at.value) <= 2 * epsilon * at.magnitude && std::isfinite(at.value)) break;
    ((at.value > 0) == positiveNear ? near : far) = distance;
    if (far - near <= 2 * epsilon * far) break;

    const Proposals proposals =
        Order == 1 ? rationalStep(at, side * distance) : squareRootStep(at, side * distance);
    const double next =
        side * (inBracket(side * proposals.first) ? proposals.first : proposals.second);
    if (!inBracket(next) || (step > 10 && step % 2 == 1)) {
      distance = splitOffsets(near, far);
      continue;
    }
    // The steps converge at least quadratically, so after one this small only rounding is left.
    const bool settled = std::abs(next - distance) <= 1e-9 * distance;
    distance = next;
    if (settled) break;
  }
  return {low.pole, side * distance};
}

}  // namespace

Theta between(Theta low, Theta high) {
  if (low.pole != high.pole) {
    const double half = (high.pole - low.pole) / 2;
    if (low.offset >= half) {
      low = {high.pole, -half};
    } else if (-high.offset >= half) {
      high = {low.pole, half};
    } else {
      return {low.pole, half};
    }
  }
  return std::signbit(low.offset) ? Theta{low.pole, -splitOffsets(-high.offset, -low.offset)}
                                  : Theta{low.pole, splitOffsets(low.offset, high.offset)};
}

PoleSum::PoleSum(const std::vector<double>& alphas, const std::vector<double>& flows,
                 double constant)
    : constant_(constant) {
  terms_.reserve(alphas.size());
  for (std::size_t i = 0; i < alphas.size(); ++i) {
    if (flows[i] == 0) continue;
    terms_.push_back({alphas[i], alphas[i] * flows[i]});
    if ((flows[i] > 0) != (terms_.front().weight > 0)) mixedSigns_ = true;
  }
}

double PoleSum::operator()(Theta theta) const {
  double value = constant_;
  for (const Term& term : terms_) value += term.weight / theta.gapTo(term.alpha);
  return value;
}

double PoleSum::slope(Theta theta) const {
  double value = 0;
  for (const Term& term : terms_) {
    const double gap = theta.gapTo(term.alpha);
    value += term.weight / gap / gap;
  }
  return value;
}

double PoleSum::magnitude(Theta theta) const {
  double value = std::abs(constant_);
  for (const Term& term : terms_) value += std::abs(term.weight / theta.gapTo(term.alpha));
  return value;
}

Theta PoleSum::crossing(double level, Theta low, Theta high, bool rising) const {
  return findZero<1>(terms_, constant_ - level, low, high, rising);
}

Theta PoleSum::zeroOrEnd(Theta low, Theta high) const {
  if ((*this)(low) >= 0) return low;
  if ((*this)(high) <= 0) return high;
  return crossing(0, low, high, true);
}

std::vector<Theta> PoleSum::turningPoints(Theta low, Theta high) const {
  std::vector<Theta> found;
  if (mixedSigns_ && low < high) isolateTurningPoints(low, high, found);
  return found;
}

// Each term of the slope and of its derivative is monotone between poles, so the values at the two
// ends enclose both. Split until the slope cannot vanish, or can do so only once.
void PoleSum::isolateTurningPoints(Theta low, Theta high, std::vector<Theta>& found) const {
  double slopeAtLow = 0;
  double slopeAtHigh = 0;
  double leastSlope = 0;
  double mostSlope = 0;
  double leastBend = 0;
  double mostBend = 0;
  double nearestPole = infinity;
  for (const Term& term : terms_) {
    const double lowGap = low.gapTo(term.alpha);
    const double highGap = high.gapTo(term.alpha);
    const double atLow = term.weight / lowGap / lowGap;
    const double atHigh = term.weight / highGap / highGap;
    slopeAtLow += atLow;
    slopeAtHigh += atHigh;
    leastSlope += std::min(atLow, atHigh);
    mostSlope += std::max(atLow, atHigh);
    leastBend += std::min(atLow / lowGap, atHigh / highGap);
    mostBend += std::max(atLow / lowGap, atHigh / highGap);
    nearestPole = std::min({nearestPole, std::abs(lowGap), std::abs(highGap)});
  }
  if (leastSlope > 0 || mostSlope < 0) return;

  const double width = high - low;
  const bool changesSign = (slopeAtLow > 0) != (slopeAtHigh > 0);
  const double largestChange = 2 * width * std::max(-leastBend, mostBend);
  if (!changesSign && std::abs(slopeAtLow + slopeAtHigh) > largestChange) return;

  // Two turning points closer than this differ in value by rounding alone.
  const bool narrow = width <= std::max(1e-4 * nearestPole, smallestOffset);
  if (leastBend > 0 || mostBend < 0 || narrow) {
    if (changesSign) found.push_back(findZero<2>(terms_, 0, low, high, slopeAtHigh > 0));
    return;
  }
  const Theta middle = between(low, high);
  isolateTurningPoints(low, middle, found);
  isolateTurningPoints(middle, high, found);
}

}  // namespace minreflux
