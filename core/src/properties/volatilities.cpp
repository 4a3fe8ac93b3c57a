#include <algorithm>
#include <cmath>
#include <string>

#include "minreflux/compounds.hpp"
#include "numbers.hpp"
#include "solved_column.hpp"

namespace minreflux {
namespace {

constexpr double coldest = 20;
constexpr double hottest = 1500;
constexpr double largestSpread = 1.3;

// The temperature at which an increasing function passes 1.
template <typename Function>
double temperatureWhere(const Function& rises) {
  double low = coldest;
  double high = hottest;
  for (int step = 0; step < 45; ++step) {
    const double middle = (low + high) / 2;
    (rises(middle) < 1 ? low : high) = middle;
  }
  return high;
}

// Watson's rule, from the normal boiling point to the one at this pressure.
std::optional<double> latentHeatAt(const Compound& compound, double pressure) {
  if (pressure >= 0.99 * compound.criticalPressure) return std::nullopt;
  const double boiling =
      temperatureWhere([&](double kelvin) { return vaporPressure(compound, kelvin) / pressure; });
  const double critical = compound.criticalTemperature;
  return compound.latentHeat *
         std::pow((critical - boiling) / (critical - compound.boilingPoint), 0.38);
}

void identify(const Case& column, Volatilities& result, Report& report) {
  for (std::size_t i = 0; i < column.components.size(); ++i) {
    const Component& component = column.components[i];
    const CompoundMatch match = findCompound(component.name);
    result.components.push_back({.alpha = component.alpha, .compound = match.compound});
    if (!component.alphaFromTable &&
        !(component.alpha >= limits::smallestAlpha && component.alpha <= limits::largestAlpha)) {
      report.invalid("bad-alpha", "Enter a positive α for " + component.name + ".",
                     {.component = i, .field = "alpha"});
    }
    if (match.compound != nullptr || !component.alphaFromTable) continue;
    std::vector<std::string> names;
    for (const Compound* candidate : match.candidates) {
      if (names.size() < 6) names.emplace_back(candidate->name);
    }
    report.invalid("unknown-compound",
                   "“" + component.name + "” names no single compound of the table. " +
                       (names.empty() ? "Pick one" : "It has " + showList(names) + ": pick one") +
                       " by name or CAS number, or type its α.",
                   {.component = i, .field = "alpha"});
  }
}

// Keeps the scale that the case has: a compound at exactly 1, or else one with a typed α, or else
// any; of several, the heaviest.
std::optional<std::size_t> chooseReference(const Case& column, const Volatilities& result) {
  std::optional<std::size_t> best;
  const auto rank = [&](std::size_t i) {
    const Component& component = column.components[i];
    const int kind = component.alpha == 1 ? 2 : component.alphaFromTable ? 0 : 1;
    return std::pair{kind, result.components[i].compound->boilingPoint};
  };
  for (std::size_t i = 0; i < column.components.size(); ++i) {
    if (result.components[i].compound != nullptr && (!best || rank(i) > rank(*best))) best = i;
  }
  return best;
}

class Estimate {
 public:
  Estimate(const Case& column, double pressure, Volatilities& result)
      : column_(column), pressure_(pressure), result_(result) {
    const Component& reference = column.components[result.reference];
    referenceAlpha_ = reference.alphaFromTable ? 1 : reference.alpha;
  }

  [[nodiscard]] double bubblePoint(const PerComponent& x) const {
    return temperatureWhere([&](double kelvin) { return weighted(x, kelvin, 1); });
  }
  [[nodiscard]] double dewPoint(const PerComponent& y) const {
    return temperatureWhere([&](double kelvin) { return 1 / weighted(y, kelvin, -1); });
  }

  void setEnds(double top, double bottom) {
    result_.topTemperature = top;
    result_.bottomTemperature = bottom;
    for (std::size_t i = 0; i < result_.components.size(); ++i) {
      Volatilities::Entry& entry = result_.components[i];
      if (entry.compound == nullptr) continue;
      const double atTop = alphaAt(i, top);
      const double atBottom = alphaAt(i, bottom);
      entry.top = atTop;
      entry.bottom = atBottom;
      if (column_.components[i].alphaFromTable) entry.alpha = std::sqrt(atTop * atBottom);
    }
  }

 private:
  [[nodiscard]] double kValue(std::size_t i, double kelvin) const {
    const bool known = result_.components[i].compound != nullptr;
    const Compound& compound = *result_.components[known ? i : result_.reference].compound;
    const double scale = known ? 1 : column_.components[i].alpha / referenceAlpha_;
    return std::max(1e-60, scale * vaporPressure(compound, kelvin) / pressure_);
  }
  [[nodiscard]] double alphaAt(std::size_t i, double kelvin) const {
    return referenceAlpha_ * (kValue(i, kelvin) / kValue(result_.reference, kelvin));
  }
  [[nodiscard]] double weighted(const PerComponent& fractions, double kelvin, int power) const {
    double total = 0;
    for (std::size_t i = 0; i < fractions.size(); ++i) {
      total += power > 0 ? fractions[i] * kValue(i, kelvin) : fractions[i] / kValue(i, kelvin);
    }
    return total;
  }

  const Case& column_;
  double pressure_;
  Volatilities& result_;
  double referenceAlpha_;
};

// Free products depend on α in turn, so this goes round a few times.
void followProducts(const Case& column, const Effort& effort, Estimate& estimate,
                    Volatilities& result, Report& report) {
  const PerComponent even = fractionsOf(PerComponent(column.components.size(), 1));
  estimate.setEnds(estimate.bubblePoint(even), estimate.bubblePoint(even));
  Case trial = column;
  for (int round = 0; round < 3; ++round) {
    for (std::size_t i = 0; i < trial.components.size(); ++i) {
      trial.components[i].alpha = result.components[i].alpha;
    }
    Outcome outcome;
    Report ignored(trial, outcome);
    const SolvedColumn solved =
        solveColumn(trial, ignored, {.timeLimit = effort.timeLimit.value_or(3) / 3});
    const FlowTable& table = solved.table;
    if (outcome.status == Status::invalid || !table.free.empty() || !table.carriesFlow(0) ||
        !table.carriesFlow(table.flows.size() - 1)) {
      if (round > 0) return;
      report.warn("ends-unknown",
                  "The products are not known yet, so α is taken at the bubble point of an even "
                  "mixture. Complete the case for the mean of its two ends.");
      return;
    }
    estimate.setEnds(estimate.dewPoint(fractionsOf(table.flows.front())),
                     estimate.bubblePoint(fractionsOf(table.flows.back())));
    if (!solved.gap) return;
  }
}

void warnOfMixture(const Case& column, const Volatilities& result, Report& report) {
  std::vector<std::string> associating;
  std::vector<std::string> supercritical;
  std::vector<std::string> varying;
  std::vector<std::string> typed;
  bool onlyAlcohols = true;
  for (std::size_t i = 0; i < column.components.size(); ++i) {
    const Volatilities::Entry& entry = result.components[i];
    const Component& component = column.components[i];
    const Family family = entry.compound != nullptr ? entry.compound->family : Family::other;
    onlyAlcohols = onlyAlcohols && family == Family::alcohol;
    if (family == Family::water || family == Family::alcohol || family == Family::polar) {
      associating.push_back(component.name);
    }
    if (entry.compound == nullptr) typed.push_back(component.name);
    if (entry.compound == nullptr || !component.alphaFromTable) continue;
    const double top = entry.top.value_or(1);
    const double bottom = entry.bottom.value_or(1);
    if (std::max(top / bottom, bottom / top) > largestSpread) {
      varying.push_back(component.name + " (" + show(top, 3) + " at the top, " + show(bottom, 3) +
                        " at the bottom)");
    }
    if (result.bottomTemperature > entry.compound->criticalTemperature) {
      supercritical.push_back(component.name);
    }
  }
  if (!varying.empty()) {
    report.warn("alpha-varies", "α differs by more than 30% between the ends for " +
                                    showList(varying) +
                                    ". Take Rmin as an estimate, and try both values.");
  }
  if (!associating.empty()) {
    report.warn("not-ideal",
                "With " + showList(associating) +
                    (onlyAlcohols ? " the mixture may not be ideal" : " the mixture is not ideal") +
                    ", and these α come from vapor pressures alone: they miss azeotropes. Type "
                    "measured α if you have them.");
  }
  if (!supercritical.empty()) {
    report.warn("supercritical", "The column is hotter than the critical point of " +
                                     showList(supercritical) +
                                     ", so α is extrapolated. Type one if you have it.");
  }
  if (!typed.empty()) {
    const Volatilities::Entry& reference = result.components[result.reference];
    report.warn("alpha-reference", "The α of " + showList(typed) + " is taken on the scale where " +
                                       column.components[result.reference].name + " has " +
                                       show(reference.alpha) + ". Retype it if it is on another.");
  }
}

}  // namespace

Volatilities volatilities(const Case& column, const Conditions& conditions, const Effort& effort) {
  Volatilities result;
  Report report(column, result);
  if (!(conditions.pressure >= 0.1 && conditions.pressure <= 1e4)) {
    report.invalid("bad-pressure",
                   "The pressure is " + show(conditions.pressure) +
                       " kPa. Enter an absolute pressure from 0.1 to 10000 kPa.",
                   {.field = "pressure"});
  }
  const double fixed = conditions.temperature.value_or(coldest);
  if (!(fixed >= coldest && fixed <= hottest)) {
    report.invalid("bad-temperature",
                   "The temperature is " + show(fixed) + " K. Enter one from 20 to 1500 K.",
                   {.field = "temperature"});
  }
  if (column.components.size() > limits::components) {
    report.invalid("too-many-components",
                   "Give at most " + showCount(limits::components) + " components.",
                   {.field = "components"});
  }
  if (report.ok()) identify(column, result, report);
  if (!report.ok()) return result;
  const auto reference = chooseReference(column, result);
  if (!reference) {
    report.invalid("unknown-compound",
                   "No component is in the compound table. Name one by its name or CAS number.",
                   {.field = "components"});
    return result;
  }

  result.reference = *reference;
  Estimate estimate(column, conditions.pressure, result);
  if (conditions.temperature) {
    estimate.setEnds(fixed, fixed);
  } else {
    followProducts(column, effort, estimate, result, report);
  }
  for (Volatilities::Entry& entry : result.components) {
    if (entry.compound != nullptr)
      entry.latentHeat = latentHeatAt(*entry.compound, conditions.pressure);
  }
  warnOfMixture(column, result, report);
  return result;
}

}  // namespace minreflux
