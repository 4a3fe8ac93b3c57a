// All that flashes and the real column know of a mixture. Units are K, kPa and J/mol.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "compounds/species.hpp"
#include "minreflux/types/solution.hpp"
#include "properties/interaction.hpp"

namespace minreflux {

// How much of a phase's state is wanted. Each holds the one before, and costs several times more.
enum class Detail { fugacities, heat, compositionSlopes };

// One phase at a temperature, a pressure and a composition. K = φ of the liquid / φ of the vapor.
struct PhaseState {
  PhaseState(std::size_t width, Detail wanted)
      : detail(wanted),
        lnPhi(width),
        lnPhiByT(wanted >= Detail::heat ? width : 0),
        enthalpyByX(lnPhiByT.size()),
        lnPhiByX(wanted == Detail::compositionSlopes ? width * width : 0) {}

  Detail detail;
  std::vector<double> lnPhi;
  double packing = 0;          // the share of its volume that the molecules fill
  double compressibility = 0;  // Z

  // Slopes by composition hold only along changes that keep the sum at 1.
  double enthalpy = 0;  // from the ideal gas at 298.15 K
  double enthalpyByT = 0;
  std::vector<double> lnPhiByT;
  std::vector<double> enthalpyByX;

  std::vector<double> lnPhiByX;  // a row for each φ
};

// Past the critical point, an equation of state gives the same fluid for both, and every K is 1.
inline bool areDistinct(const PhaseState& liquid, const PhaseState& vapor) {
  return vapor.packing < 0.85 * liquid.packing;
}

// It remembers its last temperature, so one serves one thread.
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

// The parameters that a model takes for a pair.
enum class PairForm { none, kij, nrtl };

// What a model is called and what it can do. Each model's file defines one, and models.hpp lists
// them.
struct ModelKind {
  Model id;
  const char* word;  // in files and links
  const char* name;
  // Whether it has activity coefficients, for a liquid that may split in two.
  bool hasActivity = false;
  // Whether it holds for a compound that is hotter than its critical point.
  bool passesCritical = false;
  // Whether its vapor has the pairing of acids.
  bool pairsAcids = false;
  double highestPressure = 1e5;  // at which its vapor holds
  PairForm form = PairForm::none;
  // From the tables, or else an estimate.
  Interaction (*interactionOf)(const Species&, const Species&);
  std::optional<DataGap> (*gapIn)(const Compounds&) = [](const Compounds&) {
    return std::optional<DataGap>{};
  };
  // For compounds without a gap.
  std::unique_ptr<PropertyModel> (*make)(const Compounds&, const Interactions&);
};

}  // namespace minreflux
