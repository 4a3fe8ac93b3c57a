#include "settling/look_up.hpp"

#include "input/ends.hpp"
#include "input/validate.hpp"
#include "optimize/sharp_split.hpp"
#include "properties/feed_state.hpp"
#include "properties/volatility.hpp"
#include "settling/settle.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

constexpr double lookUpSeconds = 60;
// Free products depend on α in turn, so the look-up goes round a few times.
constexpr int rounds = 3;
// Of one round's search for free flows: about half a second in a browser.
constexpr double operationsPerRound = 5e8;

struct FoundEnds {
  std::optional<FlowTable> products{};
  bool searched = false;  // so they depend on α, and the clock may have cut them short
};

FoundEnds findEnds(const Case& column, const Deadline& clock) {
  Outcome outcome;
  Report ignored(column, outcome);
  Deadline deadline = Deadline::counting(operationsPerRound, clock);
  // Another start would end on other products, and make the α that users have stored look stale.
  const Products settled = settleProducts(column, ignored, deadline, {.simulates = false});
  if (outcome.status == Status::invalid) return {};
  FoundEnds ends{settled.table, settled.settlement || !settled.table.free.empty()};
  // A search too large to end soon must still not leave α at the first guess.
  if (outcome.status == Status::failed)
    ends.products = sharpSplit(FlowModel(column, settled.table), clock);
  if (ends.products && !ends.products->isComplete()) ends.products.reset();
  return ends;
}

void followProducts(const Case& column, const Mixture& mixture, const Effort& effort,
                    VolatilityFinder& finder, Volatilities& result, Report& report) {
  // The paper's method finds the products of an ordinary column only.
  if (!finder.setEndsFromFeed() || !Ends(column).areOrdinary()) return;
  Deadline clock(effort, lookUpSeconds);
  // What is wrong with the rest of the case is for the other calls to say.
  Outcome outcome;
  Report ignored(column, outcome);
  validateBesidesAlpha(column, ignored);
  Case trial = column;
  if (ignored.ok()) flashFeeds(mixture, trial, ignored);
  trial.settled.reset();
  fillInLatentHeats(mixture, trial);
  for (int round = 0; round < rounds; ++round) {
    for (std::size_t i = 0; i < trial.components.size(); ++i) {
      trial.components[i].alpha = result.components[i].alpha;
    }
    const auto [products, searched] = findEnds(trial, clock);
    if (searched && clock.passed()) {
      report.failed("time-limit",
                    "The products, which set the temperatures for α, were not found within " +
                        show(clock.seconds()) + " s. Allow more time, or type each α.");
      return;
    }
    if (!products && round == 0) {
      report.warn("ends-unknown",
                  "The products are not known yet, so α is taken where half of the feed has "
                  "boiled. Complete the case for the mean of its two ends.");
    }
    if (!products || !finder.setEnds(products->flows.front(), products->flows.back()) || !searched)
      return;
    clock.progress((round + 1.0) / rounds);
  }
}

void identifyCompounds(const Case& column, const Mixture& mixture, Volatilities& result,
                       Report& report) {
  const PerComponent feed = mixedFeed(column);
  for (std::size_t i = 0; i < column.components.size(); ++i) {
    const Component& component = column.components[i];
    const std::optional<Species>& compound = mixture.compound(i);
    result.components.push_back({component.alpha, compound ? compound->source : nullptr});
    if (compound && compound->molarMass > 0) result.components[i].molarMass = compound->molarMass;
    if (component.alphaFromTable) {
      if (compound) continue;
      if (feed[i] != 0 || sum(feed) == 0) {
        mixture.reportUnknown(i, "type its α", report);
        continue;
      }
      result.components[i].alpha = 1;
      report.warn("absent-component",
                  component.name +
                      " is in no feed and no compound of the table, so its α of 1 only holds its "
                      "place. Type its α before you feed it.",
                  {.component = i, .field = "alpha"});
    } else if (!(component.alpha >= limits::smallestAlpha &&
                 component.alpha <= limits::largestAlpha)) {
      report.invalid("bad-alpha", "Enter a positive α for " + component.name + ".",
                     {.component = i, .field = "alpha"});
    }
  }
}

}  // namespace

Volatilities lookUp(const Case& column, const Mixture& mixture, std::optional<double> temperature,
                    const Effort& effort) {
  Volatilities result;
  Report report(column, result);
  validatePressures(column, report);
  if (temperature) validateTemperature(*temperature, {.field = "temperature"}, report);
  validateMixture(column, report);
  if (!report.ok()) return result;
  identifyCompounds(column, mixture, result, report);
  if (!report.ok()) return result;
  const auto reference = chooseReference(column, mixture);
  if (!reference) {
    report.invalid("unknown-compound",
                   "No component is in the compound table. Name one by its name or CAS number, or "
                   "give its constants.",
                   {.field = "components"});
    return result;
  }

  result.reference = *reference;
  VolatilityFinder finder(column, mixture, result, report);
  if (temperature) {
    finder.setTemperature(*temperature);
  } else {
    followProducts(column, mixture, effort, finder, result, report);
  }
  if (!report.ok()) return result;
  const std::vector<std::optional<double>> heats = mixture.latentHeats();
  for (std::size_t i = 0; i < heats.size(); ++i) result.components[i].latentHeat = heats[i];
  finder.warn();
  return result;
}

}  // namespace minreflux
