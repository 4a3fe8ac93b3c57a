#include "properties/survey.hpp"

#include "input/conditions.hpp"
#include "properties/caveats.hpp"
#include "properties/ppr78.hpp"
#include "properties/provenance.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

constexpr std::size_t curveSteps = 100;

// A case that has no feed yet stands for equal shares.
PerComponent sharesOf(const Case& column) {
  PerComponent feed = mixedFeed(column);
  if (sum(feed) == 0) feed.assign(feed.size(), 1);
  return feed;
}

double kijWhereItBoils(const Compounds& two, const Interaction& pair, double pressure) {
  const auto boiling = [&](const Species& compound) {
    return std::min(compound.criticalTemperature, compound.boilingPointUnder(pressure));
  };
  std::vector<Curve> kij{pair.kij};
  Ppr78(two, {pair}).addKij((boiling(two[0]) + boiling(two[1])) / 2, kij);
  return valueOf(kij[0]);
}

CompoundFacts factsOf(const Species& compound, double pressure) {
  CompoundFacts facts{.definition = compound.definition,
                      .boilingPoint = compound.boilingPoint,
                      .latentHeat = compound.latentHeatUnder(pressure)};
  if (compound.molarMass > 0) facts.molarMass = compound.molarMass;
  if (!compound.hasCriticalPoint) return facts;
  facts.criticalTemperature = compound.criticalTemperature;
  facts.criticalPressure = compound.criticalPressure;
  facts.acentricFactor = compound.acentricFactor;
  return facts;
}

PairFacts factsOfPair(const Mixture& mixture, const Fluid& fluid, const PairBehavior& behavior) {
  const std::size_t i = fluid.components[0];
  const std::size_t j = fluid.components[1];
  const Interaction& pair = mixture.interaction(*fluid.model, i, j);
  const std::vector<bool> matters = whichMatter(mixture.column(), sharesOf(mixture.column()));
  PairFacts facts{.between = {i, j},
                  .source = pair.source,
                  .basis = pair.basis,
                  .range = pair.range,
                  .miss = pair.miss,
                  .missInY = pair.missInY,
                  .matters = matters[i] && matters[j],
                  .azeotrope = behavior.azeotrope,
                  .splits = behavior.gap.has_value()};
  if (fluid.model->form == PairForm::nrtl) facts.nrtl = pair.nrtl;
  if (fluid.model->form == PairForm::kij)
    facts.kij = kijWhereItBoils(fluid.compounds, pair, topPressure(mixture.column()));
  return facts;
}

}  // namespace

void surveyMixture(const Mixture& mixture, MixtureFacts& result, Report& report) {
  const PerComponent shares = sharesOf(mixture.column());
  const double pressure = topPressure(mixture.column());
  const ModelKind& model = mixture.modelFor(shares, pressure);
  if (!mixture.hasDataFor(model, PerComponent(mixture.size(), 1), "", report)) return;
  result.model = model.id;
  for (std::size_t i = 0; i < mixture.size(); ++i) {
    result.components.push_back(factsOf(*mixture.compound(i), pressure));
    for (std::size_t j = i + 1; j < mixture.size(); ++j) {
      const Fluid pair = mixture.fluidBy(model, {i, j}).value();
      result.pairs.push_back(factsOfPair(mixture, pair, pair.behaviorAt(pressure)));
    }
  }
  warnOfTwins(mixture, true, report);
  warnOfData(mixture, model, shares, report);
}

void surveyPair(const Mixture& mixture, std::size_t first, std::size_t second, PairCurve& result,
                Report& report) {
  const double pressure = topPressure(mixture.column());
  const ModelKind& model = mixture.modelFor(sharesOf(mixture.column()), pressure);
  PerComponent both(mixture.size());
  both[first] = both[second] = 1;
  // Points that cannot be fitted are still drawn, since the picture shows why.
  Outcome lacking;
  Report lacks(mixture.column(), lacking);
  const bool named = mixture.compound(first) && mixture.compound(second);
  mixture.hasDataFor(model, both, "", lacks);
  const std::optional<Fluid> pair = named ? mixture.fluidBy(model, {first, second}) : std::nullopt;
  if (!pair) return report.adopt(lacking);
  const PairBehavior behavior = pair->behaviorAt(pressure);
  result.model = model.id;
  result.facts = factsOfPair(mixture, *pair, behavior);
  result.curve = boilingCurveOf(*pair->properties, behavior, pressure, curveSteps);
  warnOfData(mixture, model, both, report);
}

}  // namespace minreflux
