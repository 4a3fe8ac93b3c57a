// A case made ready for its stage-by-stage column, and what to tell the user of that column.
#pragma once

#include <memory>

#include "column/model.hpp"
#include "settling/request.hpp"

namespace minreflux {

class StagedCase {
 public:
  // At constant α, or for a real mixture. `column` is a request's complete case, and must outlive
  // the result. Null after it has reported an error.
  static std::unique_ptr<StagedCase> of(const Mixture& mixture, const Case& column,
                                        const FlowTable& table, Report& report);

  virtual ~StagedCase() = default;

  [[nodiscard]] const ColumnModel& model() const { return *model_; }

  // Reports an error if the column lies outside the model.
  virtual void describe(const ColumnRun& run, Simulation& simulation, Report& /*report*/) const {
    run.describe(simulation);
  }

  // Gives whether the mixture explains why no column, or only this `nearest` one, was found. If so,
  // it has reported that.
  virtual bool explainFailure(const ColumnRun* /*nearest*/, Report& /*report*/) const {
    return false;
  }

  // The same, for a `nearest` column that more stages bring no nearer.
  virtual bool explainPlateau(const ColumnRun& /*nearest*/, Report& /*report*/) const {
    return false;
  }

  // By connection: the heat that a feed gains with ln K of a fed component, as it boils elsewhere.
  [[nodiscard]] virtual std::vector<double> feedHeatSlopes(std::size_t /*component*/) const {
    return std::vector<double>(model_->layout.connections.size());
  }

 protected:
  std::unique_ptr<ColumnModel> model_;

 private:
  static std::unique_ptr<StagedCase> ofRealMixture(const Mixture& mixture, const Case& column,
                                                   const FlowTable& table, Report& report);
};

}  // namespace minreflux
