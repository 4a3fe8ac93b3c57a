#include "properties/mixture.hpp"

#include <algorithm>
#include <utility>

#include "compounds/names.hpp"
#include "input/conditions.hpp"
#include "input/specs.hpp"
#include "properties/liquid_behavior.hpp"
#include "properties/models.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

constexpr std::size_t mostCandidates = 6;
// Pairs are tried among this many of the main components, since every call asks for them.
constexpr std::size_t mostPaired = 8;

PairFindings findPairs(const Mixture& mixture) {
  const bool asked = mixture.hasActivity();
  PairFindings found{asked ? mixture.model() : &polarModel};
  const PerComponent feed = mixedFeed(mixture.column());
  const double pressure = topPressure(mixture.column());
  std::vector<std::size_t> main = mixture.knownIn(feed);
  const auto isPolar = [&](std::size_t i) { return mixture.compound(i)->isPolar(); };
  if (!asked && std::none_of(main.begin(), main.end(), isPolar)) return found;
  std::stable_sort(main.begin(), main.end(),
                   [&](std::size_t a, std::size_t b) { return feed[a] > feed[b]; });
  main.resize(std::min(main.size(), mostPaired));
  std::sort(main.begin(), main.end());
  // The model is no judge of acids, unless the user has made it one.
  std::erase_if(main, [&](std::size_t i) {
    const Species& compound = *mixture.compound(i);
    return !(pressure < compound.criticalPressure / 2) || (!asked && compound.holds(acidGroup));
  });
  for (const std::size_t i : main) {
    for (const std::size_t j : main) {
      const auto pair = i < j ? mixture.fluidBy(*found.judge, {i, j}) : std::nullopt;
      if (!pair) continue;
      const auto [splitting, azeotrope] = behaviorOf(*pair->properties, pressure);
      if (splitting == Splitting::clear) found.splits.push_back({i, j});
      if (azeotrope) found.azeotropes.emplace_back(*azeotrope).components = {i, j};
    }
  }
  return found;
}

}  // namespace

PerComponent mixedFeed(const Case& column) {
  PerComponent mixed(column.components.size());
  for (const Stream& stream : column.streams) {
    if (!isFeed(stream.kind) || stream.flows.size() != mixed.size()) continue;
    for (std::size_t i = 0; i < mixed.size(); ++i) {
      const double flow = stream.flows[i].value_or(0);
      if (flow > 0 && flow <= limits::largestFlow) mixed[i] += flow;
    }
  }
  return mixed;
}

std::vector<double> Fluid::fractionsIn(const PerComponent& flows) const {
  std::vector<double> own;
  own.reserve(components.size());
  for (const std::size_t i : components) own.push_back(flows[i]);
  return fractionsOf(std::move(own));
}

Mixture::Mixture(const Case& column)
    : given_(column), model_(kindOf(column.model.value_or(Model::constantAlpha))) {
  compounds_.reserve(column.components.size());
  for (const Component& component : column.components)
    compounds_.push_back(speciesNamed(component.name));
  if (std::none_of(column.specs.begin(), column.specs.end(), isByMass)) return;
  std::vector<Component>& components = withMasses_.emplace(column).components;
  for (std::size_t i = 0; i < size(); ++i) {
    if (compounds_[i] && !components[i].molarMass)
      components[i].molarMass = compounds_[i]->molarMass;
  }
}

std::vector<std::size_t> Mixture::knownIn(const PerComponent& flows) const {
  std::vector<std::size_t> known;
  for (std::size_t i = 0; i < size(); ++i) {
    if (compounds_[i] && flows[i] > 0) known.push_back(i);
  }
  return known;
}

Compounds Mixture::compoundsOf(const std::vector<std::size_t>& known) const {
  Compounds some;
  some.reserve(known.size());
  for (const std::size_t i : known) some.push_back(compounds_[i].value());
  return some;
}

std::vector<std::optional<double>> Mixture::latentHeats() const {
  std::vector<std::optional<double>> heats(size());
  for (std::size_t i = 0; i < size(); ++i) {
    if (compounds_[i]) heats[i] = compounds_[i]->latentHeatUnder(topPressure(given_));
  }
  return heats;
}

std::optional<Fluid> Mixture::fluidOf(const PerComponent& flows, const std::string& remedy,
                                      Report& report, std::optional<double> pressure) const {
  bool named = true;
  for (std::size_t i = 0; i < size(); ++i) {
    if (flows[i] == 0 || compounds_[i]) continue;
    reportUnknown(i, remedy, report);
    named = false;
  }
  if (!named) return std::nullopt;
  const Fluid present{.components = knownIn(flows)};
  const Compounds compounds = compoundsOf(present.components);
  const ModelKind& model = isReal() ? *model_
                                    : chooseModel(compounds, present.fractionsIn(flows),
                                                  pressure.value_or(topPressure(given_)));
  if (const auto gap = model.gapIn(compounds)) {
    const std::size_t i = present.components[gap->compound];
    report.invalid("no-data",
                   model.name + (" has no " + gap->missing) + ". Leave " +
                       given_.components[i].name + " out, choose another model, or " + remedy + ".",
                   {.component = i, .field = "name"});
  }
  return fluidBy(model, present.components);
}

std::optional<Fluid> Mixture::fluidBy(const ModelKind& model,
                                      std::vector<std::size_t> known) const {
  Compounds compounds = compoundsOf(known);
  if (model.gapIn(compounds)) return std::nullopt;
  auto properties = model.make(compounds);
  return Fluid{std::move(known), std::move(compounds), &model, std::move(properties)};
}

Mixture Mixture::withStandIn(std::size_t known) const {
  Mixture other = *this;
  for (std::optional<Species>& compound : other.compounds_) {
    if (!compound) compound = compounds_[known];
  }
  other.pairs_.reset();
  return other;
}

const PairFindings& Mixture::pairs() const {
  return pairs_ ? *pairs_ : pairs_.emplace(findPairs(*this));
}

void Mixture::reportUnknown(std::size_t component, const std::string& remedy,
                            Report& report) const {
  const std::string& name = given_.components[component].name;
  std::vector<std::string> names;
  for (const Compound* candidate : matchName(name).candidates) {
    if (names.size() < mostCandidates) names.emplace_back(candidate->name);
  }
  report.invalid("unknown-compound",
                 "“" + name + "” names no single compound of the table. " +
                     (names.empty() ? "Pick one" : "It has " + showList(names) + ": pick one") +
                     " by name or CAS number, or " + remedy + ".",
                 {.component = component, .field = "alpha"});
}

}  // namespace minreflux
