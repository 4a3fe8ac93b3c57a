// Relative volatilities and end temperatures from a model of the mixture.
#pragma once

#include <optional>

#include "properties/flash.hpp"
#include "properties/mixture.hpp"

namespace minreflux {

// Keeps the scale that the case has: a compound at exactly 1, or else one with a typed α, or else
// any; of several, the heaviest.
std::optional<std::size_t> chooseReference(const Case& column, const Mixture& mixture);

// The α of a ratio of K, kept well inside the limits however light a gas is.
double alphaOf(double lnRatio);

// A component outside the table follows the reference, at its typed α. One that no feed holds has
// its vapor pressure alone.
class VolatilityFinder {
 public:
  // `result` has its entries and its reference. The setters write both temperatures to it, and α
  // at them. Each gives false after it has reported an error.
  VolatilityFinder(const Case& column, const Mixture& mixture, Volatilities& result,
                   Report& report);

  void setTemperature(double kelvin);
  // Both ends where half of the mixed feed has boiled.
  bool setEndsFromFeed();
  bool setEnds(const PerComponent& distillate, const PerComponent& bottoms);

  // Says where the α that it wrote cannot be trusted.
  void warn() const;

 private:
  struct End {
    double kelvin;
    PerComponent lnK;
  };

  [[nodiscard]] End byVaporPressure(double kelvin, double pressure) const;
  [[nodiscard]] End endAt(const Flash& flash, double pressure) const;
  void write(const End& top, const End& bottom);

  const Case& column_;
  Volatilities& result_;
  Report& report_;
  double referenceAlpha_;
  const Mixture& mixture_;
  Mixture standIns_;
  PerComponent lnScales_;  // of K, against that of the stand-in
  std::optional<Fluid> fluid_;
};

}  // namespace minreflux
