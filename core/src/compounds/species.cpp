#include "compounds/species.hpp"

#include <algorithm>
#include <cmath>

#include "support/numbers.hpp"

namespace minreflux {
namespace {

// ln(P / Pc) is f0 + ω f1 + ω² f2, and each f has Wagner's form.
constexpr std::array<std::array<double, 4>, 3> ambroseWalton{{
    {-5.97616, 1.29874, -0.60394, -1.06841},
    {-5.03365, 1.11505, -5.41217, -7.46628},
    {-0.64771, 2.41539, -4.26979, 3.25259},
}};

// Above the critical point this continues as a straight line in 1/T.
template <typename Number>
Number wagnerAt(const std::array<double, 4>& terms, const Number& reduced) {
  const auto [a, b, c, d] = terms;
  const Number tau = 1 - reduced;
  if (valueOf(tau) < 1e-12) return a * tau / reduced;
  const Number root = sqrt(tau);
  return tau * (a + root * (b + tau * (c + d * tau * tau * root))) / reduced;
}

// Antoine's equation has a pole, so far below the boiling point it too continues straight in 1/T.
template <typename Number>
Number antoineJoint(const Species& compound, const Number& kelvin) {
  const double c = compound.antoine.value()[2];
  const double joint = std::max(0.4 * (compound.boilingPoint + c) - c, coldest);
  return valueOf(kelvin) < joint ? Number(joint) : kelvin;
}

// −d ln P / d(1/T)
template <typename Number>
Number antoineSteepness(const Species& compound, const Number& kelvin) {
  const auto [a, b, c] = compound.antoine.value();
  const Number joint = antoineJoint(compound, kelvin);
  const Number ratio = joint / (joint + c);
  return b * ratio * ratio;
}

}  // namespace

template <typename Number>
Number Species::lnVaporPressure(const Number& kelvin) const {
  if (!antoine) return std::log(criticalPressure) + wagnerAt(wagner, kelvin / criticalTemperature);
  const auto [a, b, c] = *antoine;
  const Number joint = antoineJoint(*this, kelvin);
  return a - b / (joint + c) + antoineSteepness(*this, kelvin) * (1 / joint - 1 / kelvin);
}
template double Species::lnVaporPressure(const double&) const;
template Curve Species::lnVaporPressure(const Curve&) const;

template <typename Number>
Number Species::latentHeatAt(const Number& kelvin) const {
  if (!hasCriticalPoint) return gasConstant * antoineSteepness(*this, kelvin);
  const auto [a, b, c, d, e] = latentTerms;
  const Number tau = 1 - kelvin / criticalTemperature;
  // As τ well under the critical point, and fading to 0 past it.
  const Number s = (tau + sqrt(tau * tau + 1e-4)) / 2;
  return 1000 * a * exp(log(s) * polynomial(std::array{b, c, d, e}, s));
}
template double Species::latentHeatAt(const double&) const;
template Curve Species::latentHeatAt(const Curve&) const;

Curve Species::gasEnthalpy(const Curve& kelvin) const {
  const auto [a, b, c, d, e] = heatCapacity;
  const std::array integral{0.0, a, b / 2, c / 3, d / 4, e / 5};
  const double start = polynomial(integral, standardKelvin / 1000);
  if (valueOf(kelvin) <= heatCapacityUpTo)
    return 1000 * (polynomial(integral, kelvin / 1000) - start);
  // A polynomial runs away past its range, so the heat capacity stays what it is there.
  const double end = heatCapacityUpTo / 1000;
  return 1000 * (polynomial(integral, end) - start) +
         polynomial(heatCapacity, end) * (kelvin - heatCapacityUpTo);
}

double Species::boilingPointUnder(double pressure) const {
  const auto excess = [&](double kelvin) { return lnVaporPressure(kelvin) - std::log(pressure); };
  return whereRising(excess, coldest, hottest);
}

std::optional<double> Species::latentHeatUnder(double pressure) const {
  if (pressure >= 0.99 * criticalPressure) return std::nullopt;
  return latentHeatAt(boilingPointUnder(pressure)) / 1000;
}

double Species::liquidVolumeAt(double reduced) const {
  const double tau = 1 - reduced;
  if (!density) {
    return gasConstant * criticalTemperature / (1000 * criticalPressure) *
           std::pow(rackett, 1 + std::pow(tau, 2.0 / 7));
  }
  const auto [a, b, c, d] = *density;
  return 1e-3 / (a + b * std::pow(tau, 0.35) + tau * (c + d * tau));
}

// The estimate is that of Sastri and Rao (1995).
double Species::surfaceTensionAt(double reduced) const {
  const double tau = 1 - reduced;
  if (surfaceTension) {
    const auto [a, b, c] = *surfaceTension;
    return a * std::pow(tau, b + c * tau);
  }
  return 0.158 * std::sqrt(criticalPressure / 100) * std::pow(boilingPoint, -1.5) *
         std::pow(criticalTemperature, 1.85) *
         std::pow(tau / (1 - boilingPoint / criticalTemperature), 11.0 / 9);
}

std::array<double, 4> wagnerFor(double acentricFactor) {
  std::array<double, 4> terms{};
  for (std::size_t n = 0; n < terms.size(); ++n) {
    terms[n] = polynomial(std::array{ambroseWalton[0][n], ambroseWalton[1][n], ambroseWalton[2][n]},
                          acentricFactor);
  }
  return terms;
}

double acentricFactorThrough(const Compound& compound) {
  const auto f = [&](std::size_t n) {
    return wagnerAt(ambroseWalton[n], compound.boilingPoint / compound.criticalTemperature);
  };
  const double miss = f(0) - std::log(atmosphere / compound.criticalPressure);
  return 2 * miss / (std::sqrt(f(1) * f(1) - 4 * f(2) * miss) - f(1));
}

}  // namespace minreflux
