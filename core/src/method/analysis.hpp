// Minimum reflux for given products: the largest bound, or the reason that there is none.
#pragma once

#include <optional>
#include <vector>

#include "method/layout.hpp"
#include "method/window.hpp"
#include "minreflux/solve.hpp"
#include "report.hpp"

namespace minreflux {

struct Analysis {
  Layout layout;
  Window window{};
  std::vector<Bound> bounds{};  // the floor last
  double rmin = 0;

  [[nodiscard]] double topVapor() const { return layout.topVaporAt(rmin); }
  // In the case's unit.
  [[nodiscard]] double reboilerVapor() const;
  [[nodiscard]] std::vector<Bound> controlling() const;
};

// For a table without free flows. Gives nothing when it has reported an error.
std::optional<Analysis> analyze(const Case& column, const FlowTable& table, Report& report);

// Reports what the user should know beside the answer.
void addCaveats(const Case& column, const Analysis& analysis, Report& report);

}  // namespace minreflux
