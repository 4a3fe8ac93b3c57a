#include "optimize/attempt.hpp"

#include <utility>

namespace minreflux {

Attempt attemptProducts(const Case& column, FlowTable& table, SearchLimits limits,
                        Deadline& deadline) {
  Attempt attempt;
  settleExactSpecs(column, table);
  if (table.free.empty()) {
    Report report(column, attempt.analysis);
    attempt.search.exhausted = true;
    if (auto analysis = analyze(column, table, report)) {
      attempt.search.best.emplace(Found{table, std::move(*analysis)});
    }
    return attempt;
  }

  attempt.optimized = true;
  for (const Rules rules : {Rules::longSections, Rules::orderedSigns, Rules::anySigns}) {
    // Each search leaves some time, so that looser rules can still give an answer.
    limits.timeShare = rules == Rules::longSections ? 0.8 : rules == Rules::orderedSigns ? 0.95 : 1;
    attempt.rules = rules;
    attempt.search = searchProducts(column, table, rules, limits, deadline);
    if (attempt.search.best || attempt.search.linearClash) break;
    if (rules == Rules::longSections && deadline.used() >= limits.timeShare) {
      attempt.stricterRulesUnsettled = true;
    }
  }
  return attempt;
}

}  // namespace minreflux
