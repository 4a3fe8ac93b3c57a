// A case of a real mixture, made ready for its column.
#include <algorithm>
#include <cmath>
#include <utility>

#include "column/real_column.hpp"
#include "input/conditions.hpp"
#include "input/specs.hpp"
#include "pinch_map/residue_map.hpp"
#include "properties/caveats.hpp"
#include "properties/feed_state.hpp"
#include "properties/flash.hpp"
#include "properties/free_water.hpp"
#include "properties/liquid_behavior.hpp"
#include "properties/more_volatile.hpp"
#include "properties/provenance.hpp"
#include "properties/volatility.hpp"
#include "staging/staged_case.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

// A stage's liquid is not tested again for a split until a mole fraction has moved this much.
constexpr double testedWithin = 0.005;
// A condenser this many K colder than the top stage, for a component that is less than this share
// of the distillate, is held down by a little gas. Past this share of the temperature, all else
// freezes.
constexpr double gasChill = 40;
constexpr double littleGas = 0.2;
constexpr double frozenShare = 0.6;
// A pair is at its azeotrope on a stage where the logarithm of its α is less than this.
constexpr double nearAzeotrope = 0.05;
constexpr double nearlyPure = 0.9;

bool splitsAsItBoils(const PropertyModel& model, const std::vector<double>& x, double pressure) {
  const std::optional<Flash> bubble = flashAtQ(model, x, pressure, 1);
  return bubble && splittingOf(model, x, bubble->kelvin, pressure) == Splitting::clear;
}

class RealCase final : public StagedCase {
 public:
  RealCase(const Mixture& mixture, Case column, Fluid fluid)
      : column_(std::move(column)), mixture_(mixture), fluid_(std::move(fluid)) {}

  // Flashes the feeds as the user stated them. False after it has reported an error.
  bool buildModel(const FlowTable& table, Report& report);
  void describe(const ColumnRun& run, Simulation& simulation, Report& report) const override;
  bool explainFailure(const ColumnRun* nearest, Report& report) const override;
  bool explainPlateau(const ColumnRun& nearest, Report& report) const override;
  [[nodiscard]] std::vector<double> feedHeatSlopes(std::size_t component) const override;

 private:
  // Each gives whether it has reported an error.
  bool reportSplit(const Simulation& run, Report& report) const;
  bool reportAzeotrope(const Simulation& run, Report& report) const;
  bool reportReversedKeys(Report& report) const;
  bool reportBoundary(const Simulation& run, Report& report) const;

  void reportTwoLiquids(const std::string& where, Report& report) const;
  void reportLightGas(Report& report) const;
  void reportWarmCondenser(Report& report) const;
  void judgeCondenser(const Simulation& run, Report& report) const;
  void warnOfFreezing(const Simulation& run, Report& report) const;
  [[nodiscard]] std::size_t lightest() const;  // in the case

  Case column_;  // its α are those of the mixed feed
  const Mixture& mixture_;
  Fluid fluid_;
  std::vector<std::optional<FeedState>> feeds_;  // by stream
  double heatUnit_ = 0;
};

bool RealCase::buildModel(const FlowTable& table, Report& report) {
  const Case& given = mixture_.column();
  const PropertyModel& properties = *fluid_.properties;
  const double pressure = meanPressure(given);

  std::vector<FeedLoad> loads(given.streams.size());
  double heat = 0;
  feeds_.resize(given.streams.size());
  for (std::size_t s = 0; s < given.streams.size(); ++s) {
    if (!isFeed(given.streams[s].kind) || !table.carriesFlow(s)) continue;
    const auto& state = feeds_[s] = stateOfFeed(given, s, fluid_, report);
    if (!state) return false;
    const std::vector<double> z = fluid_.fractionsIn(table.flows[s]);
    loads[s].enthalpy = state->enthalpy;
    if (column_.murphree < 1) loads[s].vapor = vaporOfFeed(properties, z, *state, pressure);
    heat += state->enthalpy * sum(table.flows[s]) / table.totalFeed;
    if (fluid_.model->hasActivity && state->q >= 1 && splitsAsItBoils(properties, z, pressure)) {
      reportTwoLiquids("of " + given.streams[s].name, report);
      return false;
    }
  }

  const std::vector<double> mixed = fluid_.fractionsIn(table.feed);
  std::optional<Flash> middle;
  if (!Ends(column_).condenser) middle = flashAtEnthalpy(properties, mixed, heat, pressure);
  if (!middle || !middle->distinct) middle = halfBoiled(properties, mixed, pressure);
  if (!middle) {
    reportNearCritical("The mixed feed", pressure, report);
    return false;
  }
  const double typical = sum(middle->lnK) / static_cast<double>(middle->lnK.size());
  for (std::size_t n = 0; n < fluid_.components.size(); ++n) {
    Component& component = column_.components[fluid_.components[n]];
    component.alpha = alphaOf(middle->lnK[n] - typical);
    heatUnit_ +=
        1000 * middle->liquid[n] *
        fluid_.compounds[n].latentHeatUnder(pressure).value_or(fluid_.compounds[n].latentHeat / 4);
  }
  model_ = std::make_unique<RealModel>(column_, table, properties, loads, heatUnit_);
  return true;
}

std::vector<double> RealCase::feedHeatSlopes(std::size_t component) const {
  constexpr double step = 1e-3;
  Fluid changed = fluid_;
  changed.properties = std::make_shared<MoreVolatile>(*fluid_.properties, component, step);
  Outcome flashing;
  Report ignored(column_, flashing);
  std::vector<double> slopes;
  for (const ColumnLayout::Connection& stream : model_->layout.connections) {
    const std::optional<FeedState>& before = feeds_[stream.stream];
    const auto after =
        before ? stateOfFeed(mixture_.column(), stream.stream, changed, ignored) : std::nullopt;
    const double gain = before && after ? after->enthalpy - before->enthalpy : 0;
    slopes.push_back(stream.total * gain / (step * heatUnit_));
  }
  return slopes;
}

void RealCase::describe(const ColumnRun& run, Simulation& simulation, Report& report) const {
  run.describe(simulation);
  for (std::size_t s = 0; s < feeds_.size(); ++s) {
    if (feeds_[s]) simulation.streamStates[s].temperature = feeds_[s]->temperature;
  }
  if (reportSplit(simulation, report)) return;
  judgeCondenser(simulation, report);
  warnOfFreezing(simulation, report);
  warnOfRanges(mixture_, fluid_, simulation.profile, report);
}

bool RealCase::explainFailure(const ColumnRun* nearest, Report& report) const {
  Simulation run;
  if (nearest != nullptr) nearest->describe(run);
  if (nearest != nullptr && reportSplit(run, report)) return true;
  // An equation of state that is made to dissolve free water finds no boiling point.
  const bool maySplit = fluid_.model->hasActivity ? nearest == nullptr
                                                  : isWetHydrocarbon(mixture_, fluid_.components);
  if (maySplit && !mixture_.pairs().splits.empty()) {
    reportTwoLiquids("in the column", report);
  } else if (model_->failure() == Convergence::lightGas) {
    reportLightGas(report);
  } else if (model_->failure() == Convergence::warmCondenser) {
    reportWarmCondenser(report);
  } else if (model_->failure() == Convergence::nearCritical) {
    reportNearCritical("The mixture on some stage", bottomPressure(column_), report);
  } else {
    return false;
  }
  return true;
}

bool RealCase::explainPlateau(const ColumnRun& nearest, Report& report) const {
  Simulation run;
  nearest.describe(run);
  return reportSplit(run, report) || reportAzeotrope(run, report) || reportReversedKeys(report) ||
         reportBoundary(run, report);
}

bool RealCase::reportSplit(const Simulation& run, Report& report) const {
  if (!fluid_.model->hasActivity) return false;
  std::optional<std::size_t> slight;
  std::vector<double> tested(fluid_.components.size());
  // Stage 0 stands for the reflux of a total condenser.
  for (std::size_t n = run.streamStates[0].q < 1 ? 1 : 0; n <= run.profile.size(); ++n) {
    const Stage& stage = run.profile[std::max<std::size_t>(n, 1) - 1];
    const std::vector<double> x = fluid_.fractionsIn(n == 0 ? stage.vapor : stage.liquid);
    if (std::equal(x.begin(), x.end(), tested.begin(),
                   [](double a, double b) { return std::abs(a - b) < testedWithin; }))
      continue;
    tested = x;
    const double kelvin = (n == 0 ? run.streamStates[0].temperature : stage.temperature).value();
    const Splitting splitting = splittingOf(*fluid_.properties, x, kelvin, stage.pressure.value());
    if (splitting == Splitting::clear) {
      reportTwoLiquids(n == 0 ? "in the condenser" : "on stage " + showCount(n), report);
      return true;
    }
    if (splitting == Splitting::slight && !slight) slight = n;
  }
  if (slight) {
    report.warn("two-liquids",
                std::string(fluid_.model->name) + " finds the liquid " +
                    (*slight == 0 ? "in the condenser" : "on stage " + showCount(*slight)) +
                    " just inside a split into two, and it was taken as one. Check whether such a "
                    "liquid really mixes: if not, this answer does not hold.");
  }
  return false;
}

void RealCase::reportTwoLiquids(const std::string& where, Report& report) const {
  const auto& splits = mixture_.pairs().splits;
  const std::string cause = splits.empty() ? ""
                                           : ", since " + minreflux::describe(column_, splits[0]) +
                                                 " do not mix in all proportions";
  report.invalid("two-liquids",
                 std::string("By ") + fluid_.model->name + ", the liquid " + where +
                     " splits into two liquids" + cause +
                     ". Such a column needs a decanter, and is outside this model. Decant the feed "
                     "first, or use a simulator that allows for two liquids.",
                 {.field = "model"});
}

bool RealCase::reportAzeotrope(const Simulation& run, Report& report) const {
  std::vector<std::string> reached;
  for (const Azeotrope& azeotrope : mixture_.pairs().azeotropes) {
    const auto isThere = [&](const Stage& stage) {
      const auto [i, j] = azeotrope.components;
      return std::abs(std::log(stage.vapor[i] / stage.liquid[i] * stage.liquid[j] /
                               stage.vapor[j])) < nearAzeotrope;
    };
    if (std::any_of(run.profile.begin(), run.profile.end(), isThere))
      reached.push_back(minreflux::describe(column_, azeotrope));
  }
  if (reached.empty()) return false;
  report.infeasible("past-azeotrope",
                    std::string("No reflux and no number of stages meets the case: by ") +
                        mixture_.pairs().judge->name + ", " + showList(reached) +
                        ", and the column cannot pass that. Ask for products on the feed's side of "
                        "it, change the pressure, or use an entrainer or a drying step.",
                    {.field = "specs"});
  return true;
}

bool RealCase::reportReversedKeys(Report& report) const {
  // The components that a spec sends mostly to one end.
  const auto sentTo = [&](const Stream& end) {
    std::vector<const Component*> sent;
    for (const Spec& spec : column_.specs) {
      const auto i = indexOfName(column_.components, spec.component.value_or(""));
      if (i && spec.stream == end.name && spec.measure != Measure::flow && spec.min > 0.5)
        sent.push_back(&column_.components[*i]);
    }
    return sent;
  };
  for (const Component* up : sentTo(column_.streams.front())) {
    for (const Component* down : sentTo(column_.streams.back())) {
      if (up->alpha >= down->alpha) continue;
      report.infeasible("keys-reversed",
                        std::string("By ") + fluid_.model->name + ", " + down->name +
                            " is more volatile than " + up->name +
                            " in this feed and at this pressure, so the specs send them the wrong "
                            "ways. Swap them, or change the pressure.",
                        {.field = "specs"});
      return true;
    }
  }
  return false;
}

// A second feed can carry a column across a boundary, so this is for one alone.
bool RealCase::reportBoundary(const Simulation& run, Report& report) const {
  if (fluid_.components.size() != 3 || model_->layout.sections() != 2 || !Ends(column_).areFitted())
    return false;
  for (const std::size_t s : {std::size_t{0}, run.flows.size() - 1}) {
    const std::vector<double> product = fluid_.fractionsIn(run.flows[s]);
    // A boundary may end at a corner, and is then no reason why a nearly pure product misses.
    if (*std::max_element(product.begin(), product.end()) > nearlyPure ||
        !isAtBoundary(fluid_, topPressure(column_), product))
      continue;
    report.infeasible("past-boundary",
                      std::string("No column was found that meets the case: by ") +
                          fluid_.model->name + ", " + column_.streams[s].name +
                          " comes up against a distillation boundary, and more stages do not take "
                          "it across. Ask for products on one side of it, or change the feed or "
                          "the pressure.",
                      {.field = "specs"});
    return true;
  }
  return false;
}

void RealCase::reportLightGas(Report& report) const {
  const Stream& distillate = column_.streams[0];
  const bool total = liquidFraction(distillate) == 1;
  report.infeasible("light-gas",
                    (total ? "A total condenser" : "The condenser") +
                        (" cannot condense the " + column_.components[lightest()].name) + " in " +
                        distillate.name + " at " + show(topPressure(column_)) + " kPa. " +
                        (total ? "Make it a partial condenser, with a q below 1 for "
                               : "Vent more of it, with a lower q for ") +
                        distillate.name +
                        "; leave that gas out; or, for an absorber or a stripper, "
                        "leave out the condenser.",
                    {.stream = 0, .field = "q"});
}

void RealCase::reportWarmCondenser(Report& report) const {
  const Stream& distillate = column_.streams[0];
  report.infeasible("warm-condenser",
                    "At " + showTemperature(distillate.temperature.value()) + " and " +
                        show(topPressure(column_)) + " kPa, " + distillate.name +
                        " is above its dew point, so the condenser makes no reflux. Cool it "
                        "further, or raise the pressure.",
                    {.stream = 0, .field = "temperature"});
}

void RealCase::judgeCondenser(const Simulation& run, Report& report) const {
  if (column_.streams[0].temperature) {
    if (run.streamStates[0].q == 0) reportWarmCondenser(report);
    return;
  }
  const double condenser = run.streamStates[0].temperature.value();
  const double top = run.profile[0].temperature.value();
  if (run.streamStates[0].q == 0 || run.flows[0][lightest()] > littleGas * sum(run.flows[0]))
    return;
  if (condenser < frozenShare * top) {
    reportLightGas(report);
  } else if (condenser + gasChill < top) {
    report.warn("light-gas",
                "For the " + column_.components[lightest()].name + " in " +
                    column_.streams[0].name + ", the condenser must cool to " +
                    showTemperature(condenser) +
                    ", far below the top stage. A partial condenser, with a lower q for " +
                    column_.streams[0].name + ", would vent it.",
                {.stream = 0, .field = "q"});
  }
}

void RealCase::warnOfFreezing(const Simulation& run, Report& report) const {
  for (std::size_t n = 0; n < fluid_.components.size(); ++n) {
    const Species& compound = fluid_.compounds[n];
    // A solvent keeps most compounds liquid, but carbon dioxide freezes out of a little.
    const double rich = compound.formula == "CO2" ? 0.05 : 0.9;
    const auto freezes = [&](const Stage& stage) {
      return stage.liquid[fluid_.components[n]] > rich && stage.temperature < compound.meltingPoint;
    };
    if (std::none_of(run.profile.begin(), run.profile.end(), freezes)) continue;
    report.warn("freezing",
                "Some stages are rich in " + std::string(compound.name) + " and colder than " +
                    showTemperature(compound.meltingPoint.value()) +
                    ", where it freezes. The model has no solids. Raise the pressure.",
                {.field = "pressure"});
  }
}

std::size_t RealCase::lightest() const {
  const auto first = std::min_element(
      fluid_.compounds.begin(), fluid_.compounds.end(),
      [](const Species& a, const Species& b) { return a.boilingPoint < b.boilingPoint; });
  return fluid_.components[static_cast<std::size_t>(first - fluid_.compounds.begin())];
}

}  // namespace

std::unique_ptr<StagedCase> StagedCase::ofRealMixture(const Mixture& mixture, const Case& column,
                                                      const FlowTable& table, Report& report) {
  auto fed = mixture.fluidOf(table.feed, "choose constant α", report);
  if (!fed) return nullptr;
  auto real = std::make_unique<RealCase>(mixture, column, std::move(*fed));
  return real->buildModel(table, report) ? std::move(real) : nullptr;
}

}  // namespace minreflux
