#include <algorithm>
#include <cmath>
#include <utility>

#include "input/conditions.hpp"
#include "input/feed_change.hpp"
#include "input/specs.hpp"
#include "input/validate.hpp"
#include "studies/studies.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

// A fresh search that needs this much less than a followed one has found another optimum.
constexpr double clearlyLess = 0.997;

Case varied(Case column, const FlowTable& table, SweptInput input, std::size_t index,
            double value) {
  switch (input) {
    case SweptInput::alpha:
      column.components[index].alpha = value;
      break;
    case SweptInput::q:
    case SweptInput::temperature: {
      Stream& feed = column.streams[index];
      feed.q = input == SweptInput::q ? value : 1;
      feed.temperature = feed.vaporFraction = std::nullopt;
      if (input == SweptInput::q) feed.pressure.reset();
      if (input == SweptInput::temperature) feed.temperature = value;
      break;
    }
    case SweptInput::pressure:
      return atPressure(std::move(column), value);
    case SweptInput::spec: {
      Spec& spec = column.specs[index];
      if (!spec.min || spec.min == spec.max) spec.max = value;
      if (spec.min) spec.min = value;
      break;
    }
    case SweptInput::flow:
      PerComponent flows = fractionsOf(table.flows[index]);
      for (double& flow : flows) flow *= value;
      column.streams[index].free = false;
      return withFeedFlows(std::move(column), table, index, flows);
  }
  return column;
}

std::optional<std::size_t> findSpec(const Case& column, const SweepRange& range) {
  for (std::size_t n = 0; n < column.specs.size(); ++n) {
    const Spec& spec = column.specs[n];
    if (range.spec ? *range.spec == static_cast<int>(n)
                   : spec.stream == range.name || spec.component == range.name)
      return n;
  }
  return std::nullopt;
}

std::size_t findInput(const VariantSolver& solver, const FlowTable& table, const SweepRange& range,
                      Report& report) {
  const Case& column = solver.original();
  const auto refuse = [&](const std::string& message, const char* field) {
    report.invalid("bad-sweep", message, {.field = field});
    return std::size_t{0};
  };
  const bool real = solver.isStagewise() && solver.mixture().isReal();
  if (!real && (range.input == SweptInput::temperature || range.input == SweptInput::pressure)) {
    return refuse(
        "A temperature or the pressure can be varied only by a real model. Choose one, "
        "and ask for a real sweep.",
        "input");
  }
  if (range.input == SweptInput::pressure) return 0;
  if (range.input == SweptInput::spec) {
    const auto index = findSpec(column, range);
    return index ? *index
                 : refuse(
                       "The case has no such spec. Give its place among the specs, from 0, or "
                       "name its product.",
                       "spec");
  }
  if (range.input == SweptInput::alpha) {
    if (real) return refuse("A real model has no α to vary. Vary the pressure.", "input");
    const auto index = indexOfName(column.components, range.name);
    return index ? *index
                 : refuse(range.name + " is no component of the case. Name one to vary.", "name");
  }
  const auto s = indexOfName(column.streams, range.name);
  if (!s || !isFeed(column.streams[*s].kind) || !table.carriesFlow(*s))
    return refuse(range.name + " is no flowing feed of the case. Name one to vary.", "name");
  if (range.input == SweptInput::flow && column.streams[*s].free && !Ends(column).setTotals()) {
    return refuse("With " + range.name +
                      " held, this column has nothing left to make least. Vary "
                      "another input, or rate the column.",
                  "name");
  }
  return *s;
}

void validateRange(const SweepRange& range, Report& report) {
  if (!std::isfinite(range.to - range.from)) {
    report.invalid("bad-sweep", "Give two numbers to vary the input between.", {.field = "from"});
  } else if (range.logarithmic && !(range.from > 0 && range.to > 0)) {
    report.invalid("bad-sweep", "Equal factors need a range of positive numbers.",
                   {.field = "from"});
  }
  if (range.points < 2 || range.points > limits::sweepPoints) {
    report.invalid("bad-sweep", "Ask for 2 to " + show(limits::sweepPoints) + " points.",
                   {.field = "points"});
  }
}

// What the stage-by-stage search made least, or something that grows with it.
double leastOf(const Variant& variant, const Ends& ends) {
  if (ends.freeFeed && variant.freeFeed) return *variant.freeFeed;
  if (ends.reboiler && variant.duties) return variant.duties->reboiler;
  return (ends.reboiler ? variant.vrebMin : variant.rmin).value_or(infinity);
}

// Each point has followed the one before, and so stayed with one optimum where there are several.
// A fresh search at the far end shows whether another has become better, and is then followed back.
template <typename Variants>
void followBack(VariantSolver& solver, const Variants& at, std::vector<Sweep::Point>& points) {
  const Ends ends(solver.original());
  bool follows = false;
  for (auto point = points.rbegin(); point != points.rend(); ++point) {
    if (!point->rmin && !follows) continue;
    Sweep::Point other;
    other.value = point->value;
    solver.solve(at(other.value), 2, other, std::exchange(follows, true));
    if (!(leastOf(other, ends) < clearlyLess * leastOf(*point, ends))) return;
    *point = other;
  }
}

}  // namespace

void sweepInput(VariantSolver& solver, const SweepRange& range, Sweep& result, Report& report) {
  const Case& column = solver.original();
  Outcome checked;
  Report checking(column, checked);
  if (solver.mixture().isReal()) {
    validateBesidesAlpha(column, checking);
  } else {
    validate(column, checking);
  }
  const FlowTable table = !checking.ok()         ? FlowTable{}
                          : solver.isStagewise() ? readFeeds(column, checking)
                                                 : closeBalances(column, checking);
  const bool valid = checking.ok();
  const std::size_t index = valid ? findInput(solver, table, range, checking) : 0;
  if (valid) validateRange(range, checking);
  if (!checking.ok()) {
    report.adopt(checked);
    return;
  }

  // Other values of the input may have an answer where the case's own has none.
  Outcome asGiven;
  if (!solver.isStagewise()) solver.settleOriginal(asGiven);
  const auto at = [&](double value) { return varied(column, table, range.input, index, value); };
  bool anyAnswer = false;
  for (int n = 0; n < range.points; ++n) {
    Sweep::Point& point = result.points.emplace_back();
    const double done = static_cast<double>(n) / (range.points - 1);
    point.value = range.logarithmic ? range.from * std::pow(range.to / range.from, done)
                                    : range.from + (range.to - range.from) * done;
    // Most points take far less than their share, and the first needs more.
    const int remaining = solver.isStagewise() ? (range.points - n + 3) / 4 : range.points - n;
    const Outcome outcome =
        solver.solve(at(point.value), static_cast<std::size_t>(remaining), point, true);
    if (solver.isStagewise() && !anyAnswer) asGiven = outcome;
    anyAnswer = anyAnswer || point.rmin;
    solver.deadline().progress(done);
  }
  if (solver.isStagewise() && column.streams.size() > 3) followBack(solver, at, result.points);
  report.adoptAsWarnings(asGiven);
  solver.warnIfUnproved(report);
}

}  // namespace minreflux
