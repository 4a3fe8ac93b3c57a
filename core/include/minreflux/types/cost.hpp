// What a column costs, in US dollars, and which column costs least. A sum is good to 30% to 50%.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "minreflux/types/trays.hpp"

namespace minreflux {

enum class Equipment { shell, trays, condenser, reboiler, furnace, compressor };

struct CostPart {
  Equipment kind = Equipment::shell;
  // A shell's kg, the count of trays, an exchanger's m², a furnace's MW or a compressor's kW.
  double size = 0;
  double capital = 0;            // installed
  double yearly = 0;             // for its utility
  double co2 = 0;                // t a year
  std::optional<double> duty{};  // kW
  std::optional<std::string> utility{};
  std::optional<double> supply{};       // K, of that utility
  std::optional<std::size_t> stream{};  // of a side exchanger
};

struct CostParts {
  CostPart shell{};
  CostPart trays{};
  std::optional<CostPart> condenser{};
  std::optional<CostPart> reboiler{};
  std::vector<CostPart> exchangers{};  // at the side, top first
  // These two are of a heat pump, which takes the place of the condenser or of the reboiler.
  std::optional<CostPart> compressor{};
  std::optional<CostPart> pumpReboiler{};
};

struct Cost {
  double capital = 0;
  double yearlyCapital = 0;  // its charge
  double yearlyUtilities = 0;
  double co2 = 0;  // t a year
  double yearlyCarbon = 0;
  double totalAnnualCost = 0;
  CostParts parts{};
};

// The same column, with its top vapor compressed to boil its bottoms.
struct HeatPump : Cost {
  double power = 0;                 // kW
  double lift = 0;                  // K
  double co2Saved = 0;              // t a year
  std::optional<double> payback{};  // years; unset if it saves nothing in running
};

struct CostOptions {
  double multiple = defaultMultiple;
  std::optional<double> reflux{};  // in place of that
  Trays trays{};
  double trace = defaultTrace;
};

struct CostedDesign : Design {
  RoughSize size{};
  Cost cost{};
  std::optional<HeatPump> heatPump{};  // where one suits
};

struct CheapestOptions {
  bool pressure = false;  // whether to search that too
  Trays trays{};
  double trace = defaultTrace;
};

// Multiples are those of design().
struct Cheapest : CostedDesign {
  struct Point {
    double multiple = 0;
    double reflux = 0;
    int totalStages = 0;
    double yearlyCapital = 0;
    double running = 0;  // utilities and carbon
    double totalAnnualCost = 0;
  };

  // An estimate between a few designs, all at one multiple.
  struct AtPressure {
    double pressure = 0;
    std::optional<double> totalAnnualCost{};  // unset where there is no column, or no utility
  };

  double multiple = 0;
  std::array<double, 2> range{};             // the multiples that cost within about 1% of the least
  std::vector<Point> curve{};                // each design that was made, ascending
  std::optional<Sensitivity> sensitivity{};  // of the minimum
  // The change of that volatility, in percent, at which the minimum rises to this design.
  std::optional<double> margin{};

  // The rest is of a search of the pressure.
  std::optional<double> pressure{};        // kPa, of the top
  std::optional<double> bottomPressure{};  // if the case has one
  std::string reason{};                    // as in "It is …"
  std::optional<double> costAsGiven{};     // the least total at the case's own pressure
  std::vector<AtPressure> pressureCurve{};
};

}  // namespace minreflux
