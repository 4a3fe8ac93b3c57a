// The pressure is surveyed at one multiple. Its best few places then each get their own cheapest
// reflux, since a dearer utility wants less of it.
#include <algorithm>
#include <cmath>
#include <utility>

#include "costing/cheapest.hpp"
#include "costing/pressure_survey.hpp"
#include "costing/prices.hpp"
#include "input/conditions.hpp"
#include "staging/questions.hpp"
#include "staging/stage_request.hpp"

namespace minreflux::costing {
namespace {

// Designs nearer the minimum take long, and a survey does not need them.
constexpr double leastSurveyed = 1.07;
// What a place's own reflux may gain on another's.
constexpr double worthSearching = 1.03;
constexpr std::size_t mostFinalists = 3;
// The given pressure stays unless another costs less than this share of it.
constexpr double worthMoving = 0.997;
constexpr double usualSteps = 30;    // for the progress
constexpr double stepsOfSearch = 5;  // a search of the reflux, against one design of the survey
constexpr std::size_t curveStride = 4;
// An estimate this many places from a change of utility, or from the last column, is at it.
constexpr std::size_t placesBeside = 3;

// An α from the table was that of the given pressure, and would put the shortcut off.
Case movedTo(const Case& column, double pressure) {
  Case moved = atPressure(column, pressure);
  for (Component& component : moved.components) {
    if (component.alphaFromTable) component.alpha = 0;
  }
  return moved;
}

std::optional<Plant> designedPlant(const Case& column, double multiple,
                                   const CheapestOptions& options, double seconds) {
  const Request request(column, {seconds}, Alphas::ifPapersIsQuick);
  if (!request.completion.ok()) return std::nullopt;
  CostedDesign design;
  Report report(column, design);
  const CaseSearch search(request, options.trace, report);
  if (report.ok()) designColumn(search, multiple, 0, design, report);
  if (report.ok())
    sizeColumn(request.mixture, design.profile, options.trays, nullptr, design.size, report);
  return report.ok() ? plantOf(request.mixture, design, design.size, report) : std::nullopt;
}

std::string serviceOf(const Case& column, const Load& load, const Utility& utility) {
  if (load.site == Site::side) return utility.name + " serves " + column.streams[load.stream].name;
  return utility.name + (load.site == Site::top ? " condenses the top" : " boils the bottoms");
}

std::string reasonFor(const Case& column, const PressureSurvey& survey, std::size_t place) {
  const std::vector<Estimate>& all = survey.estimates();
  const Estimate& best = all[place];
  std::vector<std::string> services;
  for (std::size_t n = 0; n < best.utilities.size(); ++n)
    services.push_back(serviceOf(column, survey.loads()[n], *best.utilities[n]));
  for (std::size_t away = 1; away <= placesBeside; ++away) {
    for (const bool below : {true, false}) {
      const std::string end = below ? "the lowest" : "the highest";
      const std::size_t other = below ? place - away : place + away;
      if (other >= all.size())
        return end + (below ? " that was searched" : " that keeps clear of the critical point");
      if (!all[other].hasPlant()) return end + " at which a column was found";
      for (std::size_t n = 0; n < services.size(); ++n) {
        if (all[other].utilities[n] != best.utilities[n]) return end + " at which " + services[n];
      }
      if (below && all[other].pressure < deepVacuum && best.pressure >= deepVacuum)
        return end + " at which the vacuum needs no thicker wall";
    }
  }
  return "the bottom of a shallow dip, where " + showList(services);
}

// Every few estimates, and both sides of each jump.
std::vector<Cheapest::AtPressure> curveOf(const std::vector<Estimate>& all) {
  std::vector<Cheapest::AtPressure> curve;
  for (std::size_t n = 0; n < all.size(); ++n) {
    const auto differs = [&](std::size_t other) {
      return other >= all.size() || !all[other].goesOnTo(all[n]);
    };
    if (n % curveStride == 0 || differs(n - 1) || differs(n + 1) || all[n].pressure == atmosphere)
      curve.push_back({all[n].pressure, all[n].total});
  }
  return curve;
}

void tellOfNoVacuum(const Case& column, const std::vector<Estimate>& all, const Estimate& best,
                    const Cheapest& found, Report& report) {
  const Estimate* open = nullptr;
  for (const Estimate& other : all) {
    if (other.pressure >= atmosphere && other.total &&
        (open == nullptr || other.total < open->total))
      open = &other;
  }
  if (open == nullptr || !(best.total > 0)) return;
  // The given pressure has had its own search, whose saving is told beside this.
  const double ratio = open->pressure == topPressure(column) && found.costAsGiven
                           ? *found.costAsGiven / found.cost.totalAnnualCost
                           : *open->total / *best.total;
  const double percent = std::max(1.0, std::round(100 * (ratio - 1)));
  report.warn("without-vacuum", "The best pressure without a vacuum, " + show(open->pressure, 4) +
                                    " kPa, costs about " + show(percent) + "% more.");
}

// The case gives a feed's state in the column, so another pressure is another feed.
void warnOfFeeds(const Case& column, const std::vector<StreamState>& asGiven, const Cheapest& best,
                 Report& report) {
  for (std::size_t s = 0; s < column.streams.size() && best.pressure != topPressure(column); ++s) {
    const Stream& stream = column.streams[s];
    if (!isFeed(stream.kind)) continue;
    std::optional<double> before;
    if (!asGiven.empty()) before = asGiven[s].temperature;
    const auto now = best.streamStates[s].temperature;
    if (!stream.pressure && !stream.temperature) {
      report.warn("feed-follows",
                  stream.name + " is as much boiled as before, and so " +
                      (before && now ? "arrives at " + showTemperature(*now) + ", not " +
                                           showTemperature(*before)
                                     : "has another temperature") +
                      ". Heating or cooling it is not counted. To hold it as it is, give it a "
                      "temperature and a pressure of its own.");
    } else if (best.pressure > stream.pressure.value_or(topPressure(column))) {
      report.warn("feed-follows", "Bringing " + stream.name +
                                      " up to this pressure takes a pump or a compressor, which is "
                                      "not counted.");
    } else if (!stream.pressure && best.streamStates[s].q < 1) {
      report.warn("feed-follows",
                  stream.name +
                      " keeps its temperature, and the heat that boils more of it "
                      "here is not counted. To hold it as it is, give it a pressure "
                      "of its own.");
    }
  }
}

void warnOfGas(const Case& column, const Cheapest& best, Report& report) {
  if (best.streamStates.front().q == 1 || best.pressure >= topPressure(column)) return;
  report.warn("gas-product", "Gas leaves in " + column.streams.front().name +
                                 ". Compressing it back to " + show(topPressure(column)) +
                                 " kPa is not counted, and can cost more than all that is saved.");
}

}  // namespace

Cheapest cheapestPressure(const Case& column, const CheapestOptions& options,
                          const Effort& effort) {
  if (!Ends(column).setTotals()) {
    Cheapest refusal;
    Report(column, refusal)
        .invalid("nothing-to-choose",
                 "With no condenser and no reboiler, the pressure is chosen by the cost of "
                 "compressing the gas, which is not counted. Keep the given pressure.",
                 {.field = "pressure"});
    return refusal;
  }
  const Deadline deadline(effort, stagewiseSeconds);
  double steps = 0;
  const auto searchAt = [&](const Case& variant) {
    const auto onProgress = [&](double done) {
      deadline.progress(std::min(0.98, (steps + stepsOfSearch * done) / usualSteps));
    };
    Cheapest found = cheapestReflux(variant, options, {deadline.secondsLeft() / 2, onProgress});
    steps += stepsOfSearch;
    return found;
  };
  Cheapest best = searchAt(column);
  // Any other fault of the input holds at every pressure.
  if (best.status == Status::invalid && !hasCode(best.diagnostics, "near-critical") &&
      !hasCode(best.diagnostics, "two-liquids"))
    return best;

  const double multiple = best.ok() ? std::max(best.multiple, leastSurveyed) : leastSurveyed;
  bool hurried = hasCode(best.diagnostics, "time-limit");
  PressureSurvey survey(pricesOf(column), [&](double pressure) {
    deadline.progress(std::min(0.98, ++steps / usualSteps));
    // A pressure that has no column may take long to show it.
    const Deadline share({deadline.secondsLeft() / 8}, 0);
    auto plant = designedPlant(movedTo(column, pressure), multiple, options, share.seconds());
    hurried = hurried || share.passed();
    return plant;
  });
  survey.run(topPressure(column));

  const std::vector<Estimate>& all = survey.estimates();
  const auto asGiven = best.ok() ? std::optional(best.cost.totalAnnualCost) : std::nullopt;
  const std::vector<StreamState> statesAsGiven = best.streamStates;
  auto chosen = std::find_if(all.begin(), all.end(), [&](const Estimate& it) {
    return it.pressure == topPressure(column);
  });
  double toBeat = worthMoving * asGiven.value_or(infinity);
  std::vector<std::size_t> finalists = survey.contenders(worthSearching);
  finalists.resize(std::min(finalists.size(), mostFinalists));
  for (const std::size_t place : finalists) {
    if (all[place].pressure == topPressure(column)) continue;
    Cheapest found = searchAt(movedTo(column, all[place].pressure));
    hurried = hurried || hasCode(found.diagnostics, "time-limit");
    if (!found.ok() || found.cost.totalAnnualCost >= toBeat) continue;
    toBeat = found.cost.totalAnnualCost;
    best = std::move(found);
    chosen = all.begin() + indexOf(place);
  }

  Report report(column, best);
  if (hurried) {
    report.warn("unproved",
                "Some pressures were passed over for lack of time, and one of those "
                "may be cheaper. Allow more time.");
  } else if (!best.ok()) {
    report.warn("no-pressure", "No other pressure gave a column with a cost either.");
  }
  if (!best.ok()) return best;
  best.pressure = chosen->pressure;
  best.bottomPressure = atPressure(column, chosen->pressure).bottomPressure;
  best.reason = chosen->pressure == topPressure(column)
                    ? "the given one, since no other is clearly cheaper"
                    : reasonFor(column, survey, static_cast<std::size_t>(chosen - all.begin()));
  best.costAsGiven = asGiven;
  best.pressureCurve = curveOf(all);
  if (hasCode(best.diagnostics, "vacuum")) tellOfNoVacuum(column, all, *chosen, best, report);
  warnOfFeeds(column, statesAsGiven, best, report);
  warnOfGas(column, best, report);
  return best;
}

}  // namespace minreflux::costing
