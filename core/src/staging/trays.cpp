// From stages to trays and a shell, and back.
#include <algorithm>
#include <cmath>

#include "column/given_run.hpp"
#include "properties/flooding.hpp"
#include "staging/questions.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

// Above the top tray and under the bottom one, together, in m.
constexpr double endHeight = 4;
constexpr double smallestForTrays = 0.6;  // m
constexpr double wholeSlack = 1e-9;

void findDiameter(const Mixture& mixture, const std::vector<Stage>& profile, const Trays& trays,
                  RoughSize& size, Report& report) {
  const Case& column = mixture.column();
  const auto fluid = mixture.fluidOf(mixedFeed(column), "choose constant α", report);
  for (const std::size_t i : fluid ? fluid->components : std::vector<std::size_t>{}) {
    if (mixture.compound(i)->molarMass > 0) continue;
    report.warn("no-diameter",
                "The diameter needs the molar mass of " + column.components[i].name + ". Enter it.",
                {.component = i, .field = "molarMass"});
    return;
  }
  for (std::size_t n = 0; fluid && n + 1 < profile.size(); ++n) {
    // A tray carries the more of the vapor that enters it and the vapor that leaves.
    Stage stage = profile[n];
    stage.vaporFlow = std::max(stage.vaporFlow, profile[n + 1].vaporFlow);
    const double diameter =
        diameterFor(loadOf(*fluid, stage, column.molPerSecond.value_or(0)), trays);
    if (!(diameter > size.diameter.value_or(0))) continue;
    size.diameter = diameter;
    size.widestStage = static_cast<int>(n) + 1;
  }
  if (size.diameter.value_or(infinity) >= smallestForTrays) return;
  report.warn("narrow-column", "Below a diameter of about " + show(smallestForTrays) +
                                   " m, a column is usually packed and has no trays.");
}

}  // namespace

void sizeColumn(const Mixture& mixture, const std::vector<Stage>& profile, const Trays& trays,
                RoughSize& size, Report& report) {
  const Case& column = mixture.column();
  if (!validateProfile(profile, mixedFeed(column), "profile", report)) return;

  size.assumed = trays;
  // The reboiler is a stage, but no tray.
  for (std::size_t stage = 1; stage < profile.size(); ++stage) {
    size.trays =
        static_cast<int>(std::ceil(static_cast<double>(stage) / trays.efficiency - wholeSlack));
    size.trayOfStage.push_back(size.trays);
  }
  size.trays = trays.count.value_or(size.trays);
  size.height = std::max(0, size.trays - 1) * trays.spacing + endHeight;
  const bool real = std::all_of(profile.begin(), profile.end(), [](const Stage& stage) {
    return stage.temperature && stage.pressure;
  });
  if (real && column.molPerSecond) {
    findDiameter(mixture, profile, trays, size, report);
  } else if (real) {
    report.warn("no-diameter", "The diameter needs a known flow unit, such as kmol/h.");
  } else {
    report.warn("no-diameter",
                "The diameter needs densities. Name the compounds, and choose a real model.");
  }
}

void countStages(const Case& column, int trays, const std::vector<int>& streamTrays,
                 double efficiency, StagesOfTrays& result, Report& report) {
  if (streamTrays.size() + 2 != column.streams.size()) {
    report.invalid("bad-trays", "Give one tray for each stream between the two ends.",
                   {.field = "streamTrays"});
  }
  const auto stagesDownTo = [&](int tray) {
    return std::max(1, static_cast<int>(tray * efficiency + wholeSlack));
  };
  int highest = 1;
  int passed = 0;
  for (std::size_t n = 0; n < streamTrays.size() && report.ok(); ++n) {
    const int tray = streamTrays[n];
    if (tray < highest || tray > trays) {
      report.invalid("bad-trays",
                     column.streams[n + 1].name + " is on tray " + show(tray) +
                         ". Enter one from " + show(highest) + " to " + show(trays) +
                         ": trays count from the top, and the streams keep their order.",
                     {.stream = n + 1, .field = "tray"});
      return;
    }
    highest = tray;
    result.stages.push_back(stagesDownTo(tray) - passed);
    passed = stagesDownTo(tray);
  }
  if (report.ok()) result.stages.push_back(stagesDownTo(trays) - passed + 1);
}

}  // namespace minreflux
