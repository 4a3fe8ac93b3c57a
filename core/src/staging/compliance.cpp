// The limits are those that the searches hold a column to, so what they find also passes here.
#include "staging/compliance.hpp"

#include <algorithm>
#include <cmath>

#include "column/constant_alpha.hpp"
#include "input/specs.hpp"
#include "input/validate.hpp"
#include "stage_search/goal.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

// In log odds, so of an impurity and not of a purity. It covers a reflux or total that was rounded.
constexpr double forgivenMiss = 1e-4;
// Of a total, which may have been rounded to five digits.
constexpr double totalTolerance = 1e-4;

std::vector<double> totalsOfRun(const Simulation& run) {
  std::vector<double> totals(run.flows.size());
  std::transform(run.flows.begin(), run.flows.end(), totals.begin(), sum);
  return totals;
}

// A case's goal, beside the products of a run.
class GoalAtRun {
 public:
  GoalAtRun(const Case& column, FlowTable table, const Simulation& run, double trace)
      : model_(column, std::move(table)),
        goal_(goalOf(model_, totalsOfRun(run), trace)),
        trace_(trace) {
    for (const std::size_t n : layout().products) {
      for (const std::size_t i : layout().components)
        cells_.push_back({layout().connections[n].stream, i});
    }
    made_.resize(indexOf(cells_.size()));
    for (std::size_t n = 0; n < cells_.size(); ++n)
      made_(indexOf(n)) =
          run.flows[cells_[n].stream][cells_[n].component] / layout().table.totalFeed;
  }

  [[nodiscard]] const std::vector<Limit>& limits() const { return goal_.limits; }
  [[nodiscard]] double trace() const { return trace_; }

  [[nodiscard]] Standing standingOf(const Limit& limit) const {
    if (!(limit.margin(made_) >= -forgivenMiss)) return Standing::missed;
    const bool overshoots = limit.farOffset && limit.farSide().margin(made_) < -10 * forgivenMiss;
    return overshoots ? Standing::sharper : Standing::met;
  }

  // The worst among the limits that `chosen` picks.
  template <typename Chosen>
  [[nodiscard]] Standing standingWhere(const Chosen& chosen) const {
    Standing worst = Standing::met;
    for (const Limit& limit : limits()) {
      if (chosen(limit)) worst = std::max(worst, standingOf(limit));
    }
    return worst;
  }

  // The flows that a limit keeps down.
  [[nodiscard]] std::vector<Cell> unwantedBy(const Limit& limit) const {
    std::vector<Cell> unwanted;
    for (std::size_t n = 0; n < cells_.size(); ++n) {
      if (limit.unwanted(indexOf(n)) != 0) unwanted.push_back(cells_[n]);
    }
    return unwanted;
  }

 private:
  [[nodiscard]] const ColumnLayout& layout() const { return model_.layout; }

  ConstantAlphaModel model_;
  Goal goal_;
  double trace_;
  std::vector<Cell> cells_;  // in the order of a limit's weights
  Eigen::VectorXd made_;
};

Standing standingOfTotal(const Requirement& total) {
  const bool met = total.reached >= total.min.value_or(0) * (1 - totalTolerance) &&
                   total.reached <= total.max.value_or(infinity) * (1 + totalTolerance);
  return met ? Standing::met : Standing::missed;
}

// `open` has valid specs, and no product flows.
void judgeSpecs(const Case& open, const FlowTable& table, const Simulation& run, double trace,
                std::vector<Requirement>& all) {
  const GoalAtRun goal(open, table, run, trace);
  for (std::size_t n = 0; n < open.specs.size(); ++n) {
    const Spec& spec = open.specs[n];
    const Place place = placeOfSpec(open, n);
    Requirement& own =
        all.emplace_back(Requirement{.streams = {place.stream.value()},
                                     .measure = spec.measure,
                                     .basis = isByMass(spec) ? Basis::mass : Basis::mole,
                                     .min = spec.min,
                                     .max = spec.max,
                                     .reached = valueOf(open, n, run.flows, table.feed)});
    if (place.component) own.components = {*place.component};
    // The goal has no limit for a total, nor for a component that is absent.
    own.standing = !place.component || own.reached == 0
                       ? standingOfTotal(own)
                       : goal.standingWhere([n](const Limit& limit) { return limit.spec == n; });
  }
}

void judgeTypedTotals(const Case& typed, const FlowTable& table, const Simulation& run,
                      std::vector<Requirement>& all) {
  // The bottoms of typed products are what the others leave.
  const std::size_t count = typed.streams.size() - (table.free.empty() ? 1 : 0);
  for (std::size_t s = 0; s < count; ++s) {
    if (!isProduct(typed.streams[s].kind) || table.hasFreeFlows(s)) continue;
    const double total = sum(table.flows[s]);
    Requirement& own = all.emplace_back(Requirement{
        .typed = true, .streams = {s}, .min = total, .max = total, .reached = sum(run.flows[s])});
    own.standing = standingOfTotal(own);
  }
}

// A typed zero in one product asks for a mole fraction.
void stateAsTrace(Requirement& zero, const Simulation& run, double trace) {
  const double total = sum(run.flows[zero.streams[0]]);
  zero.measure = Measure::purity;
  zero.min.reset();
  zero.max = trace;
  zero.reached = total > 0 ? zero.reached / total : 0;
}

void judgeTypedCells(const Case& typed, const FlowTable& table, const GoalAtRun& goal,
                     const Simulation& run, std::vector<Requirement>& all) {
  for (std::size_t s = 0; s < typed.streams.size(); ++s) {
    for (std::size_t i = 0; i < typed.components.size(); ++i) {
      const auto isHere = [&](const Limit& limit) {
        return limit.cell && limit.cell->stream == s && limit.cell->component == i;
      };
      if (std::none_of(goal.limits().begin(), goal.limits().end(), isHere)) continue;
      const double flow = table.flows[s][i];
      Requirement& own = all.emplace_back(Requirement{.typed = true,
                                                      .streams = {s},
                                                      .components = {i},
                                                      .min = flow,
                                                      .max = flow,
                                                      .reached = run.flows[s][i],
                                                      .standing = goal.standingWhere(isHere)});
      if (flow == 0) stateAsTrace(own, run, goal.trace());
    }
  }
}

void insertOnce(std::vector<std::size_t>& sorted, std::size_t index) {
  const auto place = std::lower_bound(sorted.begin(), sorted.end(), index);
  if (place == sorted.end() || *place != index) sorted.insert(place, index);
}

// What products that are all typed carry on the wrong side of each cut.
void judgeCuts(const FlowTable& table, const GoalAtRun& goal, const Simulation& run,
               std::vector<Requirement>& all) {
  std::vector<Requirement> cuts;
  for (const Limit& limit : goal.limits()) {
    Requirement& cut = cuts.emplace_back(Requirement{.typed = true});
    double given = 0;
    for (const auto [s, i] : goal.unwantedBy(limit)) {
      insertOnce(cut.streams, s);
      insertOnce(cut.components, i);
      given += table.flows[s][i];
      cut.reached += run.flows[s][i];
    }
    cut.max = given;
    cut.standing = goal.standingOf(limit);
  }
  for (const Requirement& cut : cuts) {
    const auto implies = [&](const Requirement& wider) {
      return wider.max == 0.0 && wider.streams == cut.streams &&
             wider.components.size() > cut.components.size() &&
             std::includes(wider.components.begin(), wider.components.end(), cut.components.begin(),
                           cut.components.end());
    };
    if (std::any_of(cuts.begin(), cuts.end(), implies)) continue;
    all.push_back(cut);
    if (cut.max == 0.0) stateAsTrace(all.back(), run, goal.trace());
  }
}

// `typed` has no specs.
void judgeTypedFlows(const Case& typed, const Simulation& run, double trace,
                     std::vector<Requirement>& all, Report& faults) {
  validateBesidesAlpha(typed, faults);
  const FlowTable table = faults.ok() ? closeBalances(typed, faults) : FlowTable{};
  if (!faults.ok()) return;
  const GoalAtRun goal(typed, table, run, trace);
  judgeTypedTotals(typed, table, run, all);
  if (table.free.empty()) {
    judgeCuts(table, goal, run, all);
  } else {
    judgeTypedCells(typed, table, goal, run, all);
  }
}

bool hasTypedFlows(const Stream& stream) {
  return isProduct(stream.kind) && std::any_of(stream.flows.begin(), stream.flows.end(),
                                               [](const auto& flow) { return flow.has_value(); });
}

// The built case has every α and q that the asked one may leave to its compounds.
Case withAskedFlows(const Case& built, const Case& asked) {
  Case typed = withoutProducts(built);
  for (std::size_t s = 0; s < typed.streams.size(); ++s) {
    if (isProduct(typed.streams[s].kind)) typed.streams[s].flows = asked.streams[s].flows;
  }
  return typed;
}

// With those of the asked specs that can be judged. The others are reported.
Case withAskedSpecs(const Case& built, const Case& asked, const FlowTable& table, Report& faults) {
  Case open = withoutProducts(built);
  for (std::size_t i = 0; i < open.components.size(); ++i)
    open.components[i].molarMass = asked.components[i].molarMass;
  for (const Spec& spec : asked.specs) {
    Outcome validity;
    Report report(open, validity);
    open.specs.push_back(spec);
    validateSpec(open, open.specs.size() - 1, report);
    if (report.ok()) checkSpecsHaveFeed(open, table, report);
    if (!report.ok()) open.specs.pop_back();
    faults.adopt(validity);
  }
  return open;
}

}  // namespace

std::optional<Compliance> complianceOf(const Case& asked, const ColumnLayout& built,
                                       const Simulation& run, double trace) {
  const bool typed = std::any_of(asked.streams.begin(), asked.streams.end(), hasTypedFlows);
  if (!typed && asked.specs.empty()) return std::nullopt;
  Compliance compliance{.trace = trace};
  if (asked.specs.size() > limits::specs) {
    compliance.unjudged = {"The case has more than " + showCount(limits::specs) +
                           " specs. Remove some."};
    return compliance;
  }

  Outcome ofSpecs;
  Outcome ofFlows;
  Report specFaults(asked, ofSpecs);
  Report flowFaults(asked, ofFlows);
  Case column = built.column;
  if (const auto s = built.ends.freeFeed)
    column.streams[*s].flows.assign(run.flows[*s].begin(), run.flows[*s].end());
  const FlowTable allFree = closeBalances(withoutProducts(column), specFaults);
  std::vector<Requirement>& all = compliance.requirements;
  judgeSpecs(withAskedSpecs(column, asked, allFree, specFaults), allFree, run, trace, all);
  if (typed) judgeTypedFlows(withAskedFlows(column, asked), run, trace, all, flowFaults);

  specFaults.adopt(ofFlows);
  for (const Diagnostic& fault : ofSpecs.diagnostics) {
    if (fault.severity == Severity::error) compliance.unjudged.push_back(fault.message);
  }
  const auto isMissed = [](const Requirement& own) { return own.standing == Standing::missed; };
  compliance.met = ofSpecs.ok() && std::none_of(all.begin(), all.end(), isMissed);
  return compliance;
}

}  // namespace minreflux
