// The stage-by-stage column: a total condenser, equilibrium stages at constant α, and constant
// flows in each section. A stream enters or leaves on the last stage of the section above it, and
// the last stage of all is the reboiler.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "minreflux/case.hpp"
#include "minreflux/outcome.hpp"
#include "minreflux/solve.hpp"

namespace minreflux {

// A product flow of zero stands for a mole fraction below this, unless the caller sets another.
inline constexpr double defaultTrace = 1e-4;
inline constexpr double defaultMultiple = 1.2;

struct Stage {
  PerComponent liquid{};  // mole fractions
  PerComponent vapor{};
};

struct Simulation : Outcome {
  double reflux = 0;
  std::vector<int> stages{};                       // by section
  std::vector<PerComponent> flows{};               // by stream
  std::vector<std::optional<int>> streamStages{};  // of feeds and sidedraws, from 1 at the top
  std::vector<Stage> profile{};                    // top first
};

// In these calls `stages` has a count for each section, or one for all. Each gives up after 120 s
// unless `effort` says otherwise.

Simulation simulate(const Case& column, double reflux, const std::vector<int>& stages,
                    const Effort& effort = {});

enum class Verdict { agrees, finiteStages, shortSection, sharperProducts, noLongColumn };

// The column at the least reflux at which it meets the products.
struct Check : Simulation {
  double rmin = 0;
  double floor = 0;
  Verdict verdict = Verdict::agrees;
  std::string explanation{};
};

Check check(const Case& column, const std::vector<int>& stages, double trace = defaultTrace,
            const Effort& effort = {});

// The classical estimate for one feed and two products. Counts include the reboiler.
struct Shortcut {
  std::array<std::size_t, 2> keys{};        // light, heavy
  double minimumStages = 0;                 // Fenske
  std::optional<double> stages{};           // Gilliland, in Molokanov's form
  std::optional<double> stagesAboveFeed{};  // Kirkbride
};

// A column that meets the products at a multiple of Rmin, and from which no stage can be dropped.
struct Design : Simulation {
  double rmin = 0;
  std::optional<Shortcut> shortcut{};
};

Design design(const Case& column, double multiple = defaultMultiple, double trace = defaultTrace,
              const Effort& effort = {});

struct StageCurve : Outcome {
  struct Point {
    double multiple = 0;
    double reflux = 0;
    std::optional<int> totalStages{};  // unset where no design was found
    std::optional<double> gilliland{};
  };
  std::vector<Point> points{};
};

StageCurve stageCurve(const Case& column, double trace = defaultTrace, const Effort& effort = {});

}  // namespace minreflux
