// A case made ready for the column of a real mixture, and what to tell the user of that column.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "column/real_column.hpp"
#include "properties/feed_state.hpp"
#include "settling/request.hpp"

namespace minreflux {

class RealCase {
 public:
  // Null after it has reported an error.
  static std::unique_ptr<RealCase> of(const Request& request, const FlowTable& table,
                                      Report& report);

  // Its α are those of the mixed feed, whatever the case holds.
  [[nodiscard]] const Case& column() const { return column_; }
  [[nodiscard]] const RealModel& model() const { return *model_; }

  // Reports an error if the column lies outside the model.
  void describe(const ColumnRun& run, Simulation& simulation, Report& report) const;

  // Gives whether the mixture explains why no column, or only this `nearest` one, was found. If so,
  // it has reported that.
  bool explainFailure(const ColumnRun* nearest, Report& report) const;

 private:
  RealCase(const Request& request, Fluid fluid)
      : column_(request.column()), mixture_(request.mixture), fluid_(std::move(fluid)) {}

  // Each gives whether it has reported an error.
  bool reportSplit(const Simulation& run, Report& report) const;
  bool reportAzeotrope(const Simulation& run, Report& report) const;
  bool reportReversedKeys(Report& report) const;

  void reportTwoLiquids(const std::string& where, Report& report) const;
  void reportLightGas(Report& report) const;
  void judgeCondenser(const Simulation& run, Report& report) const;
  void warnOfFreezing(const Simulation& run, Report& report) const;
  [[nodiscard]] std::size_t lightest() const;  // in the case

  Case column_;
  const Mixture& mixture_;
  Fluid fluid_;
  std::vector<std::optional<FeedState>> feeds_;  // by stream
  std::unique_ptr<RealModel> model_;
};

}  // namespace minreflux
