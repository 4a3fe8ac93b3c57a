#include "costing/prices.hpp"

#include <set>

#include "support/numbers.hpp"

namespace minreflux::costing {
namespace {

// Wide enough for prices in any currency.
constexpr double dearest = 1e9;

struct Allowed {
  double low;
  double high;
  const char* unit = "";
};

void require(double value, Allowed allowed, const std::string& subject, const std::string& field,
             Report& report) {
  if (within(value, allowed.low, allowed.high)) return;
  const std::string unit = allowed.unit;
  const std::string remedy =
      allowed.high == dearest && value < allowed.low
          ? "Enter " + show(allowed.low) + " or more."
          : "Enter one from " + show(allowed.low) + " to " + show(allowed.high) + unit + ".";
  report.invalid("bad-economics", subject + " is " + show(value) + unit + ". " + remedy,
                 {.field = ("economics." + field).c_str()});
}

void validateUtility(const Utility& utility, bool heats, const std::string& path, Report& report) {
  constexpr Allowed kelvin{2, 2500, " K"};
  const std::string of = " of " + utility.name;
  require(utility.supply, kelvin, "The supply temperature" + of, path + "supply", report);
  require(utility.price, {0, dearest, " $/GJ"}, "The price" + of, path + "price", report);
  require(utility.fuel.value_or(0), {0, 100, " GJ/GJ"}, "The fuel" + of, path + "fuel", report);
  require(utility.power.value_or(0), {0, 100, " GJ/GJ"}, "The power" + of, path + "power", report);
  if (!utility.returned) return;
  require(*utility.returned, kelvin, "The return temperature" + of, path + "return", report);
  const double warming = *utility.returned - utility.supply;
  if (!report.ok() || (heats ? warming : -warming) <= 0) return;
  report.invalid("bad-economics",
                 "The return" + of + ", " + showTemperature(*utility.returned) + ", is " +
                     (heats ? "warmer" : "colder") + " than its supply, " +
                     showTemperature(utility.supply) + ", though it " +
                     (heats ? "gives" : "takes") + " heat. Swap them, or leave the return out.",
                 {.field = ("economics." + path + "return").c_str()});
}

void validateUtilities(const std::vector<Utility>& utilities, bool heats, Report& report) {
  const std::string list = heats ? "heating" : "cooling";
  if (utilities.size() > limits::utilities) {
    return report.invalid("bad-economics",
                          "There are " + showCount(utilities.size()) + " utilities for " + list +
                              ". Keep at most " + showCount(limits::utilities) + ".",
                          {.field = ("economics." + list).c_str()});
  }
  std::set<std::string> names;
  for (std::size_t n = 0; n < utilities.size(); ++n) {
    const std::string path = list + "." + showCount(n) + ".";
    const std::string& name = utilities[n].name;
    if (!name.empty() && names.insert(name).second) {
      validateUtility(utilities[n], heats, path, report);
      continue;
    }
    report.invalid("bad-economics",
                   "Utility " + showCount(n + 1) + " for " + list +
                       (name.empty() ? " has no name" : " is called " + name + " too") +
                       ". Give it a name of its own.",
                   {.field = ("economics." + path + "name").c_str()});
  }
}

}  // namespace

const Economics& pricesOf(const Case& column) {
  static const Economics usual;
  return column.economics ? *column.economics : usual;
}

void validatePrices(const Economics& prices, Report& report) {
  const auto& [costIndex, materialFactor, capitalCharge, hours, electricityPrice, carbonPrice,
               fuelCo2, electricityCo2, approach, heating, cooling] = prices;
  require(costIndex, {1, dearest}, "The cost index", "costIndex", report);
  require(materialFactor, {0.01, 100}, "The material factor", "materialFactor", report);
  require(capitalCharge, {0, 2, " a year"}, "The capital charge", "capitalCharge", report);
  require(hours, {1, 8784, " hours a year"}, "The running time", "hours", report);
  require(electricityPrice, {0, dearest, " $/GJ"}, "The price of electricity", "electricityPrice",
          report);
  require(carbonPrice, {0, dearest, " $/t"}, "The price of CO₂", "carbonPrice", report);
  require(fuelCo2, {0, 1e4, " kg/GJ"}, "The CO₂ of fuel", "fuelCo2", report);
  require(electricityCo2, {0, 1e4, " kg/GJ"}, "The CO₂ of electricity", "electricityCo2", report);
  require(approach, {0.5, 200, " K"}, "The approach", "approach", report);
  validateUtilities(heating, true, report);
  validateUtilities(cooling, false, report);
}

}  // namespace minreflux::costing
