// The column of least vapor, and why it needs less than the paper's method gives.
#include <algorithm>

#include "staging/control.hpp"
#include "staging/questions.hpp"

namespace minreflux {
namespace {

// Less vapor than this share of another figure is a saving worth telling.
constexpr double notablyLess = 0.98;

// Whether the paper's sidedraw condition would refuse this very column.
bool breaksSidedrawBound(const Case& column, const Simulation& run) {
  constexpr double clearly = 0.005;
  const std::optional<Analysis> own = analysisOf(column, run);
  if (!own) {
    return std::any_of(column.streams.begin(), column.streams.end(), [](const Stream& stream) {
      return isProduct(stream.kind) && !isEnd(stream.kind);
    });
  }
  return std::any_of(own->bounds.begin(), own->bounds.end(), [&](const Bound& bound) {
    return bound.kind == BoundKind::sidedraw &&
           (bound.reflux - run.reflux) * sum(run.flows[0]) > clearly * run.vreb;
  });
}

// `withLongSections` is unset if no such column met the case.
SavingCause causeOf(const Case& column, const Products& settled, const LeastVapor& found,
                    const std::optional<Simulation>& withLongSections) {
  if (!withLongSections || withLongSections->vreb >= notablyLess * found.vrebMin.value_or(0) ||
      found.vreb < notablyLess * withLongSections->vreb) {
    return SavingCause::shortSections;
  }
  if (breaksSidedrawBound(column, *withLongSections)) return SavingCause::fallingRoot;
  const bool proved = !settled.settlement || settled.settlement->proved;
  return proved ? SavingCause::otherProducts : SavingCause::unfinishedSearch;
}

const char* explain(SavingCause cause) {
  switch (cause) {
    case SavingCause::unfinishedSearch:
      return "The search for the free flows stopped before it reached this column's products.";
    case SavingCause::shortSections:
      return "It has a short or empty section, where the paper's method takes every section to be "
             "long.";
    case SavingCause::fallingRoot:
      return "Its sections are long, but its profile runs backward past a sidedraw: a root of the "
             "liquid falls there, which the paper's sidedraw condition forbids.";
    case SavingCause::otherProducts:
      break;
  }
  return "Its sections are long, but its products are not exactly those that the paper's method "
         "was held to: it has traces for zeros, or is sharper than an exact value asks.";
}

}  // namespace

void findLeastVapor(const CaseSearch& search, SectionLengths sections, LeastVapor& result,
                    Report& report) {
  std::optional<Simulation> withLongSections;
  const Tuned found =
      search.least(sections, report, search.hasOwnMinimum() ? nullptr : &withLongSections);
  if (report.ok()) search.describe(found, result, report);
  if (report.ok()) explainMinimum(search, *found.run, result);
  const Products& settled = search.settled();
  if (!report.ok() || !settled.analysis) return;

  const double vapor = settled.analysis->reboilerVapor();
  result.rmin = settled.analysis->rmin;
  result.vrebMin = vapor;
  if (!search.isReal() && result.vreb < notablyLess * vapor) {
    if (sections == SectionLengths::longOnly)
      withLongSections = static_cast<const Simulation&>(result);
    const SavingCause cause = causeOf(search.column(), settled, result, withLongSections);
    result.saving = {1 - result.vreb / vapor, cause, explain(cause)};
  }
}

}  // namespace minreflux
