// The column of a real mixture, with an energy balance, as the searches see it.
#pragma once

#include "column/model.hpp"
#include "column/real_start.hpp"

namespace minreflux {

class RealModel final : public ColumnModel {
 public:
  // The properties must outlive the model. The case's α and q serve only to start from.
  // `enthalpies` are by stream, in J/mol for each feed. `heatUnit` is a typical latent heat.
  RealModel(const Case& column, FlowTable table, const PropertyModel& properties,
            const std::vector<double>& enthalpies, double heatUnit);

  [[nodiscard]] RunPointer run(const Setting& setting, const ColumnRun* nearby,
                               const Deadline& deadline) const override;
  [[nodiscard]] Convergence failure() const override { return failure_; }
  [[nodiscard]] bool knowsItsFlows() const override { return false; }
  // The reboiler's duty, over the typical latent heat.
  [[nodiscard]] Affine cost(const ColumnRun* nearby) const override;
  [[nodiscard]] double costOfReflux(const ColumnRun& run) const override;
  // The least of any stage in each section.
  [[nodiscard]] std::vector<SectionFlows<Affine>> sectionFlows(
      const ColumnRun* nearby) const override;
  [[nodiscard]] std::vector<Influence> influencesOn(const ColumnRun& run,
                                                    const std::vector<RunWeights>& sums,
                                                    const Deadline& deadline) const override;

 private:
  [[nodiscard]] RunPointer solve(const Setting& setting, const ColumnRun* nearby, bool orFromCold,
                                 const Deadline& deadline) const;

  RealInputs inputs_;
  mutable Convergence failure_ = Convergence::converged;
};

}  // namespace minreflux
