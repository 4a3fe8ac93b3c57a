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

// That which each stage but the reboiler needs; nothing after a warning of what it lacks.
std::vector<double> diametersOf(const Mixture& mixture, const std::vector<Stage>& profile,
                                std::size_t count, const Trays& trays, Report& report) {
  const Case& column = mixture.column();
  const auto isReal = [](const Stage& stage) { return stage.temperature && stage.pressure; };
  if (!std::all_of(profile.begin(), profile.end(), isReal)) {
    report.warn("no-diameter",
                "The diameter needs densities. Name the compounds, and choose a real model.");
    return {};
  }
  if (!column.molPerSecond) {
    report.warn("no-diameter", "The diameter needs a known flow unit, such as kmol/h.");
    return {};
  }
  const auto fluid = mixture.fluidOf(mixedFeed(column), "choose constant α", report);
  for (const std::size_t i : fluid ? fluid->components : std::vector<std::size_t>{}) {
    if (mixture.compound(i)->molarMass > 0) continue;
    report.warn("no-diameter",
                "The diameter needs the molar mass of " + column.components[i].name + ". Enter it.",
                {.component = i, .field = "molarMass"});
    return {};
  }
  std::vector<double> diameters;
  for (std::size_t n = 0; fluid && n < count; ++n) {
    // A tray carries the more of the vapor that enters it and the vapor that leaves.
    Stage stage = profile[n];
    if (n + 1 < profile.size())
      stage.vaporFlow = std::max(stage.vaporFlow, profile[n + 1].vaporFlow);
    const double diameter = diameterFor(loadOf(*fluid, stage, *column.molPerSecond), trays);
    diameters.push_back(diameter > 0 ? diameter : 0);
  }
  return diameters;
}

// A tray's approach to flood is that of its stage, or the worst of its stages. All flows grow with
// the feed, and so do the duties.
void findRoom(const std::vector<double>& diameters, const Shell& shell, RoughSize& size) {
  const Trays& trays = size.assumed;
  const auto stageAt = [&](double traysDown) {
    return std::min(diameters.size() - 1, static_cast<std::size_t>(traysDown * trays.efficiency));
  };
  for (int tray = 1; tray <= size.trays; ++tray) {
    const std::size_t last = tray == size.trays ? diameters.size() - 1 : stageAt(tray - wholeSlack);
    const double needed =
        *std::max_element(&diameters[stageAt(tray - 1 + wholeSlack)], &diameters[last] + 1);
    size.flood.push_back(trays.flooding * std::pow(needed / shell.diameter, 2));
  }
  const auto limit = [&](Bottleneck part, std::optional<double> allowed, double present) {
    if (!allowed || !(present > 0) || *allowed / present >= size.largestFeed.value_or(infinity))
      return;
    size.largestFeed = *allowed / present;
    size.limitedBy = part;
  };
  limit(Bottleneck::flooding, trays.flooding, largestOf(size.flood.data(), size.flood.size()));
  limit(Bottleneck::condenser, shell.condenserLimit, shell.duties.value_or(Duties{}).condenser);
  limit(Bottleneck::reboiler, shell.reboilerLimit, shell.duties.value_or(Duties{}).reboiler);
}

// Murphree trays are stages already.
double overallEfficiency(const Case& column, double given) {
  return column.murphree < 1 ? 1 : given;
}

}  // namespace

void sizeColumn(const Mixture& mixture, const std::vector<Stage>& profile, Trays trays,
                const Shell* shell, RoughSize& size, Report& report) {
  const Case& column = mixture.column();
  if (!validateProfile(profile, mixedFeed(column), "profile", report)) return;

  trays.efficiency = overallEfficiency(column, trays.efficiency);
  size.assumed = trays;
  // The reboiler is a stage, but no tray.
  const std::size_t stages = profile.size() - (Ends(column).reboiler ? 1 : 0);
  for (std::size_t stage = 1; stage <= stages; ++stage) {
    size.trays =
        static_cast<int>(std::ceil(static_cast<double>(stage) / trays.efficiency - wholeSlack));
    size.trayOfStage.push_back(size.trays);
  }
  // Its top feed is the liquid of the highest tray.
  if (!Ends(column).condenser && stages > 0) size.trayOfStage.front() = 1;
  size.trays = trays.count.value_or(size.trays);
  size.height = std::max(0, size.trays - 1) * trays.spacing + endHeight;

  const std::vector<double> diameters = diametersOf(mixture, profile, stages, trays, report);
  const auto widest = std::max_element(diameters.begin(), diameters.end());
  if (widest == diameters.end() || *widest == 0) return;
  size.diameter = *widest;
  size.widestStage = static_cast<int>(widest - diameters.begin()) + 1;
  if (shell != nullptr) findRoom(diameters, *shell, size);
  if ((shell != nullptr ? shell->diameter : *widest) >= smallestForTrays) return;
  report.warn("narrow-column", "Below a diameter of about " + show(smallestForTrays) +
                                   " m, a column is usually packed and has no trays.");
}

void countStages(const Case& column, int trays, const std::vector<int>& streamTrays,
                 double efficiency, StagesOfTrays& result, Report& report) {
  if (streamTrays.size() + 2 != column.streams.size()) {
    report.invalid("bad-trays", "Give one tray for each stream between the two ends.",
                   {.field = "streamTrays"});
  }
  const Ends ends(column);
  const auto stagesDownTo = [&](int tray) {
    return std::max(1, static_cast<int>(tray * overallEfficiency(column, efficiency) + wholeSlack));
  };
  const auto refuseIdle = [&](std::size_t n, const std::string& fault) {
    report.invalid(
        "bad-trays",
        column.streams[n + 1].name + " is on tray " + show(streamTrays[n]) + ", but with " + fault,
        {.stream = n + 1, .field = "tray"});
  };
  if (report.ok() && !ends.condenser && streamTrays.front() > 1)
    refuseIdle(0, "no condenser the trays above it would be dry. Put it on tray 1.");
  if (report.ok() && !ends.reboiler && streamTrays.back() < trays) {
    refuseIdle(
        streamTrays.size() - 1,
        "no reboiler the trays under it would have no vapor. Put it on tray " + show(trays) + ".");
  }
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
  if (report.ok()) result.stages.push_back(stagesDownTo(trays) - passed + (ends.reboiler ? 1 : 0));
}

}  // namespace minreflux
