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
  const StageCounts counts = given.size() == 1 ? layout.equalSections(given[0]) : given;
  const double total = std::accumulate(counts.begin(), counts.end(), 0.0);
  if (*std::min_element(given.begin(), given.end()) < 0) {
    report.invalid("bad-stages", "A stage count is negative. Enter 0 or more.", place);
  } else if (total > limits::stages) {
    report.invalid("too-many-stages",
                   "The column has " + show(total, 12) + " stages, and the limit is " +
                       show(limits::stages) + " in all. Shorten its sections.",
                   place);
  }
  if (!report.ok()) return {};

  StageCounts stages = layout.equalSections(given[0]);
  for (std::size_t k = 0; k < sections && given.size() > 1; ++k) {
    const auto gap = [&](std::size_t n) {
      return given.begin() +
             static_cast<std::ptrdiff_t>(everyGap ? layout.connections[n].stream : n);
    };
    stages[k] = std::accumulate(gap(k), gap(k + 1), 0);
  }
  if (!layout.ends.condenser && stages.front() != 1) {
    report.invalid("bad-stages",
                   "With no condenser, the highest stream is on the top stage, so the first "
                   "section is that 1 stage. Enter 1, and put the others in the next section.",
                   place);
  } else if (!layout.ends.reboiler && stages.back() != 0) {
    report.invalid("bad-stages",
                   "With no reboiler, the lowest stream is on the bottom stage, so the last "
                   "section has no stages. Enter 0, and put them in the section above.",
                   place);
  } else if (!layout.admits(stages)) {
    report.invalid("bad-stages",
                   "Only a middle section can have no stages. Give the top section at least 1, "
                   "and the bottom section at least 1, which is the reboiler.",
                   place);
  }
  return stages;
}

void validateFeedTotal(const ProductTotal& given, Report& report) {
  if (given.total > 0 && given.total <= limits::largestFlow) return;
  report.invalid(
      "bad-totals",
      "The total of " + given.name + " is " + show(given.total) + ". Enter a positive molar flow.",
      {.field = ("totals." + given.name).c_str()});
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
  const auto require = [&](double value, double low, double high, const char* field,
                           const std::string& subject, const std::string& unit) {
    if (value >= low && value <= high) return;
    report.invalid("bad-trays",
                   subject + " is " + show(value) + unit + ". Enter one from " + show(low) +
                       " to " + show(high) + unit + ".",
                   {.field = field});
  };
  require(trays.efficiency, 0.05, 1.2, "efficiency", "The tray efficiency", "");
  require(trays.spacing, 0.15, 0.92, "spacing", "The tray spacing", " m");
  require(trays.flooding, 0.2, 1, "flooding", "The share of flooding", "");
  require(trays.count.value_or(1), 1, limits::stages, "trays", "The count of trays", "");
}

void validateShell(const Shell& shell, Report& report) {
  if (!(shell.diameter >= 0.01 && shell.diameter <= 30)) {
    report.invalid("bad-shell",
                   (shell.diameter == 0 ? std::string("The shell has no diameter")
                                        : "The diameter is " + show(shell.diameter) + " m") +
                       ". Enter one from 0.01 to 30 m.",
                   {.field = "diameter"});
  }
  const auto validateLimit = [&](std::optional<double> limit, const std::string& exchanger) {
    if (!limit) return;
    const std::string field = exchanger + "Limit";
    if (!(*limit > 0 && *limit <= limits::largestFlow)) {
      report.invalid("bad-shell",
                     "The " + exchanger + "'s limit is " + show(*limit) +
                         " kW. Enter a positive duty, or none.",
                     {.field = field.c_str()});
    } else if (!shell.duties) {
      report.invalid("bad-shell",
                     "The " + exchanger +
                         "'s limit needs the present duties. Give those of the "
                         "result whose profile this is.",
                     {.field = "duties"});
    }
  };
  validateLimit(shell.condenserLimit, "condenser");
  validateLimit(shell.reboilerLimit, "reboiler");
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
