// The calls that JavaScript can make.
#pragma once

#include <vector>

#include "arrangement_fields.hpp"
#include "options.hpp"

namespace minreflux::wire {

// `Options` is what a call takes beside its case.
template <typename Visitor>
void listCalls(Visitor&& calls) {
  calls.template add<NoOptions>(
      "settle", [](auto& column, auto, auto& effort) { return settle(column, effort); });
  calls.template add<NoOptions>(
      "solve", [](auto& column, auto, auto& effort) { return solve(column, effort); });
  calls.template add<AtReflux>("sectionsAt", [](auto& column, auto given, auto& effort) {
    return sectionsAt(column, given.reflux, effort);
  });
  calls.template add<SimulateOptions>("simulate", [](auto& column, auto&& given, auto& effort) {
    return given.totals ? rate(column, given.reflux, given.stages, *given.totals, effort)
                        : simulate(column, given.reflux, given.stages, effort);
  });
  calls.template add<CheckOptions>("check", [](auto& column, auto&& given, auto& effort) {
    return check(column, given.stages, given.trace, effort);
  });
  calls.template add<DesignOptions>("design", [](auto& column, auto given, auto& effort) {
    return given.reflux
               ? designAtReflux(column, *given.reflux, given.trace, effort)
               : design(column, given.multiple.value_or(defaultMultiple), given.trace, effort);
  });
  calls.template add<LeastVaporOptions>("leastVapor", [](auto& column, auto given, auto& effort) {
    return leastVapor(column, given.sections, given.trace, effort);
  });
  calls.template add<CurveOptions>("stageCurve", [](auto& column, auto given, auto& effort) {
    return stageCurve(column, given.trace, effort);
  });
  calls.template add<SizeOptions>("roughSize", [](auto& column, auto&& given, auto&) {
    return roughSize(column, given.profile,
                     {given.efficiency, given.spacing, given.flooding, given.trays});
  });
  calls.template add<NoOptions>(
      "compare", [](auto& column, auto, auto& effort) { return compare(column, effort); });
  calls.template add<SweepRange>("sweep", [](auto& column, auto&& range, auto& effort) {
    return sweep(column, range, effort);
  });
  calls.template add<NoOptions>(
      "rootDiagram", [](auto& column, auto, auto& effort) { return rootDiagram(column, effort); });
  calls.template add<LaneOptions>("rootLanes", [](auto& column, auto&& given, auto& effort) {
    return rootLanes(column, given.reflux, given.liquids, effort);
  });
  calls.template add<TrayOptions>("stagesOfTrays", [](auto& column, auto&& given, auto&) {
    return stagesOfTrays(column, given.trays, given.streamTrays, given.efficiency);
  });
  calls.template add<AtReflux>("mcCabeThiele", [](auto& column, auto given, auto& effort) {
    return mcCabeThiele(column, given.reflux, effort);
  });
  calls.template add<ArrangementOptions>(
      "arrangements",
      [](auto& column, auto&& given, auto& effort) { return arrangements(column, given, effort); });
  calls.template add<ChosenArrangement>("arrangement", [](auto& column, auto&& given,
                                                          auto& effort) {
    return arrangement(column, {.name = given.name, .liquid = given.liquid, .point = given.point},
                       given.groups, effort);
  });
  calls.template add<ChosenPlace>("splitAt", [](auto& column, auto&& given, auto& effort) {
    return splitAt(column, {given.distillate, given.vapor}, given.groups, effort);
  });
  calls.template add<LookUpOptions>("volatilities", [](auto& column, auto given, auto& effort) {
    return volatilities(column, {.temperature = given.temperature}, effort);
  });
  calls.template add<FlashConditions>(
      "flash", [](auto& column, auto&& given, auto&) { return flash(column, given); });
  calls.template add<NoOptions>("latentHeats",
                                [](auto& column, auto, auto&) { return latentHeats(column); });
  calls.template add<NewFeed>("changeFeed", [](auto& column, auto&& feed, auto&) {
    return changeFeed(column, feed.name, feed.flows);
  });
  calls.template add<NoOptions>(
      "compounds", [](NoOptions) { return std::vector(compounds().begin(), compounds().end()); });
  calls.template add<CompoundName>(
      "findCompound", [](const CompoundName& given) { return findCompound(given.name).compound; });
  calls.template add<CompoundName>(
      "matchCompound", [](const CompoundName& given) { return findCompound(given.name); });
}

}  // namespace minreflux::wire
