// All that flashes and the real column know of a mixture. Units are K, kPa and J/mol.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "compounds/species.hpp"
#include "minreflux/types/solution.hpp"

namespace minreflux {

inline constexpr double gasConstant = 8.314462618;

// One phase at a temperature, a pressure and a composition. K = φ of the liquid / φ of the vapor.
struct PhaseState {
  explicit PhaseState(std::size_t width)
      : lnPhi(width), lnPhiByT(width), lnPhiByX(width * width), enthalpyByX(width) {}

  std::vector<double> lnPhi;
  double enthalpy = 0;
  double packing = 0;          // the share of its volume that the molecules fill
  double compressibility = 0;  // Z

  // The slopes. Those by composition hold only along changes that keep the sum at 1.
  std::vector<double> lnPhiByT;
  std::vector<double> lnPhiByX;  // a row for each φ
  double enthalpyByT = 0;
  std::vector<double> enthalpyByX;
};

// Past the critical point, an equation of state gives the same fluid for both, and every K is 1.
inline bool areDistinct(const PhaseState& liquid, const PhaseState& vapor) {
  return vapor.packing < 0.85 * liquid.packing;
}

class PropertyModel {
 public:
  explicit PropertyModel(std::size_t width) : width_(width) {}
  PropertyModel(const PropertyModel&) = delete;
  PropertyModel& operator=(const PropertyModel&) = delete;
  virtual ~PropertyModel() = default;

  [[nodiscard]] std::size_t width() const { return width_; }

  // `x` sums to 1.
  virtual void evaluate(Phase phase, const double* x, double kelvin, double pressure,
                        PhaseState& state) const = 0;

  // An estimate that needs no composition, and rises with the temperature.
  [[nodiscard]] virtual double roughLnK(std::size_t i, double kelvin, double pressure) const = 0;

 private:
  std::size_t width_;
};

// What a model lacks for some compounds.
struct DataGap {
  std::size_t compound;
  std::string missing;  // in words
};

// What a model is called and what it can do. Each model's file defines one, and models.hpp lists
// them.
struct ModelKind {
  Model id;
  const char* word;  // in files and links
  const char* name;
  // Whether it has activity coefficients: an ideal vapor, over a liquid that may boil as an
  // azeotrope or split in two.
  bool hasActivity = false;
  // Whether it holds for a compound that is hotter than its critical point.
  bool passesCritical = false;
  std::optional<DataGap> (*gapIn)(const Compounds&) = [](const Compounds&) {
    return std::optional<DataGap>{};
  };
  // For compounds without a gap.
  std::unique_ptr<PropertyModel> (*make)(const Compounds&);
};

template <typename Equations>
std::unique_ptr<PropertyModel> makeModel(const Compounds& compounds) {
  return std::make_unique<Equations>(compounds);
}

}  // namespace minreflux
