// Between the bubble and dew points, q is the liquid fraction. Outside them it is
// (H_dew − h) / (H_dew − h_bubble). A gas or an oil that lacks those points has a q from 0 to 1.
#include "properties/feed_state.hpp"

#include "input/conditions.hpp"
#include "properties/flash.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

// A bubble point this far below where a tenth has boiled is the work of a little gas. In K.
constexpr double suspectChill = 40;

class Saturation {
 public:
  Saturation(const PropertyModel& model, const std::vector<double>& z, double pressure)
      : model_(model),
        z_(z),
        pressure_(pressure),
        bubble_(boilingLiquid(model, z, pressure)),
        dew_(flashAtQ(model, z, pressure, 0)) {}

  [[nodiscard]] bool exists() const { return bubble_ && dew_; }
  [[nodiscard]] const Flash& bubble() const { return bubble_.value(); }

  [[nodiscard]] FeedState atQ(double q) const {
    const Flash& dew = dew_.value();
    const FeedState inLine{q, dew.enthalpy - q * (dew.enthalpy - bubble().enthalpy)};
    if (q < 0 || q > 1) return inLine;
    const auto flash = q == 1 ? bubble_ : q == 0 ? dew_ : flashAtQ(model_, z_, pressure_, q);
    // A gas that does not dissolve leaves a gap just short of 1.
    if (!flash) return {q, bubble().enthalpy, bubble().kelvin};
    return {q, flash->enthalpy, flash->kelvin};
  }

  [[nodiscard]] double qAt(double enthalpy) const {
    const double dew = dew_.value().enthalpy;
    const double inLine = (dew - enthalpy) / (dew - bubble().enthalpy);
    if (inLine <= 0 || inLine >= 1) return inLine;
    return whereRising([&](double q) { return enthalpy - atQ(q).enthalpy; }, 0, 1, 30);
  }

 private:
  const PropertyModel& model_;
  const std::vector<double>& z_;
  double pressure_;
  std::optional<Flash> bubble_;
  std::optional<Flash> dew_;
};

void warnOfGas(const Stream& stream, std::size_t s, const Saturation& saturation, Report& report) {
  const Flash& bubble = saturation.bubble();
  const Place place{.stream = s, .field = "q"};
  if (bubble.gas > 0) {
    report.warn("gas-in-feed",
                stream.name + " holds " + show(100 * bubble.gas, 2) +
                    "% of gas that will not dissolve, so its q is counted from where the rest "
                    "boils, at " +
                    showTemperature(bubble.kelvin) + ". Give its temperature if you know it.",
                place);
  } else if (bubble.kelvin + suspectChill < saturation.atQ(0.9).temperature.value_or(0)) {
    report.warn("gas-in-feed",
                "Its lightest component keeps " + stream.name + " from being all liquid above " +
                    showTemperature(bubble.kelvin) +
                    ". If it is not that cold, give its temperature or a lower q.",
                place);
  }
}

}  // namespace

PerComponent flowsOf(const Stream& feed) {
  PerComponent flows;
  flows.reserve(feed.flows.size());
  for (const std::optional<double>& flow : feed.flows) flows.push_back(flow.value_or(0));
  return flows;
}

std::optional<FeedState> stateOfFeed(const Case& column, std::size_t s, const Fluid& fluid,
                                     Report& report) {
  const Stream& stream = column.streams[s];
  const PropertyModel& model = *fluid.properties;
  const std::vector<double> z = fluid.fractionsIn(flowsOf(stream));
  const Saturation inColumn(model, z, meanPressure(column));
  const double q = stream.vaporFraction ? 1 - *stream.vaporFraction : stream.q;
  if (!stream.temperature && !stream.pressure) {
    if (inColumn.exists()) {
      if (q > 0.99) warnOfGas(stream, s, inColumn, report);
      return inColumn.atQ(q);
    }
    const auto flash =
        q >= 0 && q <= 1 ? flashAtQ(model, z, meanPressure(column), q) : std::nullopt;
    if (flash) return FeedState{q, flash->enthalpy, flash->kelvin};
    report.invalid("near-critical",
                   "At " + show(meanPressure(column)) + " kPa, " + stream.name +
                       " is too near its critical point, or past it, to have a q. Lower the "
                       "pressure; or, for a gas or an absorber's oil, give its temperature.",
                   {.field = "pressure"});
    return std::nullopt;
  }

  const double pressure = stream.pressure.value_or(meanPressure(column));
  FeedState state{.temperature = stream.temperature};
  if (stream.temperature) {
    state.enthalpy = flashAt(model, z, *stream.temperature, pressure).enthalpy;
  } else if (const Saturation upstream(model, z, pressure); upstream.exists()) {
    state = upstream.atQ(q);
  } else {
    report.invalid("near-critical",
                   "At its own " + show(pressure) + " kPa, " + stream.name +
                       " is too near its critical point, or past it, to have a vapor fraction. "
                       "Give its temperature.",
                   {.stream = s, .field = "vaporFraction"});
    return std::nullopt;
  }
  state.q = inColumn.exists() ? inColumn.qAt(state.enthalpy)
                              : flashAtEnthalpy(model, z, state.enthalpy, meanPressure(column)).q;
  return state;
}

std::vector<double> vaporOfFeed(const PropertyModel& model, std::vector<double> z,
                                const FeedState& state, double pressure) {
  if (state.q <= 0) return z;
  if (state.q >= 1) return std::vector<double>(z.size());
  std::optional<Flash> flash = flashAtQ(model, z, pressure, state.q);
  if (!flash) flash = flashAtEnthalpy(model, z, state.enthalpy, pressure);
  for (double& fraction : flash->vapor) fraction *= 1 - flash->q;
  return flash->vapor;
}

void giveHeatOf(const Mixture& mixture, const std::vector<std::size_t>& feeds, Stream& mixed) {
  const Case& column = mixture.column();
  if (!mixture.isReal()) return;
  Outcome outcome;
  Report ignored(column, outcome);
  const PerComponent flows = flowsOf(mixed);
  const std::optional<Fluid> fluid = mixture.fluidOf(flows, "", ignored);
  double enthalpy = 0;
  for (const std::size_t s : feeds) {
    const auto state = fluid ? stateOfFeed(column, s, *fluid, ignored) : std::nullopt;
    if (!state) return;
    enthalpy += state->enthalpy * sum(flowsOf(column.streams[s])) / sum(flows);
  }
  const PropertyModel& model = *fluid.value().properties;
  const std::vector<double> z = fluid.value().fractionsIn(flows);
  const Saturation saturation(model, z, meanPressure(column));
  const bool byQ = saturation.exists() && saturation.bubble().gas == 0;
  mixed.q = byQ ? saturation.qAt(enthalpy) : 1;
  if (!byQ) mixed.temperature = flashAtEnthalpy(model, z, enthalpy, meanPressure(column)).kelvin;
}

void flashFeeds(const Mixture& mixture, Case& column, Report& report) {
  for (std::size_t s = 0; s < column.streams.size(); ++s) {
    Stream& stream = column.streams[s];
    if (!needsFlash(stream)) continue;
    const PerComponent flows = flowsOf(stream);
    if (stream.vaporFraction && !stream.pressure) {
      stream.q = 1 - *stream.vaporFraction;
    } else if (sum(flows) > 0) {
      const auto fluid = mixture.fluidOf(flows, "give the q of " + stream.name, report);
      const auto state = fluid ? stateOfFeed(column, s, *fluid, report) : std::nullopt;
      if (state) stream.q = state->q;
    }
    stream.temperature = stream.vaporFraction = stream.pressure = std::nullopt;
  }
}

void fillInLatentHeats(const Mixture& mixture, Case& column) {
  for (std::size_t i = 0; i < mixture.size(); ++i) {
    const std::optional<Species>& compound = mixture.compound(i);
    std::optional<double>& heat = column.components[i].latentHeat;
    if (compound && !heat)
      heat = compound->latentHeatUnder(topPressure(column)).value_or(compound->latentHeat);
  }
}

void reportNearCritical(const std::string& subject, double pressure, Report& report) {
  report.invalid("near-critical",
                 subject + " is too near its critical point at " + show(pressure) +
                     " kPa, or past it: liquid and vapor become the same, and nothing can be "
                     "distilled. Lower the pressure.",
                 {.field = "pressure"});
}

}  // namespace minreflux
