// Splits a mixture into a liquid and a vapor in equilibrium.
#pragma once

#include <optional>
#include <vector>

#include "properties/property_model.hpp"

namespace minreflux {

struct Flash {
  double kelvin = 0;
  double pressure = 0;
  double q = 1;  // the liquid fraction
  std::vector<double> liquid{};
  std::vector<double> vapor{};
  std::vector<double> lnK{};
  double liquidEnthalpy = 0;
  double vaporEnthalpy = 0;
  double enthalpy = 0;  // of the whole
  double gas = 0;       // of boilingLiquid(): the share that would not dissolve
  // These two are for flashAt().
  bool distinct = true;  // false if no second phase is near, and every K is 1
  bool converged = true;
};

// `z` sums to 1, and q is from 0 (the dew point) to 1 (the bubble point). Gives nothing too near
// the critical point, or where a light gas will not dissolve at any temperature within reason.
std::optional<Flash> flashAtQ(const PropertyModel& model, const std::vector<double>& z,
                              double pressure, double q, const Flash* nearby = nullptr);

// The same at a temperature, which finds the pressure.
std::optional<Flash> flashAtKelvin(const PropertyModel& model, const std::vector<double>& z,
                                   double kelvin, double q);

// The bubble point, or if a light gas rules that out, the bubble point of the rest.
std::optional<Flash> boilingLiquid(const PropertyModel& model, const std::vector<double>& z,
                                   double pressure);

// Where half has boiled, or for a mixture that is mostly gas, as little as can be. A light gas
// spoils this far less than it does a bubble point.
std::optional<Flash> halfBoiled(const PropertyModel& model, const std::vector<double>& z,
                                double pressure, const Flash* nearby = nullptr);

// Of one phase or two, whichever is stable.
Flash flashAt(const PropertyModel& model, const std::vector<double>& z, double kelvin,
              double pressure);

// The same at an enthalpy, for a mixture that may have no bubble point.
Flash flashAtEnthalpy(const PropertyModel& model, const std::vector<double>& z, double enthalpy,
                      double pressure);

}  // namespace minreflux
