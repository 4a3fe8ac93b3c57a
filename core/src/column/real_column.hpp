// The column of a real mixture, with an energy balance, as the searches see it.
#pragma once

#include "column/model.hpp"
#include "column/real_start.hpp"

namespace minreflux {

// What a mole of a feed brings.
struct FeedLoad {
  double enthalpy = 0;          // J
  std::vector<double> vapor{};  // of each fed component; only Murphree trays need it
};

class RealModel final : public ColumnModel {
 public:
  // The properties must outlive the model. The case's α and q serve only to start from.
  // `feeds` are by stream. `heatUnit` is a typical latent heat, in J/mol.
  RealModel(const Case& column, FlowTable table, const PropertyModel& properties,
            const std::vector<FeedLoad>& feeds, double heatUnit);

  [[nodiscard]] RunPointer run(const Setting& setting, const ColumnRun* nearby,
                               const Deadline& deadline) const override;
  [[nodiscard]] RunPointer runAt(double reflux, StageCounts stages,
                                 const Deadline& deadline) const override;
  [[nodiscard]] Convergence failure() const override { return failure_; }
  [[nodiscard]] bool knowsItsFlows() const override { return false; }
  // The free feed, or else the reboiler's duty over the typical latent heat, or else the reflux.
  [[nodiscard]] Affine cost(const ColumnRun* nearby) const override;
  [[nodiscard]] Affine topVapor(const ColumnRun* nearby) const override;
  [[nodiscard]] double costOfReflux(const ColumnRun& run) const override;
  // The least of any stage in each section.
  [[nodiscard]] std::vector<SectionFlows<Affine>> sectionFlows(
      const ColumnRun* nearby) const override;
  [[nodiscard]] std::vector<Influence> influencesOn(const ColumnRun& run,
                                                    const std::vector<RunWeights>& sums,
                                                    const Deadline& deadline) const override;

 private:
  [[nodiscard]] RealPlan planOf(const Setting& setting) const {
    return {inputs_, knobs.planOf(setting)};
  }
  [[nodiscard]] RunPointer solve(const Setting& setting, const RealPlan& plan,
                                 const ColumnRun* nearby, bool orFromCold,
                                 const Deadline& deadline) const;

  RealInputs inputs_;
  mutable Convergence failure_ = Convergence::converged;
};

}  // namespace minreflux
