// A column of trays, and its rough size.
#pragma once

#include <optional>
#include <vector>

#include "minreflux/types/simulation.hpp"

namespace minreflux {

struct Trays {
  double efficiency = 0.7;     // equilibrium stages for each tray; Murphree trays pass it over
  double spacing = 0.6;        // m
  double flooding = 0.8;       // the vapor's speed, as a share of that which floods a tray
  std::optional<int> count{};  // of an existing column, in place of that from the stages
};

// An existing column, whose feeds are all to grow together.
struct Shell {
  double diameter = 0;             // m
  std::optional<Duties> duties{};  // of the result whose profile is given; the limits need them
  std::optional<double> condenserLimit{};  // kW
  std::optional<double> reboilerLimit{};
};

enum class Bottleneck { flooding, condenser, reboiler };

struct RoughSize : Outcome {
  int trays = 0;
  double height = 0;  // m
  // These need a real mixture and a known flow unit.
  std::optional<double> diameter{};  // m
  std::optional<int> widestStage{};  // from 1 at the top
  std::vector<int> trayOfStage{};    // from 1 at the top, for each stage but the reboiler
  Trays assumed{};
  // These are for an existing shell.
  std::vector<double> flood{};          // by tray: its vapor's speed over that which floods it
  std::optional<double> largestFeed{};  // as a multiple of the present one
  std::optional<Bottleneck> limitedBy{};
};

struct StagesOfTrays : Outcome {
  std::vector<int> stages{};  // between each two streams; the last count includes the reboiler
};

}  // namespace minreflux
