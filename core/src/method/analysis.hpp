// Minimum reflux for given products: the largest bound, or the reason that there is none. This
// takes the place of the paper's Algorithm 1.
#pragma once

#include <optional>
#include <vector>

#include "method/layout.hpp"
#include "method/window.hpp"
#include "minreflux/types/solution.hpp"
#include "support/report.hpp"

namespace minreflux {

struct Analysis {
  Layout layout;
  Window window{};
  std::vector<Bound> bounds{};  // the floor last
  double rmin = 0;

  [[nodiscard]] double topVapor() const { return layout.topVaporAt(rmin); }
  // In the case's unit.
  [[nodiscard]] double reboilerVapor() const;
  [[nodiscard]] const Bound& floor() const { return bounds.back(); }
  [[nodiscard]] std::vector<Bound> controlling() const;
  // Largest first. The floor is among them only where nothing else controls.
  [[nodiscard]] std::vector<Bound> unmetAt(double reflux) const;
};

// Whether one reflux ratio is below another by more than rounding.
inline bool fallsShort(double reflux, double needed) {
  return needed > reflux + 1e-9 * (reflux + 1);
}

// Whether two reflux ratios are as good as the same.
inline bool ties(double reflux, double larger) { return reflux >= larger - 1e-7 * (larger + 1); }

// For a table without free flows. Gives nothing when it has reported an error.
std::optional<Analysis> analyze(const Case& column, const FlowTable& table, Report& report);

// Reports what the user should know beside the answer.
void addCaveats(const Case& column, const Analysis& analysis, Report& report);

}  // namespace minreflux
