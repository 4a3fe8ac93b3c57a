// The column of constant α and constant molar overflow, as the searches see it.
#pragma once

#include "column/model.hpp"

namespace minreflux {

class ConstantAlphaModel final : public ColumnModel {
 public:
  using ColumnModel::ColumnModel;

  [[nodiscard]] RunPointer run(const Setting& setting, const ColumnRun* nearby,
                               const Deadline& deadline) const override;
  [[nodiscard]] std::vector<Influence> influencesOn(const ColumnRun& run,
                                                    const std::vector<RunWeights>& sums,
                                                    const Deadline& deadline) const override;
};

}  // namespace minreflux
