// A column as the user states it.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "minreflux/economics.hpp"
#include "minreflux/settlement.hpp"

namespace minreflux {

namespace limits {
inline constexpr std::size_t components = 50;
inline constexpr std::size_t sideStreams = 20;  // feeds and sidedraws together
inline constexpr std::size_t specs = 200;
inline constexpr std::size_t pairs = 300;
inline constexpr std::size_t points = 200;  // of one pair, or of a boiling curve
inline constexpr std::size_t allPoints = 1000;
inline constexpr std::size_t utilities = 20;  // for heating, and as many for cooling
inline constexpr int stages = 2000;
inline constexpr double smallestAlpha = 1e-15;
inline constexpr double largestAlpha = 1e15;
inline constexpr double smallestTotalFeed = 1e-30;
inline constexpr double largestFlow = 1e30;
inline constexpr double largestQ = 100;
inline constexpr double largestCoupledQ = 1e30;
inline constexpr double largestReflux = 1e9;
}  // namespace limits

struct Component {
  std::string name{};
  double alpha = 1;                    // against any reference
  std::optional<double> latentHeat{};  // kJ/mol, for the duties
  bool alphaFromTable = false;         // lets volatilities() replace α
  std::optional<double> molarMass{};   // g/mol, for specs by mass; the compound table's if unset
  // The user's own constants. They define a compound that the table lacks, or override one of it.
  std::optional<double> boilingPoint{};         // K, at 101.325 kPa
  std::optional<double> criticalTemperature{};  // K
  std::optional<double> criticalPressure{};     // kPa
  std::optional<double> acentricFactor{};
  std::optional<double> specificGravity{};  // at 60 °F; with a boiling point, a petroleum cut
  std::optional<std::array<double, 3>> antoine{};  // ln(P / kPa) = A − B / (T / K + C)
};

// τ12 = a12 + b12 / T, with T in K, and G12 = exp(−α τ12).
struct NrtlParameters {
  double a12 = 0;
  double b12 = 0;
  double a21 = 0;
  double b21 = 0;
  double alpha = 0.3;
};

// A boiling liquid of two components. It needs at least one of y and the temperature.
struct MeasuredPoint {
  double x = 0;                         // the mole fraction of the first, in the liquid
  std::optional<double> y{};            // and in the vapor
  std::optional<double> temperature{};  // K
  std::optional<double> pressure{};     // kPa; the column's if unset
};

// The user's own data for two components: one of the last three.
struct PairData {
  std::array<std::string, 2> between{};
  std::optional<double> kij{};  // for Peng–Robinson
  std::optional<NrtlParameters> nrtl{};
  std::vector<MeasuredPoint> points{};  // to which either model is fitted
};

enum class StreamKind { distillate, feed, sidedraw, bottoms, exchanger };

enum class EndExchanger { fitted, none };

struct Stream {
  std::string name{};
  StreamKind kind = StreamKind::feed;
  // Molar, in component order. In a product an unset flow is free, and no flows leaves all free.
  std::vector<std::optional<double>> flows{};
  double q = 1;  // liquid fraction; below 1, a distillate has a partial condenser
  // An exchanger has one of these, and no flows. Negative condenses.
  std::optional<double> vapor{};  // the molar flow that it boils
  std::optional<double> duty{};   // kW
  // A feed of known compounds may have one of these two in place of q. A distillate may have the
  // temperature of its condenser, which then subcools the reflux or vents gas.
  std::optional<double> temperature{};    // K
  std::optional<double> vaporFraction{};  // molar
  std::optional<double> pressure{};       // kPa, at which it holds; the column's if unset
  // The flows are the net of a liquid and a vapor that pass each other. An end then has no
  // condenser or reboiler, and a feed or sidedraw may have any q.
  bool coupled = false;
  EndExchanger condenser = EndExchanger::fitted;  // of the distillate
  EndExchanger reboiler = EndExchanger::fitted;   // of the bottoms
  // Of one feed at most: its flows give only its composition and a start, and its total is what the
  // stage-by-stage searches make least.
  bool free = false;
};

enum class Measure { recovery, purity, flow };
enum class Basis { mole, mass };

struct Spec {
  std::string stream{};
  std::optional<std::string> component{};
  Measure measure = Measure::recovery;
  std::optional<double> min{};
  std::optional<double> max{};
  Basis basis = Basis::mole;  // a flow by mass is the molar flow times g/mol
};

// What the stage-by-stage calls use. With all but the first, α may be left out: as 0 beside
// `alphaFromTable`, or as 1 in every component.
enum class Model { constantAlpha, pengRobinson, unifac, nrtl };

inline constexpr double atmosphere = 101.325;  // kPa

struct Case {
  std::vector<Component> components{};
  std::vector<Stream> streams{};  // top to bottom
  std::vector<Spec> specs{};
  std::optional<double> molPerSecond{};  // the size of the flow unit, for the duties
  std::optional<Settlement> settled{};   // from settle()
  std::optional<Model> model{};          // constant α if unset
  std::optional<double> pressure{};  // kPa, of the condenser and the first stage; 1 atm if unset
  std::optional<double> bottomPressure{};  // of the reboiler; linear between
  std::vector<PairData> pairs{};
  double murphree = 1;  // the vapor efficiency of each tray; below 1, stages are trays
  std::optional<Economics> economics{};  // read only for a cost; the usual prices if unset
};

}  // namespace minreflux
