// The steps that every call starts with: validate, balance, optimize, analyze.
#pragma once

#include <optional>

#include "deadline.hpp"
#include "input/flow_table.hpp"
#include "method/analysis.hpp"
#include "minreflux/case.hpp"
#include "minreflux/outcome.hpp"
#include "report.hpp"

namespace minreflux {

inline constexpr double searchSeconds = 5;

struct SolvedColumn {
  FlowTable table{};                   // as far as it was settled
  std::optional<Analysis> analysis{};  // set exactly when no error was reported
  std::optional<double> gap{};
  bool proved = true;
};

SolvedColumn solveColumn(const Case& column, Report& report, const Effort& effort = {});

// As the first step of a longer call, which needs most of its time for what follows.
SolvedColumn solveColumnFirst(const Case& column, Report& report, const Deadline& deadline);

}  // namespace minreflux
