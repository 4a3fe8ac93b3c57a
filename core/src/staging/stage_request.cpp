#include "staging/stage_request.hpp"

#include <algorithm>
#include <numeric>

namespace minreflux {

StageCounts readStages(const ColumnLayout& layout, const std::vector<int>& given, Report& report) {
  const Place place{.field = "stages"};
  const std::size_t sections = layout.sections();
  const bool everyGap = given.size() == layout.column.streams.size() - 1;
  if (given.size() != 1 && given.size() != sections && !everyGap) {
    report.invalid("bad-stages",
                   "There are " + showCount(given.size()) + " stage counts for " +
                       showCount(sections) + " sections. Give one for each, or one for all.",
                   place);
    return {};
  }
  const double total = given.size() == 1 ? static_cast<double>(sections) * given[0]
                                         : std::accumulate(given.begin(), given.end(), 0.0);
  if (*std::min_element(given.begin(), given.end()) < 0) {
    report.invalid("bad-stages", "A stage count is negative. Enter 0 or more.", place);
  } else if (total > limits::stages) {
    report.invalid("too-many-stages",
                   "The column has " + show(total, 12) + " stages, and the limit is " +
                       show(limits::stages) + " in all. Shorten its sections.",
                   place);
  }
  if (!report.ok()) return {};

  StageCounts stages(sections, given[0]);
  for (std::size_t k = 0; k < sections && given.size() > 1; ++k) {
    const auto gap = [&](std::size_t n) {
      return given.begin() +
             static_cast<std::ptrdiff_t>(everyGap ? layout.connections[n].stream : n);
    };
    stages[k] = std::accumulate(gap(k), gap(k + 1), 0);
  }
  if (!layout.admits(stages)) {
    report.invalid("bad-stages",
                   "Only a middle section can have no stages. Give the top section at least 1, "
                   "and the bottom section at least 1, which is the reboiler.",
                   place);
  }
  return stages;
}

void validateTrace(double trace, Report& report) {
  if (trace >= 1e-12 && trace <= 0.1) return;
  report.invalid("bad-trace",
                 "The trace fraction is " + show(trace) + ". Enter one from 1e-12 to 0.1.",
                 {.field = "trace"});
}

void validateMultiple(double multiple, Report& report) {
  if (multiple >= 1 && multiple <= 1000) return;
  report.invalid("bad-multiple",
                 "The multiple of Rmin is " + show(multiple) + ". Enter one from 1 to 1000.",
                 {.field = "multiple"});
}

void validateTrays(const Trays& trays, Report& report) {
  const auto within = [&](double value, double low, double high, const char* field,
                          const std::string& subject, const std::string& unit) {
    if (value >= low && value <= high) return;
    report.invalid("bad-trays",
                   subject + " is " + show(value) + unit + ". Enter one from " + show(low) +
                       " to " + show(high) + unit + ".",
                   {.field = field});
  };
  within(trays.efficiency, 0.05, 1.2, "efficiency", "The tray efficiency", "");
  within(trays.spacing, 0.15, 0.92, "spacing", "The tray spacing", " m");
  within(trays.flooding, 0.2, 1, "flooding", "The share of flooding", "");
  within(trays.count.value_or(1), 1, limits::stages, "trays", "The count of trays", "");
}

void reportGaveUp(const Deadline& deadline, Report& report) {
  if (deadline.passed()) {
    report.failed("time-limit", "The stage-by-stage calculation did not finish within " +
                                    show(deadline.seconds()) +
                                    " s. Allow more time, or use fewer stages or components.");
  } else {
    report.failed("not-converged",
                  "The stage-by-stage column did not converge. Try fewer stages, or a slightly "
                  "different reflux.");
  }
}

}  // namespace minreflux
