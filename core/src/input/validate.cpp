#include "input/validate.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "input/conditions.hpp"
#include "input/ends.hpp"
#include "input/own_data.hpp"
#include "input/specs.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

void validateSizes(const Case& column, Report& report) {
  const std::size_t count = column.components.size();
  if (count < 2) {
    report.invalid("too-few-components", "A column needs at least 2 components. Add one.",
                   {.field = "components"});
  } else if (count > limits::components) {
    report.invalid("too-many-components",
                   "The case has " + showCount(count) + " components, and the limit is " +
                       showCount(limits::components) + ". Lump those of similar volatility.",
                   {.field = "components"});
  }
  if (column.streams.size() > limits::sideStreams + 2) {
    report.invalid("too-many-streams",
                   "The case has " + showCount(column.streams.size() - 2) +
                       " feeds and sidedraws, and the limit is " + showCount(limits::sideStreams) +
                       ". Combine or remove some.",
                   {.field = "streams"});
  }
  if (column.specs.size() > limits::specs) {
    report.invalid("too-many-specs",
                   "The case has " + showCount(column.specs.size()) + " specs, and the limit is " +
                       showCount(limits::specs) + ". Remove some.",
                   {.field = "specs"});
  }
}

template <typename Named>
void validateName(const std::vector<Named>& items, std::size_t index, const char* noun, Place place,
                  Report& report) {
  const std::string& name = items[index].name;
  place.field = "name";
  if (name.find_first_not_of(" \t\r\n") == std::string::npos) {
    report.invalid("no-name", std::string("Give ") + noun + " " + showCount(index + 1) + " a name.",
                   place);
  } else if (indexOfName(items, name) != index) {
    report.invalid("repeated-name",
                   std::string("Two ") + noun + "s are named " + name + ". Rename one.", place);
  }
}

void validateComponent(const Case& column, std::size_t i, bool withAlpha, Report& report) {
  validateName(column.components, i, "component", {.component = i}, report);
  const Component& component = column.components[i];
  if (withAlpha && !within(component.alpha, limits::smallestAlpha, limits::largestAlpha)) {
    report.invalid("bad-alpha",
                   "The relative volatility of " + component.name + " is " + show(component.alpha) +
                       ". Enter a positive α from " + show(limits::smallestAlpha) + " to " +
                       show(limits::largestAlpha) + "; a small one stands for no volatility.",
                   {.component = i, .field = "alpha"});
  }
  if (component.latentHeat && !within(*component.latentHeat, 1e-3, 1e3)) {
    report.invalid("bad-latent-heat",
                   "The latent heat of " + component.name + " is " + show(*component.latentHeat) +
                       ". Enter it in kJ/mol, from 0.001 to 1000.",
                   {.component = i, .field = "latentHeat"});
  }
}

void validateOrder(const Case& column, Report& report) {
  const auto& streams = column.streams;
  const auto has = [&](bool StreamRole::*role) {
    return std::any_of(streams.begin(), streams.end(),
                       [&](const Stream& stream) { return roleOf(stream.kind).*role; });
  };
  const Place all{.field = "streams"};
  if (!has(&StreamRole::top)) {
    report.invalid("no-distillate", "The column has no distillate. Add one as its first stream.",
                   all);
  }
  if (!has(&StreamRole::feed)) {
    report.invalid("no-feed", "The column has no feed. Add one between its products.", all);
  }
  if (!has(&StreamRole::bottom)) {
    report.invalid("no-bottoms", "The column has no bottoms. Add one as its last stream.", all);
  }
  for (std::size_t s = 0; s < streams.size(); ++s) {
    const bool strayTop = roleOf(streams[s].kind).top && s != 0;
    const bool strayBottom = roleOf(streams[s].kind).bottom && s + 1 != streams.size();
    if (!strayTop && !strayBottom) continue;
    report.invalid("stream-order",
                   "Streams run from top to bottom, so only the " +
                       std::string(strayTop ? "first is a distillate" : "last is the bottoms") +
                       ". Move " + streams[s].name + ", or make it a sidedraw.",
                   {.stream = s, .field = "kind"});
  }
}

void validateState(const Stream& stream, std::size_t s, Report& report) {
  const Place place{.stream = s, .field = "q"};
  const double largestQ = stream.coupled ? limits::largestCoupledQ : limits::largestQ;
  switch (stream.kind) {
    case StreamKind::feed:
      if (within(stream.q, -largestQ, largestQ)) return;
      report.invalid("bad-q",
                     "The q of " + stream.name + " is " + show(stream.q) +
                         ". Enter its liquid fraction: 1 for saturated liquid, 0 for saturated "
                         "vapor, and at most " +
                         show(largestQ) + " either way.",
                     place);
      return;
    case StreamKind::sidedraw:
      if (!within(stream.q, -largestQ, largestQ)) {
        report.invalid("bad-q",
                       "The q of " + stream.name + " is " + show(stream.q) +
                           ". A sidedraw is saturated: enter a q from 0 (vapor) to 1 (liquid).",
                       place);
      } else if (isTwoWayDraw(stream) && !stream.coupled) {
        report.warn("two-way-draw",
                    "The q of " + stream.name + " is " + show(stream.q) +
                        ", so it is taken as a thermal coupling: one phase leaves and the other "
                        "returns. For a plain sidedraw, enter a q from 0 (vapor) to 1 (liquid).",
                    place);
      }
      return;
    case StreamKind::distillate:
      if (within(stream.q, 0, 1) || stream.coupled) return;
      report.warn("q-ignored",
                  "The q of " + stream.name +
                      " is not used, and the condenser is total. For a partial one, enter a q from "
                      "0 (vapor) to 1 (liquid).",
                  place);
      return;
    case StreamKind::exchanger:
      if (stream.q == 1) return;
      report.warn("q-ignored",
                  "The q of " + stream.name + " is not used: an exchanger has no flow. Remove it.",
                  place);
      return;
    case StreamKind::bottoms:
      if (stream.q == 1) return;
      report.warn("q-ignored",
                  "The q of " + stream.name +
                      " is not used: the bottoms leave as saturated liquid. Use a sidedraw for a "
                      "vapor product.",
                  place);
  }
}

void validateCoupling(const Stream& stream, std::size_t s, Report& report) {
  if (!stream.coupled) return;
  const Place place{.stream = s, .field = "coupled"};
  if (isExchanger(stream.kind) || needsFlash(stream) || (isEnd(stream.kind) && stream.q != 1)) {
    report.invalid("bad-coupling",
                   stream.name +
                       (isExchanger(stream.kind) ? " is an exchanger"
                        : isEnd(stream.kind)     ? " has a q"
                                                 : " has a temperature or vapor fraction") +
                       ", and so cannot be a thermal coupling. Keep one of the two.",
                   place);
  } else if (isEnd(stream.kind)) {
    const bool top = roleOf(stream.kind).top;
    report.warn("coupled-end",
                stream.name + " is a thermal coupling, in place of the " +
                    (top ? "condenser. R is only the liquid that returns over the net flow, and no "
                           "reflux ratio"
                         : "reboiler. The boil-up is the vapor that returns") +
                    ". Go by the sections' vapor; there are no duties.",
                place);
  }
}

// In kPa. A feed or a flash may be at a higher pressure than a column.
constexpr double mostFlashPressure = 1e5;

void validatePressure(double pressure, const std::string& subject, double most, const Place& place,
                      Report& report) {
  if (within(pressure, 0.1, most)) return;
  report.invalid("bad-pressure",
                 subject + " is " + show(pressure) +
                     " kPa. Enter an absolute pressure from 0.1 to " + show(most) + " kPa.",
                 place);
}

void validateFeedConditions(const Stream& stream, std::size_t s, Report& report) {
  if (!stream.temperature && !stream.vaporFraction && !stream.pressure) return;
  const char* field = stream.temperature     ? "temperature"
                      : stream.vaporFraction ? "vaporFraction"
                                             : "pressure";
  const Place place{.stream = s, .field = field};
  const auto refuse = [&](const std::string& fault) {
    report.invalid("bad-feed-state", stream.name + fault, place);
  };
  if (roleOf(stream.kind).top && stream.temperature && !stream.vaporFraction && !stream.pressure)
    return validateTemperature(*stream.temperature, place, report);
  if (!isFeed(stream.kind)) {
    refuse(" has a temperature, vapor fraction or pressure, which only a feed takes. Remove it.");
  } else if (!needsFlash(stream)) {
    refuse(
        " has a pressure, but its q is for the column's own. Give its temperature or vapor "
        "fraction "
        "at that pressure, or remove the pressure.");
  } else if (stream.q != 1 || (stream.temperature && stream.vaporFraction)) {
    refuse(" has more than one of q, temperature and vapor fraction. Keep one.");
  } else if (stream.temperature) {
    validateTemperature(*stream.temperature, place, report);
  } else if (!within(stream.vaporFraction.value_or(0), 0, 1)) {
    refuse(" has a vapor fraction of " + show(stream.vaporFraction.value_or(0)) +
           ". Enter one from 0 to 1, or else a temperature or q.");
  }
  if (stream.pressure) {
    validatePressure(*stream.pressure, "The pressure of " + stream.name, mostFlashPressure,
                     {.stream = s, .field = "pressure"}, report);
  }
}

void validateHeat(const Stream& stream, std::size_t s, Report& report) {
  const Place place{.stream = s, .field = stream.duty ? "duty" : "vapor"};
  const auto refuse = [&](const std::string& fault) {
    report.invalid("bad-exchanger", stream.name + fault, place);
  };
  if (!isExchanger(stream.kind)) {
    if (stream.vapor || stream.duty)
      refuse(
          " has a vapor or duty, which only an exchanger takes. Remove it, or change the stream's "
          "kind.");
  } else if (stream.vapor.has_value() == stream.duty.has_value()) {
    refuse(
        " is an exchanger. Give either the vapor that it boils or its duty; negative condenses.");
  } else if (!std::isfinite(stream.vapor.value_or(0) + stream.duty.value_or(0))) {
    refuse(" needs a finite vapor or duty. Enter one.");
  } else if (std::any_of(stream.flows.begin(), stream.flows.end(),
                         [](auto flow) { return flow.value_or(0) != 0; })) {
    report.invalid("bad-exchanger",
                   stream.name + " is an exchanger, which has no flows. Remove them.",
                   {.stream = s, .field = "flows"});
  }
}

void validateFlows(const Case& column, std::size_t s, Report& report) {
  const Stream& stream = column.streams[s];
  const bool feed = isFeed(stream.kind);
  if (stream.flows.empty() && !feed) return;
  if (stream.flows.size() != column.components.size()) {
    report.invalid("flow-count",
                   stream.name + " has " + showCount(stream.flows.size()) + " flows for " +
                       showCount(column.components.size()) +
                       " components. Give one flow for each, in their order.",
                   {.stream = s, .field = "flows"});
    return;
  }
  for (std::size_t i = 0; i < stream.flows.size(); ++i) {
    const std::optional<double>& flow = stream.flows[i];
    if (flow ? within(*flow, 0, limits::largestFlow) : !feed) continue;
    const std::string subject = "The flow of " + column.components[i].name + " in " + stream.name;
    report.invalid("bad-flow",
                   flow ? subject + " is " + show(*flow) + ". Enter a flow from 0 to " +
                              show(limits::largestFlow) + "."
                        : subject + " is missing. Only products have free flows; enter 0 for none.",
                   {.stream = s, .component = i});
  }
}

bool isComposition(const Case& column, const PerComponent& x) {
  return x.size() == column.components.size() && std::abs(sum(x) - 1) < 1e-3 &&
         std::none_of(x.begin(), x.end(), [](double fraction) { return fraction < 0; });
}

void validateAll(const Case& column, bool withAlpha, Report& report) {
  validateSizes(column, report);
  if (!report.ok()) return;
  for (std::size_t i = 0; i < column.components.size(); ++i)
    validateComponent(column, i, withAlpha, report);
  validateOwnData(column, report);
  validateOrder(column, report);
  for (std::size_t s = 0; s < column.streams.size(); ++s) {
    validateName(column.streams, s, "stream", {.stream = s}, report);
    validateState(column.streams[s], s, report);
    validateFeedConditions(column.streams[s], s, report);
    validateHeat(column.streams[s], s, report);
    validateCoupling(column.streams[s], s, report);
    validateFlows(column, s, report);
  }
  if (report.ok()) validateEnds(column, report);
  for (std::size_t n = 0; n < column.specs.size(); ++n) validateSpec(column, n, report);
  if (column.molPerSecond && !within(*column.molPerSecond, 1e-30, 1e30)) {
    report.invalid("bad-flow-unit", "Give the size of the flow unit as a positive number of mol/s.",
                   {.field = "flowUnit"});
  }
}

}  // namespace

void validate(const Case& column, Report& report) { validateAll(column, true, report); }

void validateBesidesAlpha(const Case& column, Report& report) {
  validateAll(column, false, report);
}

void validatePressures(const Case& column, Report& report) {
  validatePressure(topPressure(column), "The pressure", mostColumnPressure, {.field = "pressure"},
                   report);
  if (!column.bottomPressure || !report.ok()) return;
  const Place place{.field = "bottomPressure"};
  validatePressure(*column.bottomPressure, "The bottom pressure", mostColumnPressure, place,
                   report);
  if (*column.bottomPressure >= topPressure(column) || !report.ok()) return;
  report.invalid("bad-pressure",
                 "The bottom pressure, " + show(*column.bottomPressure) + " kPa, is below the " +
                     show(topPressure(column)) +
                     " kPa at the top. Enter the reboiler's absolute pressure, not the drop.",
                 place);
}

void validateTemperature(double kelvin, const Place& place, Report& report) {
  if (within(kelvin, 20, 1500)) return;
  report.invalid("bad-temperature",
                 "The temperature is " + show(kelvin) + " K. Enter one from 20 to 1500 K.", place);
}

void validateUncoupled(const Case& column, Report& report) {
  for (std::size_t s = 0; s < column.streams.size() && report.ok(); ++s) {
    const Stream& stream = column.streams[s];
    if (!isCoupledEnd(stream) && !isTwoWayDraw(stream)) continue;
    report.invalid(
        "coupled",
        stream.name +
            " is a thermal coupling, and stages cannot be counted without the stream that "
            "returns through it. " +
            (isEnd(stream.kind) ? "Give it a condenser or reboiler." : "Give it a q from 0 to 1."),
        {.stream = s, .field = isEnd(stream.kind) ? "coupled" : "q"});
  }
}

void validateReflux(double reflux, Report& report) {
  if (within(reflux, 0, limits::largestReflux)) return;
  report.invalid("bad-reflux",
                 "The reflux ratio is " + show(reflux) + ". Enter one from 0 to " +
                     show(limits::largestReflux) + ".",
                 {.field = "reflux"});
}

void validateMixture(const Case& column, Report& report) {
  if (column.components.size() <= limits::components) return validateOwnData(column, report);
  report.invalid("too-many-components",
                 "Give at most " + showCount(limits::components) + " components.",
                 {.field = "components"});
}

void validateFlash(const Case& column, const FlashConditions& given, Report& report) {
  validateMixture(column, report);
  const PerComponent& fractions = given.fractions;
  if (!isComposition(column, fractions)) {
    report.invalid("bad-fractions",
                   "There are " + showCount(fractions.size()) + " fractions, with a sum of " +
                       show(sum(fractions)) + ", for " + showCount(column.components.size()) +
                       " components. Give each a mole fraction of 0 or more, with a sum of 1.",
                   {.field = "fractions"});
  }
  const std::array stated{given.temperature, given.pressure, given.vaporFraction};
  if (std::count(stated.begin(), stated.end(), std::nullopt) != 1) {
    report.invalid("bad-flash", "Give exactly two of temperature, pressure and vaporFraction.",
                   {.field = given.temperature && !given.pressure ? "pressure" : "temperature"});
  }
  if (given.temperature) validateTemperature(*given.temperature, {.field = "temperature"}, report);
  if (given.pressure)
    validatePressure(*given.pressure, "The pressure", mostFlashPressure, {.field = "pressure"},
                     report);
  if (!within(given.vaporFraction.value_or(0), 0, 1)) {
    report.invalid(
        "bad-flash",
        "The vapor fraction is " + show(*given.vaporFraction) + ". Enter one from 0 to 1.",
        {.field = "vaporFraction"});
  }
}

bool validateLiquids(const Case& column, const std::vector<std::vector<double>>& liquids,
                     Report& report) {
  const auto isLiquid = [&](const PerComponent& x) { return isComposition(column, x); };
  if (std::all_of(liquids.begin(), liquids.end(), isLiquid)) return true;
  report.invalid("bad-liquid",
                 "A liquid is not one of this case. Give a mole fraction for each component, "
                 "with a sum of 1.",
                 {.field = "liquids"});
  return false;
}

}  // namespace minreflux
