#include "properties/provenance.hpp"

#include <algorithm>
#include <cmath>

#include "input/own_data.hpp"
#include "properties/caveats.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

constexpr double fairShare = 0.02;
// Two compounds meet on a stage where each is this share of the liquid or the vapor.
constexpr double meetingShare = 0.1;
// A fit is trusted this many K past its data.
constexpr double rangeMargin = 20;
constexpr double largeMiss = 10;  // in percent

void warnOfTypedPairs(const Mixture& mixture, const ModelKind& model, const PerComponent& flows,
                      Report& report) {
  for (const auto& [components, n] : mixture.typedPairs()) {
    const auto [i, j] = components;
    if (flows[i] == 0 || flows[j] == 0) continue;
    const PairData& given = mixture.column().pairs[n];
    const Interaction& pair = mixture.interaction(model, i, j);
    if (pair.source != PairSource::typed) {
      report.warn("pair-unused",
                  model.name +
                      (" does not take your " + std::string(given.kij    ? "kij"
                                                            : given.nrtl ? "NRTL parameters"
                                                                         : "points")) +
                      " for " + describe(given) + ". Choose " +
                      (given.kij ? "Peng–Robinson" : "NRTL") + " to use what you typed.",
                  {.pair = n});
    } else if (!pair.doubt.empty()) {
      report.warn("poor-fit", pair.doubt, {.pair = n, .field = "points"});
    }
  }
}

void warnOfWeakPairs(const Mixture& mixture, const ModelKind& model, const PerComponent& flows,
                     Report& report) {
  const std::vector<bool> matters = whichMatter(mixture.column(), flows);
  const std::vector<std::size_t> known = mixture.knownIn(flows);
  // Two hydrocarbons do well enough without, and two gases hardly meet in a liquid that has them
  // only dissolved.
  const auto needsData = [&](const Species& one, const Species& other) {
    return !(one.family == Family::hydrocarbon && other.family == Family::hydrocarbon) &&
           !(model.hasActivity && one.isGas() && other.isGas());
  };
  std::vector<std::string> unknown;
  std::vector<std::string> rough;
  for (const std::size_t i : known) {
    for (const std::size_t j : known) {
      if (i >= j || !matters[i] || !matters[j]) continue;
      const Interaction& pair = mixture.interaction(model, i, j);
      const auto names = [&] { return describe(mixture.column(), std::array{i, j}); };
      if (pair.source == PairSource::none && needsData(*mixture.compound(i), *mixture.compound(j)))
        unknown.push_back(names());
      if (pair.source == PairSource::measured && pair.miss > largeMiss)
        rough.push_back(names() + " by " + show(*pair.miss, 2) + "%");
    }
  }
  if (!rough.empty()) {
    report.warn("poor-fit",
                model.name + (" misses the measured bubble pressures of " + someOf(rough)) +
                    ", even though it was fitted to them. Take the answer as rough.",
                {.field = "pairs"});
  }
  if (unknown.empty()) return;
  report.warn("unknown-pair",
              model.name + (" has no data for " + someOf(unknown)) +
                  ". It takes each such pair as mixing " +
                  (model.hasActivity ? "ideally" : "with a kij of 0") +
                  ", which can be far off unless the two are alike. Give the pair's x–y points or "
                  "its parameters.",
              {.field = "pairs"});
}

// The temperature furthest outside the range, among the stages where the two meet.
std::optional<double> strayTemperature(const std::array<double, 2>& range, std::size_t i,
                                       std::size_t j, const std::vector<Stage>& stages) {
  std::optional<double> stray;
  double furthest = rangeMargin;
  for (const Stage& stage : stages) {
    const auto share = [&](std::size_t k) { return std::max(stage.liquid[k], stage.vapor[k]); };
    const double kelvin = stage.temperature.value();
    const double outside = std::max(range[0] - kelvin, kelvin - range[1]);
    if (std::min(share(i), share(j)) < meetingShare || outside <= furthest) continue;
    furthest = outside;
    stray = kelvin;
  }
  return stray;
}

}  // namespace

std::vector<bool> whichMatter(const Case& column, const PerComponent& flows) {
  std::vector<bool> matters;
  for (std::size_t i = 0; i < flows.size(); ++i) {
    const auto namesIt = [&](const Spec& spec) {
      return spec.component == column.components[i].name;
    };
    matters.push_back(flows[i] > 0 &&
                      (flows[i] >= fairShare * sum(flows) ||
                       std::any_of(column.specs.begin(), column.specs.end(), namesIt)));
  }
  return matters;
}

void warnOfData(const Mixture& mixture, const ModelKind& model, const PerComponent& flows,
                Report& report) {
  for (const std::size_t i : mixture.knownIn(flows)) {
    if (mixture.compound(i)->definition != Definition::boilingPoint) continue;
    report.warn("rough-compound",
                mixture.column().components[i].name +
                    " has only a boiling point, so its vapor pressure and latent heat are "
                    "estimates by Trouton's rule. That is up to 25% low in latent heat for a polar "
                    "liquid, unless an x–y table corrects it. Give Antoine's constants, or its "
                    "critical temperature and pressure.",
                {.component = i, .field = "boilingPoint"});
  }
  warnOfTypedPairs(mixture, model, flows, report);
  warnOfWeakPairs(mixture, model, flows, report);
}

void warnOfRanges(const Mixture& mixture, const Fluid& fluid, const std::vector<Stage>& stages,
                  Report& report) {
  std::vector<std::string> strays;
  for (const std::size_t i : fluid.components) {
    for (const std::size_t j : fluid.components) {
      const auto range = i < j ? mixture.interaction(*fluid.model, i, j).range : std::nullopt;
      const auto kelvin = range ? strayTemperature(*range, i, j, stages) : std::nullopt;
      if (!kelvin) continue;
      const std::string low = show(std::round((*range)[0]));
      const std::string high = show(std::round((*range)[1]));
      strays.push_back(describe(mixture.column(), std::array{i, j}) + " meet at " +
                       show(std::round(*kelvin)) + " K, and were measured " +
                       (low == high ? "at " + low : "from " + low + " to " + high) + " K");
    }
  }
  if (strays.empty()) return;
  report.warn("outside-data",
              "This is outside the measured range: " + someOf(strays) +
                  ". The equilibrium there is extrapolated. Check it, or give points of your own.",
              {.field = "pairs"});
}

}  // namespace minreflux
