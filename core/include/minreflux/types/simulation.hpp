// The stage-by-stage column: equilibrium stages, at constant α and constant flows in each section,
// or with the case's model of a real mixture and an energy balance.
// A stream enters or leaves on the last stage of the section above it, and the last stage of all is
// the reboiler. A partial condenser is one more stage, which no count or profile includes. With no
// condenser the first section is 1 stage, and with no reboiler the last has none.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "minreflux/case.hpp"
#include "minreflux/outcome.hpp"
#include "minreflux/types/solution.hpp"

namespace minreflux {

// A product flow of zero stands for a mole fraction below this, unless the caller sets another.
inline constexpr double defaultTrace = 1e-4;
inline constexpr double defaultMultiple = 1.2;

struct Stage {
  PerComponent liquid{};  // mole fractions
  PerComponent vapor{};
  double liquidFlow = 0;                // down from the stage; from the reboiler, the bottoms
  double vaporFlow = 0;                 // up from it
  std::optional<double> temperature{};  // K; these two need a real mixture
  std::optional<double> pressure{};     // kPa
  // In a column of least vapor: the reboiler's heat that a unit of heat on this stage would save.
  // Where a free feed is made least it is of that feed, and where the reflux is, of cooling.
  std::optional<double> worth{};
};

struct StreamState {
  double q = 1;
  std::optional<double> temperature{};  // K, of a real mixture's product or saturated feed
  PerComponent vaporFlows{};            // what a condenser at a set temperature vents
  std::optional<double> duty{};         // kW, of a real mixture's exchanger; negative condenses
};

// From best to worst. An exact value is met by a product that is `sharper` than it asks.
enum class Standing { met, sharper, missed };

// One thing that a case asks of its products: a spec, or what typed flows imply.
struct Requirement {
  bool typed = false;                     // it follows from typed flows
  std::vector<std::size_t> streams{};     // taken together
  std::vector<std::size_t> components{};  // taken together; none for the total flow
  Measure measure = Measure::flow;
  Basis basis = Basis::mole;
  std::optional<double> min{};
  std::optional<double> max{};
  double reached = 0;  // in the terms of the limits
  Standing standing = Standing::met;
};

// Whether a column makes what its case asks for.
struct Compliance {
  bool met = false;                         // all is judged, and nothing missed
  std::vector<Requirement> requirements{};  // the specs come first, in their order
  std::vector<std::string> unjudged{};      // the faults of specs and flows that are not valid
  double trace = defaultTrace;              // the mole fraction that passed for a zero
};

struct Simulation : Outcome {
  double reflux = 0;
  std::vector<int> stages{};                       // by section
  std::vector<PerComponent> flows{};               // by stream
  std::vector<std::optional<int>> streamStages{};  // of feeds and sidedraws, from 1 at the top
  std::vector<Stage> profile{};                    // top first
  double vreb = 0;                                 // the reboiler vapor
  std::optional<Duties> duties{};                  // at this reflux
  Model model = Model::constantAlpha;
  std::vector<StreamState> streamStates{};
  std::optional<Compliance> compliance{};  // unset if the case asks nothing of its products
};

struct ProductTotal {
  std::string name{};
  double total = 0;  // molar
};

// How a column is run: one value for each knob that it has. A condenser adds the reflux ratio, a
// reboiler the distillate's total, and a sidedraw its own. With a condenser and no reboiler, either
// of the first two will do. A free feed is as typed, unless its total is given.
struct Settings {
  std::vector<int> stages{};
  std::optional<double> reflux{};
  std::optional<std::vector<ProductTotal>> totals{};  // those of the case's products if unset
};

enum class Verdict {
  agrees,
  finiteStages,
  shortSection,
  sharperProducts,
  noLongColumn,
  otherProducts
};

// The column at the least reflux at which it meets the products; with free flows, at the least
// reboiler vapor at which it meets the specs and the typed flows.
struct Check : Simulation {
  double rmin = 0;   // for a real mixture, the real one; so too in a design
  double floor = 0;  // 0 for a real mixture
  Verdict verdict = Verdict::agrees;
  std::string explanation{};
};

// The classical estimate for one feed and two products. Counts include the reboiler.
struct Shortcut {
  std::array<std::size_t, 2> keys{};        // light, heavy
  double minimumStages = 0;                 // Fenske
  std::optional<double> stages{};           // Gilliland, in Molokanov's form
  std::optional<double> stagesAboveFeed{};  // Kirkbride
};

// The fewest stages that were found to meet the products, or the specs and the typed flows.
struct Design : Simulation {
  double rmin = 0;
  std::optional<Shortcut> shortcut{};
};

enum class SectionLengths { longOnly, any };

// Why a stage-by-stage column needs less vapor than solve() gives.
enum class SavingCause { unfinishedSearch, shortSections, fallingRoot, otherProducts };

struct Saving {
  double share = 0;  // of the reboiler vapor that solve() gives
  SavingCause cause = SavingCause::shortSections;
  std::string explanation{};
};

// A stream, a pinch inside a section or a dry section that sets a stage-by-stage minimum.
struct Control : Bound {
  double share = 0;  // of the rise in the worth of heat down the column
};

// In percent, for 1% more volatility of the component that matters most to the duty, which
// stands for whatever was made least.
struct Sensitivity {
  std::size_t component = 0;
  double reflux = 0;
  double duty = 0;
};

// A run of stages whose liquid hardly changes.
struct PinchZone {
  std::size_t section = 0;
  int first = 0;  // from 1 at the top
  int last = 0;
  bool flattest = false;  // of its section
};

// The column of least reboiler vapor that a local search found to meet the case. For a real mixture
// it is that of least reboiler duty, and its reflux is the real minimum. With a free feed it has
// the least of that, and else with no reboiler the least reflux.
struct LeastVapor : Simulation {
  // Those of solve(). A real mixture has them if solve() has an answer that needs no long search:
  // with three streams, typed products or a settled case.
  std::optional<double> rmin{};
  std::optional<double> vrebMin{};
  std::optional<Saving> saving{};            // set when it is over 2%, at constant α
  std::vector<Control> controlling{};        // largest share first; empty if nothing binds
  std::optional<Sensitivity> sensitivity{};  // unset for a column that needs no heat
  std::vector<PinchZone> pinches{};
};

struct StageCurve : Outcome {
  struct Point {
    double multiple = 0;
    double reflux = 0;
    std::optional<int> totalStages{};  // unset where no design was found
    std::optional<double> gilliland{};
  };
  std::vector<Point> points{};
};

}  // namespace minreflux
