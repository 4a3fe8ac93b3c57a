#include "properties/mixture.hpp"

#include <algorithm>
#include <utility>

#include "compounds/names.hpp"
#include "compounds/own_compound.hpp"
#include "input/conditions.hpp"
#include "input/own_data.hpp"
#include "input/specs.hpp"
#include "properties/models.hpp"
#include "properties/point_fit.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

constexpr std::size_t mostCandidates = 6;
// Pairs are tried among this many of the main components, since every call asks for them.
constexpr std::size_t mostPaired = 8;

// Compounds that are not polar form no azeotrope if they boil more than this many K apart.
constexpr double closeBoiling = 30;

PairFindings findPairs(const Mixture& mixture) {
  const PerComponent feed = mixedFeed(mixture.column());
  const double pressure = topPressure(mixture.column());
  std::vector<std::size_t> main = mixture.knownIn(feed);
  const auto isPolar = [&](std::size_t i) { return mixture.compound(i)->isPolar(); };
  const bool needsActivity =
      !mixture.hasActivity() && std::any_of(main.begin(), main.end(), isPolar);
  PairFindings found{needsActivity ? &polarModel : &mixture.modelFor(feed, pressure)};
  std::erase_if(main, [&](std::size_t i) {
    return !(pressure < mixture.compound(i)->criticalPressure * (isPolar(i) ? 0.5 : 0.8));
  });
  std::stable_sort(main.begin(), main.end(),
                   [&](std::size_t a, std::size_t b) { return feed[a] > feed[b]; });
  main.resize(std::min(main.size(), mostPaired));
  std::sort(main.begin(), main.end());
  const auto isSuspect = [&](std::size_t i, std::size_t j) {
    return isPolar(i) || isPolar(j) || mixture.typedPairs().count({i, j}) > 0 ||
           mixture.typedPairs().count({j, i}) > 0 ||
           std::abs(mixture.compound(i)->boilingPoint - mixture.compound(j)->boilingPoint) <
               closeBoiling;
  };
  for (const std::size_t i : main) {
    for (const std::size_t j : main) {
      const auto pair =
          i < j && isSuspect(i, j) ? mixture.fluidBy(*found.judge, {i, j}) : std::nullopt;
      if (!pair || mixture.interaction(*found.judge, i, j).source == PairSource::none) continue;
      const auto [splitting, gap, azeotrope] = pair->behaviorAt(pressure);
      if (splitting == Splitting::clear) found.splits.push_back({i, j});
      if (azeotrope && !(azeotrope->twoLiquids && splitting == Splitting::clear))
        found.azeotropes.push_back({{i, j}, azeotrope->fraction, azeotrope->temperature});
    }
  }
  return found;
}

bool hasSpecByMass(const Case& column) {
  return std::any_of(column.specs.begin(), column.specs.end(), isByMass);
}

}  // namespace

Case withMolarMasses(Case column) {
  if (!hasSpecByMass(column)) return column;
  for (Component& component : column.components) {
    if (component.molarMass) continue;
    const std::optional<Species> compound = identityOf(component).compound;
    if (compound && compound->molarMass > 0) component.molarMass = compound->molarMass;
  }
  return column;
}

PerComponent mixedFeed(const Case& column) {
  constexpr double usualFreeFeed = 2;  // of the others
  PerComponent mixed(column.components.size());
  PerComponent free = mixed;
  for (const Stream& stream : column.streams) {
    if (!isFeed(stream.kind) || stream.flows.size() != mixed.size()) continue;
    for (std::size_t i = 0; i < mixed.size(); ++i) {
      const double flow = stream.flows[i].value_or(0);
      if (flow > 0 && flow <= limits::largestFlow) (stream.free ? free : mixed)[i] += flow;
    }
  }
  const double given = sum(mixed);
  const double typed = sum(free);
  for (std::size_t i = 0; i < mixed.size() && typed > 0; ++i)
    mixed[i] += free[i] / typed * (given > 0 ? usualFreeFeed * given : typed);
  return mixed;
}

std::vector<double> Fluid::fractionsIn(const PerComponent& flows) const {
  std::vector<double> own;
  own.reserve(components.size());
  for (const std::size_t i : components) own.push_back(flows[i]);
  return fractionsOf(std::move(own));
}

PairBehavior Fluid::behaviorAt(double pressure) const {
  const bool dissolves = model->hasActivity && compounds[0].isGas() != compounds[1].isGas();
  return dissolves ? PairBehavior{} : behaviorOf(*properties, model->hasActivity, pressure);
}

Mixture::Mixture(const Case& column)
    : given_(column), model_(kindOf(column.model.value_or(Model::constantAlpha))) {
  compounds_.reserve(column.components.size());
  for (const Component& component : column.components)
    compounds_.push_back(identityOf(component).compound);
  for (std::size_t n = 0; n < std::min(column.pairs.size(), limits::pairs); ++n) {
    const auto i = indexOfName(column.components, column.pairs[n].between[0]);
    const auto j = indexOfName(column.components, column.pairs[n].between[1]);
    if (i && j && compounds_[*i] && compounds_[*j]) typed_[{*i, *j}] = n;
  }
  fitRoughCompounds();
  if (hasSpecByMass(column)) withMasses_ = withMolarMasses(column);
}

void Mixture::fitRoughCompounds() {
  std::vector<bool> isFitted(size());
  const auto isRough = [&](std::size_t i) {
    return compounds_[i].value().definition == Definition::boilingPoint;
  };
  for (const auto& [two, n] : typed_) {
    const PairData& pair = given_.pairs[n];
    if (!(isRough(two[0]) || isRough(two[1])) || isFitted[two[0]] || isFitted[two[1]]) continue;
    if (two[0] == two[1] || pair.points.size() < 3 || !hasValidPoints(pair)) continue;
    const double factor =
        entropyFactorFor(compoundsOf({two[0], two[1]}), pair, topPressure(given_));
    for (const std::size_t i : two) {
      compounds_[i] = withEntropyTimes(compounds_[i].value(), factor);
      isFitted[i] = isRough(i);
    }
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

const ModelKind& Mixture::modelFor(const PerComponent& flows, double pressure) const {
  if (isReal()) return *model_;
  std::vector<const PairData*> typed;
  for (const auto& [pair, n] : typed_) {
    if (flows[pair[0]] > 0 && flows[pair[1]] > 0) typed.push_back(&given_.pairs[n]);
  }
  const Fluid present{.components = knownIn(flows)};
  return chooseModel(compoundsOf(present.components), present.fractionsIn(flows), pressure, typed);
}

const Interaction& Mixture::interaction(const ModelKind& model, std::size_t first,
                                        std::size_t second) const {
  const std::pair key{model.id, TwoComponents{first, second}};
  const auto known = interactions_.find(key);
  if (known != interactions_.end()) return known->second;
  Interaction found = typed_.count({second, first}) > 0 && typed_.count({first, second}) == 0
                          ? interaction(model, second, first).reversed()
                          : findInteraction(model, {first, second});
  return interactions_[key] = std::move(found);
}

Interaction Mixture::findInteraction(const ModelKind& model, TwoComponents pair) const {
  const Species& first = compounds_[pair[0]].value();
  const Species& second = compounds_[pair[1]].value();
  const auto typed = typed_.find(pair);
  if (typed == typed_.end() || model.form == PairForm::none)
    return model.interactionOf(first, second);
  const PairData& given = given_.pairs[typed->second];
  if (!given.points.empty()) {
    if (model.gapIn({first, second})) return {};
    return fitToPoints(model, {first, second}, given, topPressure(given_));
  }
  if (model.form == PairForm::kij && given.kij)
    return {.kij = *given.kij, .source = PairSource::typed, .basis = "your kij"};
  if (model.form == PairForm::nrtl && given.nrtl)
    return {.nrtl = *given.nrtl, .source = PairSource::typed, .basis = "your parameters"};
  return model.interactionOf(first, second);
}

bool Mixture::hasDataFor(const ModelKind& model, const PerComponent& flows,
                         const std::string& remedy, Report& report) const {
  bool has = true;
  for (std::size_t i = 0; i < size(); ++i) {
    if (flows[i] == 0 || compounds_[i]) continue;
    reportUnknown(i, remedy, report);
    has = false;
  }
  const std::vector<std::size_t> known = knownIn(flows);
  if (const auto gap = has ? model.gapIn(compoundsOf(known)) : std::nullopt) {
    const std::size_t i = known[gap->compound];
    report.invalid("no-data",
                   model.name + (" has no " + gap->missing) + ". Leave " +
                       given_.components[i].name + " out, or choose " +
                       (&model == &polarModel ? "another model" : polarModel.name) + ".",
                   {.component = i, .field = "name"});
    has = false;
  }
  for (const auto& [pair, n] : typed_) {
    if (!has || flows[pair[0]] == 0 || flows[pair[1]] == 0) continue;
    const Interaction& fitted = interaction(model, pair[0], pair[1]);
    if (fitted.isRefused) report.invalid("bad-point", fitted.doubt, {.pair = n, .field = "points"});
    has = !fitted.isRefused;
  }
  return has;
}

std::optional<Fluid> Mixture::fluidOf(const PerComponent& flows, const std::string& remedy,
                                      Report& report, std::optional<double> pressure) const {
  const ModelKind& model = modelFor(flows, pressure.value_or(topPressure(given_)));
  return hasDataFor(model, flows, remedy, report) ? fluidBy(model, knownIn(flows)) : std::nullopt;
}

std::optional<Fluid> Mixture::fluidBy(const ModelKind& model,
                                      std::vector<std::size_t> known) const {
  Compounds compounds = compoundsOf(known);
  if (model.gapIn(compounds)) return std::nullopt;
  Interactions pairs;
  for (std::size_t j = 0; j < known.size(); ++j) {
    for (std::size_t i = 0; i < j; ++i) pairs.push_back(interaction(model, known[i], known[j]));
  }
  auto properties = model.make(compounds, pairs);
  return Fluid{std::move(known), std::move(compounds), &model, std::move(properties)};
}

bool Mixture::isExtrapolated(const Fluid& fluid, std::size_t i, double kelvin) const {
  const Species& compound = compounds_[i].value();
  const auto dissolvesIt = [&](std::size_t j) {
    return j != i && interaction(*fluid.model, i, j).isHenry;
  };
  return compound.hasCriticalPoint && kelvin > compound.criticalTemperature &&
         (fluid.model == nullptr || !fluid.model->passesCritical) &&
         std::none_of(fluid.components.begin(), fluid.components.end(), dissolvesIt);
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
                     " by name or CAS number, give its constants" +
                     (remedy.empty() ? "" : ", or " + remedy) + ".",
                 {.component = component, .field = "alpha"});
}

}  // namespace minreflux
