// Cost against pressure. It jumps where an exchanger changes its utility, but the column's sizes
// and temperatures do not. So those are taken between a few designs, and costed at every 1%.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "costing/equipment.hpp"
#include "costing/plant.hpp"

namespace minreflux::costing {

// In kPa. Under this, the pressure drop of a few trays is as much again.
inline constexpr double leastPressure = 5;

struct Estimate {
  double pressure = 0;
  std::optional<double> total{};            // unset where there is no plant, or no utility
  std::vector<const Utility*> utilities{};  // by load; null where none serves

  [[nodiscard]] bool hasPlant() const { return !utilities.empty(); }
  // Whether the cost has no jump between the two.
  [[nodiscard]] bool goesOnTo(const Estimate& other) const {
    return utilities == other.utilities && (pressure < deepVacuum) == (other.pressure < deepVacuum);
  }
};

class PressureSurvey {
 public:
  // Gives nothing where it finds no design.
  using PlantAt = std::function<std::optional<Plant>(double pressure)>;

  PressureSurvey(Economics prices, PlantAt plantAt);

  // Designs over the whole range from this pressure, and then closer where the cost is least.
  void run(double given);

  // Ascending.
  [[nodiscard]] const std::vector<Estimate>& estimates() const { return estimates_; }
  // The cheapest place of each stretch between jumps, if it is within this factor of the
  // cheapest of all. The best is first.
  [[nodiscard]] std::vector<std::size_t> contenders(double factor) const;
  // Of any design.
  [[nodiscard]] const std::vector<Load>& loads() const { return loads_; }

 private:
  const std::optional<Plant>& visit(double pressure);
  void walk(double from, bool upward);
  void estimate();
  [[nodiscard]] Estimate estimateOf(const Plant& plant) const;
  [[nodiscard]] std::optional<double> nextBeside(std::size_t place) const;

  Economics prices_;
  PlantAt plantAt_;
  std::map<double, std::optional<Plant>> plants_;
  std::vector<Load> loads_;
  std::vector<Estimate> estimates_;
};

}  // namespace minreflux::costing
