#include "compounds/petroleum_cut.hpp"

#include <cmath>

#include "minreflux/case.hpp"
#include "support/dual.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

constexpr double rankinePerKelvin = 1.8;
constexpr double kPaPerPsi = 6.894757;

// How far a cut is from the n-alkane that boils with it.
double twuFactor(double gap, double p, double q) {
  const double e = std::expm1(gap);
  const double f = e * (p + q * e);
  return std::pow((1 + 2 * f) / (1 - 2 * f), 2);
}

double lnMassOfAlkane(double rankine) {
  const auto excess = [&](double t) {
    return std::exp(5.71419 + t * (2.71579 - 0.28659 * t) - (39.8544 + 0.122488 / t) / t) +
           t * (35.3155 * t - 24.7522) - rankine;
  };
  return whereRising(excess, 2, 8.5);
}

}  // namespace

double watsonFactor(double boilingPoint, double gravity) {
  return std::cbrt(rankinePerKelvin * boilingPoint) / gravity;
}

// In °R and psia, as published.
CutConstants constantsOfCut(double boilingPoint, double gravity) {
  const double t = rankinePerKelvin * boilingPoint;
  const double r = 1 / std::sqrt(t);
  const double a = polynomial(std::array{0.466728, -1.91017e-4, -7.79681e-8, 2.84376e-11}, t) -
                   9.59468e27 / std::pow(t, 13);
  const double alkane =
      polynomial(std::array{0.843593, -0.128624, 0.0, -3.36159}, a) - 13749.5 * std::pow(a, 12);
  const double rootPressure =
      polynomial(std::array{3.83354, 34.8888, 36.1952, 0.0, 104.193}, a) + 1.19629 * std::sqrt(a);

  const double lighter = alkane - gravity;
  const double onT = twuFactor(5 * lighter, -0.362456 * r, 0.0398285 - 0.948125 * r);
  const double onV =
      twuFactor(4 * lighter * (alkane + gravity), 0.46659 * r, 3.01721 * r - 0.182421);
  const double onP = twuFactor(lighter / 2, 2.53262 - 46.1955 * r - 1.27885e-3 * t,
                               252.14 * r + 2.30535e-3 * t - 11.4277);
  const double onM =
      twuFactor(5 * lighter, std::abs(0.012342 - 0.328086 * r), 0.193168 * r - 0.0175691);
  return {boilingPoint / (1 - a) * onT, kPaPerPsi * rootPressure * rootPressure * onT * onP / onV,
          std::exp(lnMassOfAlkane(t) * onM)};
}

double acentricFactorOfCut(double boilingPoint, const CutConstants& cut) {
  const double reduced = boilingPoint / cut.criticalTemperature;
  const auto term = [&](double a, double b, double c, double d) {
    return a - b / reduced - c * std::log(reduced) + d * std::pow(reduced, 6);
  };
  return (std::log(atmosphere / cut.criticalPressure) - term(5.92714, 6.09648, 1.28862, 0.169347)) /
         term(15.2518, 15.6875, 13.4721, 0.43577);
}

std::array<double, 5> heatCapacityOfCut(double watson, double acentricFactor, double molarMass) {
  const double k = watson;
  const double w = acentricFactor;
  const double rings = k > 10 && k < 12.8 ? std::pow((12.8 - k) * (10 - k) / (10 * w), 2) : 0;
  return {molarMass * (0.11828 * k - 1.41779 - rings * (1.09223 - 2.48245 * w)),
          molarMass * (0.1 * (k * (8.69326 - 0.27715 * k) - 6.99724) - rings * (7.14 * w - 3.434)),
          molarMass * (-2.2582 - rings * 0.1 * (9.2561 * w - 7.2661)), 0, 0};
}

}  // namespace minreflux
