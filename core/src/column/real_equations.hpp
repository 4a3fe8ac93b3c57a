// The equations of the real column, made linear at one profile. Each stage has
//
//   equilibrium   y* = K(x, y*, T) x, and Σ x = Σ y* = 1
//   efficiency    y = E y* + (1 − E) y_in, with y_in the mean of all vapor that enters
//   balances      inflow + L_above ℓ_above + V_below v_below − L_out ℓ − V_out v = 0
//
// where ℓ is x with the liquid's enthalpy, and v is y with the vapor's. In a condenser or a
// reboiler a given flow takes the place of the enthalpy balance, whose remainder is then the duty.
// Equilibrium is solved on each stage alone, which leaves a block-tridiagonal system in the leading
// unknowns of stage_equilibrium.hpp, δL and δV.
#pragma once

#include <vector>

#include "column/block_tridiagonal.hpp"
#include "column/model.hpp"
#include "column/stage_equilibrium.hpp"

namespace minreflux {

class RealEquations final : public StageEquations {
 public:
  RealEquations(const RealPlan& plan, const Deadline& deadline);

  // False if some stage's liquid and vapor are the same fluid.
  bool startAt(Profile profile);
  Convergence relaxFrom(Profile profile, StepControl control);
  [[nodiscard]] const Profile& profile() const { return profile_; }
  // What a stage gains of each component, and then of heat. In a condenser or a reboiler that heat
  // is the duty; all else is an imbalance.
  [[nodiscard]] double gained(std::size_t s, std::size_t i) const {
    return i == width_ ? heats_[s] : residual_[rowOf(s) + i];
  }
  [[nodiscard]] bool balancesHeat(std::size_t s) const {
    return s > 0 && (s < last_ || !plan_.layout.ends.reboiler);
  }

  [[nodiscard]] StepLimits stepLimits() const override {
    return {.largestSize = 0.8, .aimedSize = 0.57, .shortestTimeStep = 0.1, .smallSize = 0.01};
  }
  // The worst miss of equilibrium counts too.
  [[nodiscard]] double error() const override { return error_; }
  std::optional<Convergence> verdict(bool exact) override;
  double findStep(double timeStep) override;
  bool takeStep(double share) override;

  void factor(double timeStep);
  // Stage after stage, a row for each balance and then the others. The enthalpy row of a condenser
  // or a reboiler is for its given flow.
  [[nodiscard]] std::vector<double> noInflows() const {
    return std::vector<double>(residual_.size());
  }
  [[nodiscard]] std::size_t rowOf(std::size_t s) const { return s * size_; }
  // Adds what a unit more of a feed would bring to a stage.
  void addFeed(std::size_t connection, std::size_t s, double* rows) const;
  // Adds what a Murphree tray's vapor would gain from a change of that which enters it.
  void addEntering(std::size_t s, const double* change, double* rows) const;
  // What more inflows would change.
  [[nodiscard]] Profile responseTo(std::vector<double> inflows) const;
  // On the sum of a profile's entries by these weights. It takes one transposed solve.
  [[nodiscard]] Influence influenceOn(const Profile& weights);

 private:
  template <bool Plain>
  struct Blocks;
  struct Outflows {
    double liquid;
    double vapor;
  };
  // liquid · L + vapor · V = flow
  struct Held {
    double liquid;
    double vapor;
    double flow;
  };

  template <typename Work>
  void withBlocks(const Work& work) const;
  [[nodiscard]] Outflows outflowsOf(std::size_t s) const;
  [[nodiscard]] Held heldIn(std::size_t s) const;
  // For a Murphree tray: the flow of all vapor that enters, and its mole fractions.
  [[nodiscard]] double entering(std::size_t s) const;
  [[nodiscard]] double enteringFraction(std::size_t s, std::size_t i) const;
  // Writes the profile's enthalpies. False if some stage's liquid and vapor are the same fluid.
  bool linearize(Profile& profile);
  void balanceStage(std::size_t s);
  // Whether each component's equations hold against its own size, however small that is.
  [[nodiscard]] bool holdsTraces() const;
  // The worst imbalance of the whole column.
  [[nodiscard]] double overallError() const;
  // Where the slopes against a leading unknown start, as a profile has its followers.
  [[nodiscard]] std::size_t slopesAt(std::size_t s, std::size_t j) const {
    return (s * (size_ - 2) + j) * followers_;
  }

  const RealPlan& plan_;
  const Deadline& deadline_;
  StageEquilibrium equilibrium_;
  std::size_t first_;  // stage that is not idle
  std::size_t last_;
  std::size_t width_;
  // Of a block. Its rows are the component balances, heat, Σ δx, then Σ δy* if T leads, and last
  // the efficiency of each component.
  std::size_t size_;
  Profile mend_;  // the change that restores equilibrium at the same leading unknowns
  std::size_t followers_;
  std::vector<double> slopes_;
  Profile profile_;
  Profile step_;
  Profile mended_;  // the profile after the mend
  std::vector<double> residual_;
  std::vector<double> heats_;
  BlockTridiagonal system_;
  double timeStep_ = 0;  // that it was factored for
  double error_ = 0;
  bool polished_ = false;
  int traceSteps_ = 0;
};

}  // namespace minreflux
