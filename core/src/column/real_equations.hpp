// The equations of the real column, made linear at one profile. Each stage has
//
//   equilibrium   y = K(x, y, T) x, and Σ x = Σ y = 1
//   balances      inflow + L_above ℓ_above + V_below v_below − L_out ℓ − V_out v = 0
//
// where ℓ is x with the liquid's enthalpy, and v is y with the vapor's. At the two ends a given
// liquid flow takes the place of the enthalpy balance, whose remainder is then the duty.
// Equilibrium gives δy and δT from δx on each stage alone, which leaves a block-tridiagonal system
// in (δx, δL, δV).
#pragma once

#include <vector>

#include "column/block_tridiagonal.hpp"
#include "column/model.hpp"
#include "column/real_stages.hpp"

namespace minreflux {

class RealEquations final : public StageEquations {
 public:
  RealEquations(const RealPlan& plan, const Deadline& deadline);

  // False if some stage's liquid and vapor are the same fluid.
  bool startAt(Profile profile);
  Convergence relaxFrom(Profile profile, StepControl control);
  [[nodiscard]] const Profile& profile() const { return profile_; }
  // The heat that a stage gains. At an end it is the duty, and elsewhere an imbalance.
  [[nodiscard]] double heatGained(std::size_t s) const { return heats_[s]; }

  [[nodiscard]] StepLimits stepLimits() const override {
    return {.largestSize = 0.8, .aimedSize = 0.57, .shortestTimeStep = 0.1, .smallSize = 0.01};
  }
  // The worst miss of equilibrium counts too.
  [[nodiscard]] double error() const override { return error_; }
  std::optional<Convergence> verdict(bool exact) override;
  double findStep(double timeStep) override;
  bool takeStep(double share) override;

  void factor(double timeStep);
  // A row for each balance and one to spare, stage after stage. The enthalpy row of an end stage
  // is for its liquid flow.
  [[nodiscard]] std::vector<double> noInflows() const {
    return std::vector<double>(residual_.size());
  }
  [[nodiscard]] std::size_t rowOf(std::size_t s) const { return s * size_; }
  // What more inflows would change.
  [[nodiscard]] Profile responseTo(std::vector<double> inflows) const;
  // On the sum of a profile's entries by these weights. It takes one transposed solve.
  [[nodiscard]] Influence influenceOn(const Profile& weights);

 private:
  struct Blocks;
  struct Outflows {
    double liquid;
    double vapor;
  };

  [[nodiscard]] Outflows outflowsOf(std::size_t s) const;
  // Writes the profile's enthalpies. False if some stage's liquid and vapor are the same fluid.
  bool linearize(Profile& profile);
  // The worst imbalance of the whole column.
  [[nodiscard]] double overallError() const;
  bool linearizeStage(std::size_t s, Profile& profile);
  bool writeEquilibrium(std::size_t s, Profile& profile);
  // Column j of the solved equilibrium, as the changes of the liquid's enthalpy, of v and of T.
  void readEquilibrium(std::size_t j, double liquidHeat, double* changes) const;
  // `weights` are on those changes.
  void addVolatilitySlopes(std::size_t s, const double* weights, std::vector<double>& slopes);
  void balanceStage(std::size_t s);
  // Where the slopes against δx_j start: of the liquid's enthalpy, of v and of T, as a profile has
  // them.
  [[nodiscard]] std::size_t slopesAt(std::size_t s, std::size_t j) const {
    return (s * width_ + j) * (width_ + 3);
  }

  const RealPlan& plan_;
  const Deadline& deadline_;
  std::size_t last_;  // stage
  std::size_t width_;
  std::size_t size_;  // of a block
  PhaseState liquid_;
  PhaseState vapor_;
  std::vector<double> local_;  // the equilibrium of one stage, by rows
  std::vector<double> slopes_;
  Profile profile_;
  Profile step_;
  Profile mend_;    // the change that restores equilibrium at the same x
  Profile mended_;  // the profile after it
  std::vector<double> residual_;
  std::vector<double> heats_;
  BlockTridiagonal system_;
  double timeStep_ = 0;  // that it was factored for
  double error_ = 0;
  bool polished_ = false;
};

}  // namespace minreflux
