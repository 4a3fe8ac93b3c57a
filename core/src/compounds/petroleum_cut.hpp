// A narrow fraction of petroleum, known only by its boiling point and its specific gravity.
#pragma once

#include <array>

namespace minreflux {

struct CutConstants {
  double criticalTemperature;  // K
  double criticalPressure;     // kPa
  double molarMass;            // g/mol
};

// Watson's K, which is about 12.7 for paraffins and 10 for aromatics.
double watsonFactor(double boilingPoint, double gravity);

// By Twu (1984).
CutConstants constantsOfCut(double boilingPoint, double gravity);

// By Lee and Kesler (1975).
double acentricFactorOfCut(double boilingPoint, const CutConstants& cut);

// Of the ideal gas in J/(mol K), in powers of T/1000, by Kesler and Lee (1976).
std::array<double, 5> heatCapacityOfCut(double watson, double acentricFactor, double molarMass);

}  // namespace minreflux
