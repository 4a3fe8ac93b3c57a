// What the stage-by-stage calls share: reading their arguments, and giving up.
#pragma once

#include <vector>

#include "column/column_layout.hpp"
#include "minreflux/types/trays.hpp"
#include "support/deadline.hpp"
#include "support/report.hpp"

namespace minreflux {

inline constexpr double stagewiseSeconds = 120;

// One count for each section that exists. Counts on both sides of an empty stream may be given,
// and are added.
StageCounts readStages(const ColumnLayout& layout, const std::vector<int>& given, Report& report);

void validateFeedTotal(const ProductTotal& given, Report& report);
void validateTrace(double trace, Report& report);
void validateMultiple(double multiple, Report& report);
void validateTrays(const Trays& trays, Report& report);
void validateShell(const Shell& shell, Report& report);

void reportGaveUp(const Deadline& deadline, Report& report);

}  // namespace minreflux
