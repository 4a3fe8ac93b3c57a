// The stages of a real mixture's column, from the condenser, which is stage 0, to the reboiler.
// With no condenser, stage 0 is idle. Flows are per unit of feed, and enthalpies are in units of a
// typical latent heat.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "column/column_layout.hpp"
#include "properties/flash.hpp"

namespace minreflux {

// What the real column needs beyond its layout.
struct RealInputs {
  const PropertyModel& properties;
  double heatUnit;              // J/mol
  std::vector<double> heats{};  // by connection: a feed's enthalpy flow, or an exchanger's duty
  // By connection: an exchanger without a duty boils this, with the latent heat of its stage.
  std::vector<double> boiled{};
  // By connection, for Murphree trays: the flow of each component that a feed brings as vapor.
  std::vector<std::vector<double>> vapors{};
};

// The unknowns of every stage, or a change of them.
class Profile {
 public:
  Profile() = default;
  // Murphree trays have two vapors: that which leaves, and that in equilibrium with the liquid.
  Profile(std::size_t stages, std::size_t width, bool murphree)
      : width_(width), stride_((murphree ? 3 : 2) * width + 6), values_(stages * stride_) {}

  // Of the same shape.
  [[nodiscard]] Profile zeros() const { return {stages(), width_, hasMurphree()}; }
  [[nodiscard]] std::size_t stages() const { return values_.size() / stride_; }
  [[nodiscard]] std::size_t width() const { return width_; }
  [[nodiscard]] bool hasMurphree() const { return stride_ > 2 * width_ + 6; }

  // A phase is its mole fractions, and then its enthalpy.
  double* liquid(std::size_t s) { return &values_[s * stride_]; }
  double* vapor(std::size_t s) { return liquid(s) + width_ + 1; }
  double& kelvin(std::size_t s) { return vapor(s)[width_ + 1]; }
  // Of a condenser at a set temperature. Up to 1 it is the liquid's bubble pressure as a share of
  // the condenser's. Up to 2, what is over 1 is the share of the distillate that leaves as vapor.
  // Past that the condenser is too warm.
  double& saturation(std::size_t s = 0) { return vapor(s)[width_ + 2]; }
  // Only mole fractions.
  double* equilibrium(std::size_t s) { return vapor(s) + (hasMurphree() ? width_ + 3 : 0); }
  // From the last stage, the bottoms.
  double& down(std::size_t s) { return liquid(s)[stride_ - 2]; }
  // From the condenser, the distillate, whatever its state.
  double& up(std::size_t s) { return liquid(s)[stride_ - 1]; }

  [[nodiscard]] const double* liquid(std::size_t s) const { return &values_[s * stride_]; }
  [[nodiscard]] const double* vapor(std::size_t s) const { return liquid(s) + width_ + 1; }
  [[nodiscard]] double kelvin(std::size_t s) const { return vapor(s)[width_ + 1]; }
  [[nodiscard]] double saturation(std::size_t s = 0) const { return vapor(s)[width_ + 2]; }
  [[nodiscard]] const double* equilibrium(std::size_t s) const {
    return vapor(s) + (hasMurphree() ? width_ + 3 : 0);
  }
  [[nodiscard]] double down(std::size_t s) const { return liquid(s)[stride_ - 2]; }
  [[nodiscard]] double up(std::size_t s) const { return liquid(s)[stride_ - 1]; }

  // The entries of a stage from its liquid's enthalpy on, but for its flows.
  [[nodiscard]] std::size_t followers() const { return stride_ - width_ - 2; }
  // Whether a change of the saturation changes the share that is vented.
  [[nodiscard]] bool vents() const { return saturation() > 1 && saturation() < 2; }

  // The liquid, both vapors and the temperature.
  void place(std::size_t s, const Flash& flash);
  void add(const Profile& change, double share);
  // Like add(), but nothing falls below a tenth of what it was, and mole fractions sum to 1.
  void advance(const Profile& change, double share);
  // Of a change to `from`: the largest of a mole fraction, ten times the relative one of T, or the
  // share that a flow loses.
  [[nodiscard]] double sizeFrom(const Profile& from) const;
  [[nodiscard]] double leastFlow() const;
  [[nodiscard]] Profile restaged(const StageCounts& before, const StageCounts& after) const;

 private:
  std::size_t width_ = 0;
  std::size_t stride_ = 1;
  std::vector<double> values_;
};

// The share of the distillate that leaves as liquid.
inline double condensedShare(const ColumnLayout& layout, const Profile& profile) {
  return layout.column.streams.front().temperature ? std::clamp(2 - profile.saturation(), 0.0, 1.0)
                                                   : layout.connections.front().q;
}

// What a plan brings to each stage, and takes from it.
struct RealPlan : StagePlan {
  RealPlan(const RealInputs& given, StagePlan plan);

  [[nodiscard]] RealPlan withStages(StageCounts other) const;
  // Stages above the first stream keep a trace of liquid, or they would have no equilibrium.
  [[nodiscard]] double refluxFlow() const {
    return std::max(reflux * totals[0], stages[0] > 1 ? 1e-9 : 0);
  }
  [[nodiscard]] bool hasMurphree() const { return layout.column.murphree < 1; }
  // The condenser and the reboiler are equilibrium stages.
  [[nodiscard]] double efficiencyOf(std::size_t s) const {
    return s == 0 || (s == last() && layout.ends.reboiler) ? 1 : layout.column.murphree;
  }
  [[nodiscard]] std::optional<double> condenserKelvin() const {
    return layout.column.streams.front().temperature;
  }
  // Sets each liquid flow to what the balance of the stages above it asks, but at least a little.
  void balanceFlows(Profile& profile) const;

  const RealInputs& inputs;
  // With a condenser and no reboiler: the reflux ratio is held, in place of the distillate.
  bool holdsRatio = false;
  // By stage.
  std::vector<double> inflows;   // of each component, and then of heat
  std::vector<double> vaporFed;  // of each component, and then their sum; for Murphree trays
  std::vector<double> liquidDrawn;
  std::vector<double> vaporDrawn;
  std::vector<double> boiled;
};

}  // namespace minreflux
