#include "properties/volatility.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "input/conditions.hpp"
#include "input/ends.hpp"
#include "properties/feed_state.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

constexpr double largestSpread = 1.3;
constexpr double largestLnAlpha = 27;

// Another model, with each K times a factor of its own.
class Scaled final : public PropertyModel {
 public:
  Scaled(std::shared_ptr<const PropertyModel> model, std::vector<double> lnScales)
      : PropertyModel(model->width()), model_(std::move(model)), lnScales_(std::move(lnScales)) {}

  void evaluate(Phase phase, const double* x, double kelvin, double pressure,
                PhaseState& state) const override {
    model_->evaluate(phase, x, kelvin, pressure, state);
    for (std::size_t i = 0; i < width() && phase == Phase::liquid; ++i)
      state.lnPhi[i] += lnScales_[i];
  }

  [[nodiscard]] double roughLnK(std::size_t i, double kelvin, double pressure) const override {
    return model_->roughLnK(i, kelvin, pressure) + lnScales_[i];
  }

 private:
  std::shared_ptr<const PropertyModel> model_;
  std::vector<double> lnScales_;
};

// With neither exchanger a column stays near its feeds' temperature, while half of a feed that is
// mostly gas would condense only in deep cold.
std::optional<Flash> atFeedTemperature(const Case& column, const PropertyModel& model,
                                       const std::vector<double>& z, double pressure) {
  std::vector<double> stated;
  for (const Stream& stream : column.streams) {
    if (isFeed(stream.kind) && stream.temperature.value_or(0) > 0)
      stated.push_back(stream.temperature.value_or(0));
  }
  if (Ends(column).setTotals() || stated.empty()) return std::nullopt;
  Flash flash = flashAt(model, z, sum(stated) / static_cast<double>(stated.size()), pressure);
  return flash.converged && flash.distinct ? std::optional(std::move(flash)) : std::nullopt;
}

}  // namespace

std::optional<std::size_t> chooseReference(const Case& column, const Mixture& mixture) {
  std::optional<std::size_t> best;
  const auto rank = [&](std::size_t i) {
    const Component& component = column.components[i];
    const int kind = component.alpha == 1 ? 2 : component.alphaFromTable ? 0 : 1;
    return std::pair{kind, mixture.compound(i)->boilingPoint};
  };
  for (std::size_t i = 0; i < mixture.size(); ++i) {
    if (mixture.compound(i) && (!best || rank(i) > rank(*best))) best = i;
  }
  return best;
}

double alphaOf(double lnRatio) {
  return std::exp(std::clamp(lnRatio, -largestLnAlpha, largestLnAlpha));
}

VolatilityFinder::VolatilityFinder(const Case& column, const Mixture& mixture, Volatilities& result,
                                   Report& report)
    : column_(column),
      result_(result),
      report_(report),
      mixture_(mixture),
      standIns_(mixture.withStandIn(result.reference)) {
  const Component& reference = column_.components[result.reference];
  referenceAlpha_ = reference.alphaFromTable ? 1 : reference.alpha;
  for (std::size_t i = 0; i < mixture.size(); ++i) {
    lnScales_.push_back(
        mixture.compound(i) ? 0 : std::log(column_.components[i].alpha / referenceAlpha_));
  }
}

void VolatilityFinder::setTemperature(double kelvin) {
  const End end = byVaporPressure(kelvin, topPressure(column_));
  write(end, end);
}

bool VolatilityFinder::setEndsFromFeed() {
  PerComponent feed = mixedFeed(column_);
  if (sum(feed) == 0) feed.assign(feed.size(), 1);
  fluid_ = standIns_.fluidOf(feed, "type each α", report_);
  if (!fluid_) return false;
  result_.model = fluid_->model->id;
  std::vector<double> lnScales;
  for (const std::size_t i : fluid_->components) lnScales.push_back(lnScales_[i]);
  fluid_->properties = std::make_shared<Scaled>(fluid_->properties, std::move(lnScales));

  const double pressure = meanPressure(column_);
  const std::vector<double> z = fluid_->fractionsIn(feed);
  auto flash = atFeedTemperature(column_, *fluid_->properties, z, pressure);
  if (!flash) flash = halfBoiled(*fluid_->properties, z, pressure);
  if (!flash) {
    reportNearCritical("The feed", pressure, report_);
    return false;
  }
  write(endAt(*flash, pressure), endAt(*flash, pressure));
  return true;
}

bool VolatilityFinder::setEnds(const PerComponent& distillate, const PerComponent& bottoms) {
  const Fluid& fluid = fluid_.value();
  const double above = topPressure(column_);
  const double below = bottomPressure(column_);
  const auto top = flashAtQ(*fluid.properties, fluid.fractionsIn(distillate), above, 0);
  const auto bottom = boilingLiquid(*fluid.properties, fluid.fractionsIn(bottoms), below);
  if (top && bottom) {
    write(endAt(*top, above), endAt(*bottom, below));
  } else {
    const Stream& product = top ? column_.streams.back() : column_.streams.front();
    reportNearCritical(product.name, top ? below : above, report_);
  }
  return top && bottom;
}

VolatilityFinder::End VolatilityFinder::byVaporPressure(double kelvin, double pressure) const {
  End end{kelvin, lnScales_};
  for (std::size_t i = 0; i < standIns_.size(); ++i) {
    end.lnK[i] += standIns_.compound(i)->lnVaporPressure(kelvin) - std::log(pressure);
  }
  return end;
}

VolatilityFinder::End VolatilityFinder::endAt(const Flash& flash, double pressure) const {
  End end = byVaporPressure(flash.kelvin, pressure);
  for (std::size_t n = 0; n < flash.lnK.size(); ++n)
    end.lnK[fluid_.value().components[n]] = flash.lnK[n];
  return end;
}

void VolatilityFinder::write(const End& top, const End& bottom) {
  result_.topTemperature = top.kelvin;
  result_.bottomTemperature = bottom.kelvin;
  for (std::size_t i = 0; i < result_.components.size(); ++i) {
    Volatilities::Entry& entry = result_.components[i];
    if (!mixture_.compound(i)) continue;
    const auto alphaAt = [&](const End& end) {
      return referenceAlpha_ * alphaOf(end.lnK[i] - end.lnK[result_.reference]);
    };
    entry.top = alphaAt(top);
    entry.bottom = alphaAt(bottom);
    if (column_.components[i].alphaFromTable)
      entry.alpha = std::sqrt(alphaAt(top) * alphaAt(bottom));
  }
}

void VolatilityFinder::warn() const {
  std::vector<std::string> supercritical;
  std::vector<std::string> varying;
  std::vector<std::string> typed;
  for (std::size_t i = 0; i < column_.components.size(); ++i) {
    const Volatilities::Entry& entry = result_.components[i];
    const Component& component = column_.components[i];
    if (!mixture_.compound(i)) typed.push_back(component.name);
    if (!mixture_.compound(i) || !component.alphaFromTable) continue;
    const double top = entry.top.value_or(1);
    const double bottom = entry.bottom.value_or(1);
    if (std::max(top / bottom, bottom / top) > largestSpread) {
      varying.push_back(component.name + " (" + show(top, 3) + " at the top, " + show(bottom, 3) +
                        " at the bottom)");
    }
    if (standIns_.isExtrapolated(fluid_.value_or(Fluid{}), i, result_.bottomTemperature)) {
      supercritical.push_back(component.name);
    }
  }
  if (!varying.empty()) {
    report_.warn("alpha-varies", "α differs by more than 30% between the ends for " +
                                     showList(varying) +
                                     ". Take Rmin as an estimate, and try both values.");
  }
  if (!supercritical.empty()) {
    report_.warn("supercritical", "The column is hotter than the critical point of " +
                                      showList(supercritical) +
                                      ", so α is extrapolated. Type one if you have it.");
  }
  if (!typed.empty()) {
    const Volatilities::Entry& reference = result_.components[result_.reference];
    report_.warn("alpha-reference", "The α of " + showList(typed) +
                                        " is taken on the scale where " +
                                        column_.components[result_.reference].name + " has " +
                                        show(reference.alpha) + ". Retype it if it is on another.");
  }
}

}  // namespace minreflux
