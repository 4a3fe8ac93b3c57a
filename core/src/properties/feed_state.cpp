// Between the bubble and dew points, q is the liquid fraction. Outside them it is
// (H_dew − h) / (H_dew − h_bubble).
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
  if (!inColumn.exists()) {
    reportNearCritical(stream.name, meanPressure(column), report);
    return std::nullopt;
  }
  const double q = stream.vaporFraction ? 1 - *stream.vaporFraction : stream.q;
  if (!stream.temperature && !stream.pressure) {
    if (q > 0.99) warnOfGas(stream, s, inColumn, report);
    return inColumn.atQ(q);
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
  state.q = inColumn.qAt(state.enthalpy);
  return state;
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
