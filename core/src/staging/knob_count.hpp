// A column that is not ordinary has few knobs, so its specs must suit them. These say what to add
// or drop where they do not.
#pragma once

#include <string>

#include "stage_search/tuner.hpp"

namespace minreflux {

// A valid case as a search takes it. Typed product flows become exact specs, since a balance cannot
// be drawn from them while a feed is free, and that feed is as large as the others together.
Case asSearched(Case column);

// In words: "the flow of Oil and the reflux".
std::string knobsOf(const ColumnLayout& layout);
// Where a run has its knobs, in words: "at a reflux ratio of 2", or "with 99 of Oil".
std::string settingOf(const Case& column, const Simulation& run);

// Before a search: no spec at all, or more exact values than knobs.
void checkSpecCount(const ColumnModel& model, Report& report);
// For a call that makes something least.
void checkHasCost(const ColumnLayout& layout, Report& report);
// After one: a least that no spec sets.
void checkIsHeldBySpec(const Problem& problem, const ColumnRun& least, Report& report);

}  // namespace minreflux
