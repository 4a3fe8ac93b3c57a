#include "costing/appraisal.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "costing/annual_cost.hpp"
#include "costing/equipment.hpp"
#include "costing/prices.hpp"
#include "input/ends.hpp"
#include "staging/questions.hpp"
#include "support/numbers.hpp"

namespace minreflux::costing {
namespace {

// Past either, wind and not pressure may set the wall.
constexpr double tallest = 60;  // m
constexpr double slenderest = 30;
constexpr double vacuumBelow = 100;      // kPa, since 1 bar is often meant for the open air
constexpr double brittleBelow = 244.15;  // K, for carbon steel

// To two digits, and without an exponent.
std::string roughly(double value) { return show(std::stod(show(value, 2)), 12); }

void reportUnserved(const Case& column, const Load& load, Report& report) {
  const Economics& prices = pricesOf(column);
  const bool heats = load.heats;
  const std::string site = load.site == Site::side  ? column.streams[load.stream].name
                           : load.site == Site::top ? "the condenser"
                                                    : "the reboiler";
  const double needed = load.kelvin + (heats ? prices.approach : -prices.approach);
  report.infeasible(
      "no-utility",
      std::string("No utility ") + (heats ? "heats " : "cools ") + site + ", at " +
          showTemperature(load.kelvin) + ". With an approach of " + show(prices.approach) +
          " K it needs a supply of " + showTemperature(needed) + (heats ? " or more" : " or less") +
          ". Add one to the prices, or " + (heats ? "lower" : "raise") + " the pressure.",
      {.field = heats ? "economics.heating" : "economics.cooling"});
}

std::string nameOf(const Case& column, const CostPart& part) {
  if (part.stream) return column.streams[*part.stream].name;
  switch (part.kind) {
    case Equipment::shell:
      return "the shell";
    case Equipment::trays:
      return "the trays";
    case Equipment::condenser:
      return "the condenser";
    case Equipment::reboiler:
      return part.utility ? "the reboiler" : "the heat pump's reboiler";
    case Equipment::furnace:
      return "the furnace";
    case Equipment::compressor:
      break;
  }
  return "the compressor";
}

void warnOfSizes(const Case& column, const Plant& plant, const Appraisal& found, Report& report) {
  std::vector<const CostPart*> parts = eachOf(found.cost.parts);
  if (const auto& pump = found.heatPump)
    parts.insert(parts.end(), {&*pump->parts.compressor, &*pump->parts.pumpReboiler});
  std::vector<std::string> outside;
  for (const CostPart* part : parts) {
    const Correlation& it = correlationOf(part->kind);
    const double size = part->kind == Equipment::trays ? plant.diameter : part->size;
    if (within(size, it.least, it.most)) continue;
    outside.push_back(nameOf(column, *part) + " (" + roughly(size) + it.unit +
                      (size < it.least ? ", under " + show(it.least) : ", over " + show(it.most)) +
                      ")");
  }
  if (outside.empty()) return;
  report.warn("cost-range",
              "The capital is less sure for sizes that its correlations do not cover: " +
                  showList(outside) + ".");
}

void warnOfOmissions(const Case& column, const Plant& plant, Report& report) {
  const Economics& prices = pricesOf(column);
  if (const auto free = Ends(column).freeFeed) {
    report.warn("free-feed-cost", "The cost of " + column.streams[*free].name +
                                      " is not counted: neither buying it, nor recovering it.");
  }
  if (plant.topPressure < vacuumBelow) {
    report.warn("vacuum", "At " + show(plant.topPressure) +
                              " kPa the column is under vacuum, and neither the equipment that "
                              "holds it nor its power is counted.");
  }
  if (plant.height > std::min(tallest, slenderest * plant.diameter)) {
    report.warn("tall-column",
                "At " + roughly(plant.height) + " m and " + roughly(plant.height / plant.diameter) +
                    " diameters, this column needs a thicker wall for wind, or several shells. "
                    "That is not counted, and would make more reflux the cheaper.");
  }
  if (plant.coldest < brittleBelow && prices.materialFactor <= 1) {
    report.warn("cold-steel",
                "At " + showTemperature(plant.coldest) +
                    ", carbon steel is brittle. Raise the material factor for a steel that is not.",
                {.field = "economics.materialFactor"});
  }
  for (const Load& load : plant.loads) {
    const Utility* utility = utilityFor(load, prices);
    if (utility->fuel || utility->power) continue;
    Outcome note;
    Report(column, note)
        .warn("no-co2", "The CO₂ of " + utility->name +
                            " is not counted. Give the fuel or the power that it takes, or 0.");
    report.adoptNew(note);
  }
}

}  // namespace

Appraisal appraise(const Mixture& mixture, const Simulation& run, const RoughSize& size) {
  const Case& column = mixture.column();
  const Economics& prices = pricesOf(column);
  Appraisal found;
  Report report(column, found);
  const std::optional<Plant> plant = plantOf(mixture, run, size, report);
  if (!plant) return found;
  if (const Load* unserved = unservedIn(*plant, prices)) {
    reportUnserved(column, *unserved, report);
    return found;
  }
  found.cost = costOf(*plant, prices);
  found.heatPump = heatPumpFor(*plant, found.cost, prices);
  warnOfOmissions(column, *plant, report);
  warnOfSizes(column, *plant, found, report);
  return found;
}

void appraise(const Mixture& mixture, const Trays& trays, CostedDesign& design, Report& report) {
  if (report.ok()) sizeColumn(mixture, design.profile, trays, nullptr, design.size, report);
  if (!report.ok()) return;
  Appraisal found = appraise(mixture, design, design.size);
  report.adopt(found);
  design.cost = std::move(found.cost);
  design.heatPump = std::move(found.heatPump);
}

}  // namespace minreflux::costing
