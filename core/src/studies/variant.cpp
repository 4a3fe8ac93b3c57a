#include "studies/variant.hpp"

#include <algorithm>
#include <utility>

#include "settling/settle.hpp"
#include "staging/control.hpp"
#include "staging/stage_request.hpp"

namespace minreflux {
namespace {

constexpr double studySeconds = 30;

}  // namespace

// A run refers to its model, and that to its case, so they are kept together.
struct VariantSolver::Minimum {
  Minimum(Case variant, double seconds, const Tuned* nearby)
      : column(std::move(variant)),
        request(column, {seconds}, nearby != nullptr ? Alphas::unused : Alphas::ifPapersIsQuick) {
    Report report(column, result);
    report.adopt(request.completion);
    if (report.ok()) search.emplace(request, defaultTrace, report, nearby == nullptr);
    if (!report.ok()) return;
    found = nearby != nullptr ? search->leastNear(*nearby, report)
                              : search->least(SectionLengths::longOnly, report);
    if (found.meets()) search->describe(found, result, report);
    if (exists()) explainMinimum(*search, *found.run, result);
  }

  [[nodiscard]] bool exists() const { return result.ok() && found.meets(); }

  Case column;
  Request request;
  std::optional<CaseSearch> search;
  Tuned found;
  LeastVapor result;
};

VariantSolver::VariantSolver(const Request& request, bool real)
    : request_(request),
      stagewise_((real && request.mixture.isReal()) || !Ends(request.given()).areOrdinary()),
      deadline_(request.effort, stagewise_ ? stagewiseSeconds : studySeconds) {}

VariantSolver::~VariantSolver() = default;

Products VariantSolver::settleOriginal(Outcome& outcome) const {
  Report report(original(), outcome);
  Effort share;
  if (request_.effort.timeLimit) share.timeLimit = *request_.effort.timeLimit / 3;
  return settleProducts(original(), report, share);
}

Outcome VariantSolver::solve(const Case& column, std::size_t remaining, Sweep::Point& variant,
                             bool follows) {
  const double seconds = deadline_.secondsLeft() / static_cast<double>(remaining);
  Outcome outcome;
  if (stagewise_) {
    outcome = solveStagewise(column, seconds, variant, follows);
  } else {
    Report report(column, outcome);
    const Products settled = settleProducts(column, report, {.timeLimit = seconds});
    variant.proved =
        settled.settlement ? settled.settlement->proved : outcome.status != Status::failed;
    if (settled.analysis) {
      variant.rmin = settled.analysis->rmin;
      variant.vrebMin = settled.analysis->reboilerVapor();
      variant.controlling = settled.analysis->controlling().front();
    }
  }
  variant.status = outcome.status;
  allProved_ = allProved_ && variant.proved;
  return outcome;
}

Outcome VariantSolver::solveStagewise(const Case& column, double seconds, Sweep::Point& variant,
                                      bool follows) {
  std::unique_ptr<Minimum> minimum;
  if (follows && last_) minimum = std::make_unique<Minimum>(column, seconds / 2, &last_->found);
  if (!minimum || !minimum->exists()) minimum = std::make_unique<Minimum>(column, seconds, nullptr);
  const LeastVapor& least = minimum->result;
  variant.proved = least.status != Status::failed && !hasCode(least.diagnostics, "unproved");
  Outcome outcome = static_cast<const Outcome&>(least);
  if (!minimum->exists()) return outcome;

  variant.rmin = least.reflux;
  variant.vrebMin = least.vreb;
  variant.duties = least.duties;
  if (const auto s = Ends(column).freeFeed) variant.freeFeed = sum(least.flows[*s]);
  if (!least.controlling.empty())
    variant.controlling = static_cast<const Bound&>(least.controlling.front());
  last_ = std::move(minimum);
  return outcome;
}

void VariantSolver::warnIfUnproved(Report& report) const {
  if (allProved_) return;
  report.warn("unproved",
              stagewise_
                  ? "The search for some variants gave up or ran out of time, so their figures are "
                    "missing or may be too high. Work out such a variant as a case of its own."
                  : "The search for the free flows of some variants stopped at its time limit, so "
                    "their figures are missing or may be too high. Allow more time, or give more "
                    "flows.");
}

}  // namespace minreflux
