#include "input/own_data.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "compounds/own_compound.hpp"
#include "input/specs.hpp"

namespace minreflux {
namespace {

// Of τ, from 200 to 600 K. The table's pairs stay under it.
constexpr double largestTau = 60;

// Empty for a possible point.
std::string faultOf(const MeasuredPoint& point, const std::string& first) {
  const auto isFraction = [](double value) { return value >= 0 && value <= 1; };
  const double y = point.y.value_or(point.x);
  const double kelvin = point.temperature.value_or(300);
  const double pressure = point.pressure.value_or(atmosphere);
  if (!isFraction(point.x) || !isFraction(y)) {
    return (isFraction(y) ? "has an x of " + show(point.x) : "has a y of " + show(y)) +
           ". Enter the mole fraction of " + first + ", from 0 to 1.";
  }
  if (!point.y && !point.temperature) return "has only an x. Add its y, or its temperature.";
  if ((point.x == 0 || point.x == 1) && y != point.x) {
    return "has a pure liquid, at an x of " + show(point.x) + ", but a y of " + show(y) +
           ". Make them the same.";
  }
  if (!(kelvin >= 20 && kelvin <= hottest))
    return "is at " + show(kelvin) + " K. Enter a temperature from 20 to 1500 K.";
  if (!(pressure >= 1e-3 && pressure <= 1e5))
    return "is at " + show(pressure) + " kPa. Enter an absolute pressure from 0.001 to 100000 kPa.";
  return "";
}

void validatePoints(const PairData& pair, std::size_t n, Report& report) {
  const Place place{.pair = n, .field = "points"};
  bool mixed = false;
  for (std::size_t k = 0; k < pair.points.size(); ++k) {
    mixed = mixed || (pair.points[k].x > 0 && pair.points[k].x < 1);
    const std::string fault = faultOf(pair.points[k], pair.between[0]);
    if (fault.empty()) continue;
    report.invalid("bad-point", "Point " + showCount(k + 1) + " of " + describe(pair) + " " + fault,
                   place);
    return;
  }
  if (mixed) return;
  report.invalid("bad-point",
                 "The points of " + describe(pair) +
                     " are all of pure liquids. Add some with an x between 0 and 1.",
                 place);
}

void validateNrtl(const PairData& pair, std::size_t n, Report& report) {
  const auto [a12, b12, a21, b21, alpha] = pair.nrtl.value();
  const Place place{.pair = n, .field = "nrtl"};
  if (!(alpha >= -1 && alpha <= 1)) {
    report.invalid("bad-pair",
                   "NRTL's α for " + describe(pair) + " is " + show(alpha) +
                       ". Enter one from −1 to 1; most are from 0.2 to 0.5.",
                   place);
  }
  for (const double tau : {a12 + b12 / 200, a12 + b12 / 600, a21 + b21 / 200, a21 + b21 / 600}) {
    if (std::abs(tau) <= largestTau) continue;
    report.invalid("bad-pair",
                   "NRTL's parameters for " + describe(pair) + " give a τ of " + show(tau, 3) +
                       ", and no liquid has one beyond ±" + show(largestTau) +
                       ". Check that a and b are not swapped, and that b is in K.",
                   place);
    return;
  }
}

void validatePair(const Case& column, std::size_t n, Report& report) {
  const PairData& pair = column.pairs[n];
  const std::string subject = "The pair " + describe(pair);
  for (const std::string& name : pair.between) {
    if (indexOfName(column.components, name)) continue;
    report.invalid(
        "bad-pair",
        subject + " names “" + name +
            "”, which is no component of the case. Correct the name, or remove the pair.",
        {.pair = n, .field = "between"});
  }
  if (pair.between[0] == pair.between[1]) {
    report.invalid("bad-pair", subject + " names one component twice. Name two.",
                   {.pair = n, .field = "between"});
  }
  if ((pair.kij ? 1 : 0) + (pair.nrtl ? 1 : 0) + (pair.points.empty() ? 0 : 1) != 1) {
    report.invalid("bad-pair", subject + " needs exactly one of kij, nrtl and points.",
                   {.pair = n});
  }
  if (!(std::abs(pair.kij.value_or(0)) < 1)) {
    report.invalid("bad-pair",
                   "The kij of " + describe(pair) + " is " + show(*pair.kij) +
                       ". Enter one between −1 and 1; most are from −0.1 to 0.2.",
                   {.pair = n, .field = "kij"});
  }
  if (pair.nrtl) validateNrtl(pair, n, report);
  if (!pair.points.empty()) validatePoints(pair, n, report);
}

bool arePairsWithinLimits(const Case& column, Report& report) {
  std::size_t points = 0;
  bool within = column.pairs.size() <= limits::pairs;
  for (const PairData& pair : column.pairs) {
    within = within && pair.points.size() <= limits::points;
    points += pair.points.size();
  }
  if (within && points <= limits::allPoints) return true;
  report.invalid("too-many-pairs",
                 "A case may have " + showCount(limits::pairs) + " pairs, with " +
                     showCount(limits::points) + " points for one and " +
                     showCount(limits::allPoints) + " for all. Remove some.",
                 {.field = "pairs"});
  return false;
}

}  // namespace

void validateOwnData(const Case& column, Report& report) {
  for (std::size_t i = 0; i < column.components.size(); ++i) {
    if (!hasOwnConstants(column.components[i])) continue;
    if (const auto fault = identityOf(column.components[i]).fault)
      report.invalid("bad-constants", fault->message, {.component = i, .field = fault->field});
  }
  if (!arePairsWithinLimits(column, report)) return;
  std::set<std::pair<std::string_view, std::string_view>> seen;
  for (std::size_t n = 0; n < column.pairs.size(); ++n) {
    validatePair(column, n, report);
    const auto& [first, second] = column.pairs[n].between;
    if (seen.emplace(std::min(first, second), std::max(first, second)).second) continue;
    report.invalid("bad-pair",
                   "The pair " + describe(column.pairs[n]) + " is given twice. Keep one.",
                   {.pair = n, .field = "between"});
  }
}

bool hasValidPoints(const PairData& pair) {
  return pair.points.size() <= limits::points &&
         std::all_of(pair.points.begin(), pair.points.end(),
                     [](const MeasuredPoint& point) { return faultOf(point, "").empty(); });
}

std::string describe(const PairData& pair) { return pair.between[0] + " and " + pair.between[1]; }

}  // namespace minreflux
