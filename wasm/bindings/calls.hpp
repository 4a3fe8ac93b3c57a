// The calls that JavaScript can make.
#pragma once

#include <vector>

#include "arrangement_fields.hpp"
#include "cost_fields.hpp"

namespace minreflux::wire {

// `Options` is what a call takes beside its case, and `given` holds them.
#define ON_CASE(name, Options, ...)                                                        \
  calls.template add<Options>(                                                             \
      name, []([[maybe_unused]] const Case& column, [[maybe_unused]] const Options& given, \
               [[maybe_unused]] const Effort& effort) { return __VA_ARGS__; })

template <typename Visitor>
void listCalls(Visitor&& calls) {
  ON_CASE("settle", NoOptions, settle(column, effort));
  ON_CASE("solve", NoOptions, solve(column, effort));
  ON_CASE("sectionsAt", AtReflux, sectionsAt(column, given.reflux, effort));
  ON_CASE("simulate", SimulateOptions,
          simulateWith(column, {given.stages, given.reflux, given.totals}, effort, given.trace));
  ON_CASE("check", CheckOptions,
          checkAtTotals(column, given.stages, given.totals, given.trace, effort));
  ON_CASE("design", DesignOptions,
          given.reflux
              ? designAtReflux(column, *given.reflux, given.trace, effort)
              : design(column, given.multiple.value_or(defaultMultiple), given.trace, effort));
  ON_CASE("leastVapor", LeastVaporOptions, leastVapor(column, given.sections, given.trace, effort));
  ON_CASE("stageCurve", CurveOptions, stageCurve(column, given.trace, effort));
  ON_CASE("roughSize", SizeOptions, sizeBy(column, given));
  ON_CASE(
      "cost", GivenCost,
      cost(column,
           {given.multiple.value_or(defaultMultiple), given.reflux, traysOf(given), given.trace},
           effort));
  ON_CASE("cheapest", GivenCheapest,
          cheapest(column, {given.pressure, traysOf(given), given.trace}, effort));
  ON_CASE("costOfRun", SizedRun, costBy(column, given));
  ON_CASE("compare", CompareOptions,
          given.real ? compareReal(column, effort) : compare(column, effort));
  ON_CASE("sweep", SweepRange, sweep(column, given, effort));
  ON_CASE("rootDiagram", NoOptions, rootDiagram(column, effort));
  ON_CASE("rootLanes", LaneOptions, rootLanes(column, given.reflux, given.liquids, effort));
  ON_CASE("stagesOfTrays", TrayOptions,
          stagesOfTrays(column, given.trays, given.streamTrays, given.efficiency));
  ON_CASE("mcCabeThiele", BinaryOptions,
          given.minimum ? mcCabeThieleOf(column, runOf(*given.minimum), given.reflux, effort)
                        : mcCabeThiele(column, given.reflux, effort));
  ON_CASE("pinchMap", MapOptions,
          given.minimum ? pinchMapOf(column, runOf(*given.minimum), given.reflux)
                        : pinchMap(column, given.reflux, effort));
  ON_CASE("residueMap", NoOptions, residueMap(column));
  ON_CASE("arrangements", ArrangementOptions, arrangements(column, given, effort));
  ON_CASE("arrangement", ChosenArrangement,
          arrangement(column, {.name = given.name, .liquid = given.liquid, .point = given.point},
                      given.groups, effort));
  ON_CASE("splitAt", ChosenPlace,
          splitAt(column, {given.distillate, given.vapor}, given.groups, effort));
  ON_CASE("volatilities", LookUpOptions,
          volatilities(column, {.temperature = given.temperature}, effort));
  ON_CASE("flash", FlashConditions, flash(column, given));
  ON_CASE("latentHeats", NoOptions, latentHeats(column));
  ON_CASE("mixture", NoOptions, mixture(column));
  ON_CASE("cuts", BoilingCurve, cuts(given));
  ON_CASE("pairCurve", ChosenPair, pairCurve(column, given.between));
  ON_CASE("changeFeed", NewFeed, changeFeed(column, given.name, given.flows));
  ON_CASE("feedOfLiquid", FeedLiquid, feedOfLiquid(column, given.liquid, given.q));
  calls.template add<NoOptions>(
      "compounds", [](NoOptions) { return std::vector(compounds().begin(), compounds().end()); });
  calls.template add<NoOptions>("usualEconomics", [](NoOptions) { return Economics{}; });
  calls.template add<CompoundName>(
      "findCompound", [](const CompoundName& given) { return findCompound(given.name).compound; });
  calls.template add<CompoundName>(
      "matchCompound", [](const CompoundName& given) { return findCompound(given.name); });
}

}  // namespace minreflux::wire
