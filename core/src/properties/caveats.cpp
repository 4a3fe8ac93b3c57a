#include "properties/caveats.hpp"

#include <algorithm>
#include <cmath>

#include "input/conditions.hpp"
#include "properties/free_water.hpp"
#include "properties/models.hpp"
#include "properties/provenance.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

void warnOfPairs(const Case& column, const PairFindings& found, Report& report) {
  std::string sentences;
  for (const Azeotrope& azeotrope : found.azeotropes)
    sentences += (sentences.empty() ? "" : "; ") + describe(column, azeotrope);
  const PerComponent feed = mixedFeed(column);
  const bool binary =
      std::count_if(feed.begin(), feed.end(), [](double flow) { return flow > 0; }) == 2;
  const std::string byJudge = std::string("By ") + found.judge->name;
  if (!sentences.empty()) {
    report.warn("azeotrope", byJudge + " at " + show(topPressure(column)) + " kPa, " + sentences +
                                 (binary ? ". No column takes a pair past its azeotrope."
                                         : ". A pair gets past its azeotrope only with the help of "
                                           "another component, such as an entrainer."));
  }
  std::vector<std::string> splits;
  for (const auto& pair : found.splits) splits.push_back(describe(column, pair));
  if (splits.empty()) return;
  report.warn(
      "two-liquids",
      byJudge + ", liquid " + splits[0] + " do not mix in all proportions" +
          (splits.size() > 1 ? ", nor do " + someOf({splits.begin() + 1, splits.end()}) : "") +
          ". Where two liquids form, no answer here holds.");
}

std::string betterModelFor(const Mixture& mixture, const std::vector<std::size_t>& known) {
  if (isWetHydrocarbon(mixture, known))
    return "Water hardly dissolves in hydrocarbons, and no model here has a second liquid.";
  return std::string("The ") + polarModel.name + " model allows for that.";
}

// Whether a model without activity coefficients has been fitted to each pair that is polar.
bool isFittedToPolars(const Mixture& mixture, const std::vector<std::size_t>& known,
                      const ModelKind& model) {
  for (const std::size_t i : known) {
    for (const std::size_t j : known) {
      if (i == j || !mixture.compound(i)->isPolar()) continue;
      const PairSource source = mixture.interaction(model, i, j).source;
      if (source != PairSource::measured && source != PairSource::typed) return false;
    }
  }
  return true;
}

// Names are only labels where α is typed, and nothing else is asked of them.
bool usesProperties(const Mixture& mixture, std::size_t i) {
  const Case& column = mixture.column();
  return mixture.isReal() || column.components[i].alphaFromTable ||
         std::any_of(column.streams.begin(), column.streams.end(), needsFlash);
}

}  // namespace

void warnOfTwins(const Mixture& mixture, bool evenIfTyped, Report& report) {
  const std::vector<Component>& components = mixture.column().components;
  const auto isAsTabled = [&](std::size_t i) {
    return mixture.compound(i) && mixture.compound(i)->definition == Definition::table;
  };
  for (std::size_t j = 1; j < mixture.size(); ++j) {
    for (std::size_t i = 0; i < j && isAsTabled(j); ++i) {
      if (!isAsTabled(i) || mixture.compound(i)->source != mixture.compound(j)->source ||
          !(evenIfTyped || usesProperties(mixture, i) || usesProperties(mixture, j)))
        continue;
      report.warn("same-compound",
                  "“" + components[i].name + "” and “" + components[j].name +
                      "” are one compound, " + std::string(mixture.compound(j)->name) +
                      ", and get the same properties. Add their flows under one name, or rename "
                      "one if another compound was meant.",
                  {.component = j, .field = "name"});
      break;
    }
  }
}

void warnOfModel(const Mixture& mixture, const std::vector<std::size_t>& known,
                 const ModelKind* model, double pressure, const char* harm, Report& report) {
  std::vector<std::string> polar;
  std::vector<std::string> acids;
  bool alcoholsAlone = true;
  for (const std::size_t i : known) {
    const Species& compound = *mixture.compound(i);
    if (compound.isPolar()) polar.push_back(mixture.column().components[i].name);
    if (compound.pairing) acids.push_back(mixture.column().components[i].name);
    alcoholsAlone = alcoholsAlone && compound.family == Family::alcohol;
  }
  const Place place{.field = "model"};
  const bool hasActivity = model != nullptr && model->hasActivity;
  if (!hasActivity && !polar.empty() &&
      !(model != nullptr && isFittedToPolars(mixture, known, *model))) {
    report.warn(
        "not-ideal",
        "With " + showList(polar) +
            (alcoholsAlone ? " the mixture may not be ideal" : " the mixture is not ideal") +
            (model != nullptr ? std::string(", which ") + model->name + " does not describe. "
                              : ", so a constant α can be far off, and misses azeotropes. ") +
            betterModelFor(mixture, known),
        place);
  }
  if (model == nullptr) return;
  if (pressure > model->highestPressure) {
    report.warn("model-range",
                model->name + ("'s vapor holds up to about " + show(model->highestPressure)) +
                    " kPa. At " + show(pressure) + " kPa " + harm,
                place);
  }
  if (hasActivity && !model->pairsAcids && !acids.empty()) {
    report.warn("model-range",
                "The molecules of " + showList(acids) +
                    " pair up in the vapor, which this model leaves out. It can then find an "
                    "azeotrope where there is none, as it does for acetic acid and water.",
                place);
  }
  if (model->form == PairForm::none) {
    report.warn("better-model",
                model->name +
                    (" estimates every pair from its groups. " + std::string(polarModel.name)) +
                    " takes measured pairs where it has them, and estimates the rest better. "
                    "Choose it, unless this case must keep its model.",
                place);
  }
}

void warnOfMixture(const Mixture& mixture, Report& report) {
  warnOfTwins(mixture, false, report);
  const Case& column = mixture.column();
  const PerComponent feed = mixedFeed(column);
  const std::vector<std::size_t> fed = mixture.knownIn(feed);
  if (fed.size() < 2) return;
  warnOfModel(mixture, fed, mixture.model(), bottomPressure(column),
              "the reflux may come out too low.", report);
  if (std::any_of(fed.begin(), fed.end(),
                  [&](std::size_t i) { return usesProperties(mixture, i); })) {
    warnOfData(mixture, mixture.modelFor(feed, topPressure(column)), feed, report);
  } else if (!column.pairs.empty()) {
    report.warn("pair-unused",
                "Every α is typed, so the pairs that you gave do not move this answer. Choose a "
                "real model to use them.",
                {.field = "model"});
  }
  warnOfPairs(column, mixture.pairs(), report);
}

std::string describe(const Case& column, const std::array<std::size_t, 2>& pair) {
  return column.components[pair[0]].name + " and " + column.components[pair[1]].name;
}

std::string someOf(const std::vector<std::string>& items) {
  constexpr std::size_t mostNamedPairs = 3;
  std::string text;
  for (std::size_t n = 0; n < std::min(items.size(), mostNamedPairs); ++n)
    text += (n > 0 ? "; " : "") + items[n];
  if (items.size() <= mostNamedPairs) return text;
  return text + "; and " + showCount(items.size() - mostNamedPairs) + " more";
}

std::string describe(const Case& column, const Azeotrope& azeotrope) {
  return describe(column, azeotrope.components) + " form an azeotrope of " +
         show(100 * azeotrope.fraction, 3) + " mol% " +
         column.components[azeotrope.components[0]].name + " at " +
         showTemperature(azeotrope.temperature);
}

}  // namespace minreflux
