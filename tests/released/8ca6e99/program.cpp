// A program against what release 8ca6e99 added in C++. It must compile and pass, unchanged.
#include <cstdio>
#include <minreflux/arrangements.hpp>
#include <minreflux/diagrams.hpp>
#include <minreflux/size.hpp>

using namespace minreflux;

int main() {
  using enum StreamKind;
  const Effort effort{60.0, [](double) {}};
  const Case typed{{{"light", 2.5, 30.0, false, 78.0}, {"heavy", 1, 33.0, false, 92.0}},
                   {{"D", distillate, {47.5, 2.5}}, {"F", feed, {50.0, 50.0}}, {"B", bottoms}}};
  const Case real{{{"benzene"}, {"toluene"}},
                  {{"D", distillate},
                   {"F", feed, {50.0, 50.0}, 1, {}, {}, 350.0, {}, 300.0, false},
                   {"H", exchanger, {}, 1, {}, 50.0},
                   {"B", bottoms}},
                  {{"D", "benzene", Measure::purity, 0.95, {}, Basis::mass},
                   {"B", "toluene", Measure::purity, 0.95}},
                  1.0,
                  {},
                  Model::pengRobinson,
                  atmosphere,
                  110.0};
  const auto settleByAddress = &settle;
  const SettledCase settled = settleByAddress(typed, effort);
  const StagesOfTrays trays = stagesOfTrays(real, 20, {8, 14}, 0.8);
  const Simulation rated = rate(real, 2, trays.stages, {{"D", 50}}, effort);
  const LeastVapor least = leastVapor(typed, SectionLengths::longOnly, defaultTrace, effort);
  const Arrangements ranked = arrangements(typed, {{}, true}, effort);
  const bool passed =
      settled.ok() && rated.model == Model::pengRobinson && rated.profile.at(0).temperature &&
      rated.streamStates.at(1).q > 1 && least.rmin && !least.saving &&
      roughSize(real, rated.profile, {0.8, 0.6, 0.8, 20}).diameter &&
      designAtReflux(typed, 2, defaultTrace, effort).streamStages.at(1) &&
      rootLanes(typed, 2, {{0.5, 0.5}}, effort).liquidRoots.size() == 1 &&
      mcCabeThiele(typed, 2).staircase.stages && volatilities(real).model == Model::pengRobinson &&
      findCompound("C8H10").standsForCandidates && findCompound("CO2").compound->formula == "CO2" &&
      arrangement(typed, ranked.sharp.at(0), {}, effort).columns.size() == 1 &&
      splitAt(typed, {50, 100}, {}, effort).ok() && limits::configuredProducts >= 5;
  std::printf("%.6f", solve(settled.column).rmin);
  return passed ? 0 : 1;
}
