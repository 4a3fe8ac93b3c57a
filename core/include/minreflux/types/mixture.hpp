// What a case's equilibrium rests on.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "minreflux/case.hpp"
#include "minreflux/outcome.hpp"

namespace minreflux {

// What gives a compound its vapor pressure.
enum class Definition { table, constants, antoine, boilingPoint, cut };

// A compound's constants as the models use them, whether typed, derived or from the table.
struct CompoundFacts {
  Definition definition = Definition::table;
  double boilingPoint = 0;                      // K
  std::optional<double> criticalTemperature{};  // K
  std::optional<double> criticalPressure{};     // kPa
  std::optional<double> acentricFactor{};
  std::optional<double> molarMass{};   // g/mol
  std::optional<double> latentHeat{};  // kJ/mol, where it boils at the case's pressure
};

enum class PairSource { measured, estimated, typed, none };

struct PairAzeotrope {
  double fraction = 0;     // molar, of the first component, in the vapor
  double temperature = 0;  // K
  bool twoLiquids = false;
};

struct PairFacts {
  std::array<std::size_t, 2> between{};
  PairSource source = PairSource::none;
  std::string basis{};  // the same in words, such as "bubble points from NIST"
  std::optional<std::array<double, 2>> range{};  // K, of the data
  std::optional<double> miss{};     // the fit's mean miss in bubble pressure, in percent
  std::optional<double> missInY{};  // and in the vapor's mole fraction, for the user's points
  // Both are at least 2% of the feed, or named in a spec.
  bool matters = true;
  // The parameters in use. A kij that changes with the temperature is given where the pair boils.
  std::optional<double> kij{};
  std::optional<NrtlParameters> nrtl{};
  // At the case's pressure.
  std::optional<PairAzeotrope> azeotrope{};
  bool splits = false;  // into two liquids, at some composition
};

struct MixtureFacts : Outcome {
  Model model = Model::pengRobinson;
  std::vector<CompoundFacts> components{};
  std::vector<PairFacts> pairs{};
};

enum class CurveMethod { trueBoilingPoint, astmD86 };

struct BoilingCurve {
  struct Point {
    double volume = 0;       // the share that has boiled off, from 0 to 1
    double temperature = 0;  // K, at 101.325 kPa
  };
  std::vector<Point> points{};
  double specificGravity = 0;  // of the whole, at 60 °F
  CurveMethod method = CurveMethod::trueBoilingPoint;
  int count = 10;  // of cuts
};

struct Cuts : Outcome {
  struct Cut {
    double boilingPoint = 0;  // K
    double specificGravity = 0;
    double molarMass = 0;  // g/mol
    double volumeFraction = 0;
    double moleFraction = 0;
  };
  std::vector<Cut> cuts{};
};

}  // namespace minreflux
