// A column as the user states it.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "minreflux/settlement.hpp"

namespace minreflux {

namespace limits {
inline constexpr std::size_t components = 50;
inline constexpr std::size_t sideStreams = 20;  // feeds and sidedraws together
inline constexpr std::size_t specs = 200;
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
};

enum class StreamKind { distillate, feed, sidedraw, bottoms, exchanger };

struct Stream {
  std::string name{};
  StreamKind kind = StreamKind::feed;
  // Molar, in component order. In a product an unset flow is free, and no flows leaves all free.
  std::vector<std::optional<double>> flows{};
  double q = 1;  // liquid fraction; below 1, a distillate has a partial condenser
  // An exchanger has one of these, and no flows. Negative condenses.
  std::optional<double> vapor{};  // the molar flow that it boils
  std::optional<double> duty{};   // kW
  // A feed of known compounds may have one of these two in place of q.
  std::optional<double> temperature{};    // K
  std::optional<double> vaporFraction{};  // molar
  std::optional<double> pressure{};       // kPa, at which it holds; the column's if unset
  // The flows are the net of a liquid and a vapor that pass each other. An end then has no
  // condenser or reboiler, and a feed or sidedraw may have any q.
  bool coupled = false;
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

// What the stage-by-stage calls use. With the last two, α may be left out: as 0 beside
// `alphaFromTable`, or as 1 in every component.
enum class Model { constantAlpha, pengRobinson, unifac };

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
};

}  // namespace minreflux
