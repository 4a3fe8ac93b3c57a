// The stages of the column of constant α. Its lists run stage by stage from a partial condenser on.
// A total condenser is not among them: its distillate is the top stage's vapor.
#pragma once

#include <vector>

#include "column/knobs.hpp"

namespace minreflux {

// The stages in the lists, by section.
StageCounts listedStages(const ColumnLayout& layout, StageCounts stages);
// The place in the lists of a stream's stage.
std::size_t listedAt(const StagePlan& plan, std::size_t connection);

// The share of a product that leaves its stage as liquid.
inline double drawnAsLiquid(const ColumnLayout& layout, std::size_t connection) {
  return connection == 0 && !layout.hasPartialCondenser() ? 0 : layout.connections[connection].q;
}

struct StageFlows {
  double liquidDown = 0;  // to the next stage
  double vaporUp = 0;     // to the stage above
  double liquidDrawn = 0;
  double vaporDrawn = 0;  // under a total condenser, the distillate: the reflux returns the rest

  [[nodiscard]] double liquid() const { return liquidDown + liquidDrawn; }
  [[nodiscard]] double vapor() const { return vaporUp + vaporDrawn; }
  // A stage that nothing passes through still needs a time scale.
  [[nodiscard]] double outflow() const { return liquid() + vapor() + 1e-30; }
};

std::vector<StageFlows> stageFlowsOf(const StagePlan& plan);
std::vector<StageFlows> stageFlowSlopes(const StagePlan& plan, const Knobs& knobs,
                                        Eigen::Index knob);

// Mole fractions.
struct AlphaProfile {
  // Fills in the vapor in equilibrium with the liquid, and y / x.
  void equilibrate(const std::vector<double>& alpha, std::vector<double>& k);
  // Adds a step to the liquid, keeping each fraction positive and each stage's sum at 1.
  void advance(const std::vector<double>& step, std::size_t width);
  // Only the liquid.
  [[nodiscard]] AlphaProfile restaged(const StagePlan& before, const StageCounts& after) const;
  // Adds what flows into each stage less what flows out, without the feeds.
  void addNetInflows(const std::vector<StageFlows>& flows, double* inflows) const;
  // The flow of each component, product after product.
  [[nodiscard]] Eigen::VectorXd products(const StagePlan& plan) const;

  std::vector<double> liquid{};
  std::vector<double> vapor{};
};

}  // namespace minreflux
