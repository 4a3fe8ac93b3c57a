// Every public call on seeded cases with extreme numbers. MINREFLUX_FUZZ_TRIALS makes a longer run.
#include <doctest/doctest.h>

#include <climits>
#include <cstdlib>
#include <string>
#include <utility>

#include "input/stream_kind.hpp"
#include "minreflux/arrangements.hpp"
#include "minreflux/compare.hpp"
#include "minreflux/compounds.hpp"
#include "minreflux/diagrams.hpp"
#include "minreflux/size.hpp"
#include "minreflux/stages.hpp"
#include "support/extreme_cases.hpp"
#include "support/finite.hpp"
#include "support/numbers.hpp"

using namespace minreflux;
using namespace minreflux::test;

namespace {

const Effort brief{.timeLimit = 0.01};

bool isExplained(const Outcome& outcome) {
  bool hasError = false;
  for (const Diagnostic& diagnostic : outcome.diagnostics) {
    if (diagnostic.code.empty() || diagnostic.message.empty()) return false;
    hasError = hasError || diagnostic.severity == Severity::error;
  }
  return hasError != outcome.ok();
}

// Each trial has its own seed, so that a failure can be run alone.
template <typename Call>
void fuzz(int usualTrials, const Call& call, int leastAnswered = 1) {
  const char* asked = std::getenv("MINREFLUX_FUZZ_TRIALS");
  const int trials = asked != nullptr ? std::stoi(asked) : usualTrials;
  int answered = 0;
  for (int seed = 0; seed < trials; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const auto result = call(extremeCase(random), random);
    CHECK(isExplained(result));
    if (!result.ok()) continue;
    CHECK(allFinite(result));
    ++answered;
  }
  CHECK_GE(answered, leastAnswered);
}

double usualOrExtreme(Random& random, double low, double high) {
  return random.chance(0.7) ? random.logUniform(low, high) : extremeNumber(random);
}

std::vector<int> anyStages(const Case& column, Random& random) {
  std::vector<int> stages(random.chance(0.9) ? column.streams.size() - !column.streams.empty()
                                             : random.below(3));
  for (int& count : stages) {
    count = random.chance(0.95) ? static_cast<int>(random.between(1, 12))
                                : random.oneOf({0, -1, 300, limits::stages, INT_MAX, INT_MIN});
  }
  return stages;
}

void giveAnyConstants(Component& component, Random& random) {
  const auto maybe = [&](double chance, double low, double high) {
    return random.chance(chance) ? std::optional(usualOrExtreme(random, low, high)) : std::nullopt;
  };
  component.boilingPoint = maybe(0.8, 250, 450);
  component.criticalTemperature = maybe(0.5, 550, 700);
  component.criticalPressure = maybe(component.criticalTemperature ? 0.9 : 0.1, 2000, 6000);
  component.acentricFactor = maybe(0.1, 0.1, 0.6);
  component.specificGravity = maybe(0.2, 0.65, 0.9);
  if (random.chance(0.8)) return;
  component.antoine = {usualOrExtreme(random, 13, 16), usualOrExtreme(random, 2500, 4000),
                       -usualOrExtreme(random, 30, 60)};
}

PairData anyPair(const Case& column, Random& random) {
  const std::size_t first = random.below(column.components.size() - 1);
  PairData pair{{column.components[first].name, column.components[first + 1].name}};
  const auto any = [&](double size) {
    return random.oneOf({-size, size}) * usualOrExtreme(random, 0.01, 1);
  };
  if (random.chance(0.3)) {
    pair.kij = any(0.2);
  } else if (random.chance(0.4)) {
    pair.nrtl = {any(2), any(500), any(2), any(500), usualOrExtreme(random, 0.1, 0.5)};
  } else {
    for (std::size_t n = random.between(1, 3); n > 0; --n) {
      pair.points.push_back({usualOrExtreme(random, 0.05, 1), random.uniform(0, 1)});
      if (random.chance(0.3)) pair.points.back().temperature = usualOrExtreme(random, 300, 400);
    }
  }
  return pair;
}

Case withAnyCompounds(Case column, Random& random) {
  column.model = random.oneOf({Model::pengRobinson, Model::unifac, Model::nrtl});
  column.pressure = usualOrExtreme(random, 1, 5000);
  if (random.chance(0.3)) column.bottomPressure = *column.pressure * usualOrExtreme(random, 1, 2);
  const std::size_t first = random.below(compounds().size());
  for (std::size_t i = 0; i < column.components.size(); ++i) {
    const std::string name(compounds()[(first + 3 * i) % compounds().size()].name);
    for (Spec& spec : column.specs) {
      if (spec.component == column.components[i].name) spec.component = name;
    }
    column.components[i].name = name;
    if (random.chance(0.03)) giveAnyConstants(column.components[i], random);
  }
  if (column.components.size() > 1 && random.chance(0.1)) column.pairs = {anyPair(column, random)};
  for (Stream& stream : column.streams) {
    if (!isFeed(stream.kind) || !random.chance(0.3)) continue;
    stream.q = 1;
    stream.temperature = usualOrExtreme(random, 100, 700);
    if (random.chance(0.5)) stream.pressure = usualOrExtreme(random, 1, 20000);
  }
  return column;
}

// Now and then a mark is on a stream that cannot have it.
Case withAnyEnds(Case column, Random& random) {
  if (random.chance(0.4)) column = withAnyCompounds(std::move(column), random);
  if (random.chance(0.3)) column.murphree = usualOrExtreme(random, 0.1, 1);
  for (Stream& stream : column.streams) {
    const auto role = roleOf(stream.kind);
    if (random.chance(role.top ? 0.5 : 0.01)) stream.condenser = EndExchanger::none;
    if (random.chance(role.bottom ? 0.5 : 0.01)) stream.reboiler = EndExchanger::none;
    if (role.top && random.chance(0.1)) stream.temperature = usualOrExtreme(random, 250, 400);
    stream.free = random.chance(isFeed(stream.kind) ? 0.3 : 0.01);
    if (isFeed(stream.kind) && !stream.temperature) stream.q = random.oneOf({0.0, 0.5, 1.0});
  }
  return column;
}

Grouping anyGroups(const Case& column, Random& random) {
  if (column.components.size() < 2 || random.chance(0.7)) return {};
  const std::size_t first = random.below(column.components.size() - 1);
  return {{column.components[first].name, column.components[first + 1].name}};
}

}  // namespace

TEST_CASE("fuzz: solve") {
  fuzz(3000, [](const Case& column, Random& random) {
    const double hopeless = random.oneOf({0.0, -1.0, std::nan("")});
    return solve(column, random.chance(0.95) ? brief : Effort{.timeLimit = hopeless});
  });
}

TEST_CASE("fuzz: sectionsAt") {
  fuzz(500, [](const Case& column, Random& random) {
    return sectionsAt(column, usualOrExtreme(random, 0.01, 100), brief);
  });
}

TEST_CASE("fuzz: rootDiagram") {
  fuzz(300, [](const Case& column, Random&) {
    return rootDiagram(settle(column, brief).column, brief);
  });
}

TEST_CASE("fuzz: mcCabeThiele") {
  fuzz(500, [](const Case& column, Random& random) {
    return mcCabeThiele(column, usualOrExtreme(random, 0.01, 100), brief);
  });
}

TEST_CASE("fuzz: simulate") {
  fuzz(400, [](const Case& column, Random& random) {
    const double reflux = usualOrExtreme(random, 1, 100);
    return simulate(column, reflux, anyStages(column, random), brief);
  });
}

TEST_CASE("fuzz: check") {
  fuzz(200, [](const Case& column, Random& random) {
    const double trace = usualOrExtreme(random, 1e-6, 1e-2);
    return check(column, anyStages(column, random), trace, brief);
  });
}

TEST_CASE("fuzz: design") {
  fuzz(200, [](const Case& column, Random& random) {
    const double multiple = usualOrExtreme(random, 1.05, 3);
    return design(column, multiple, usualOrExtreme(random, 1e-6, 1e-2), brief);
  });
}

TEST_CASE("fuzz: stageCurve") {
  fuzz(200, [](const Case& column, Random& random) {
    return stageCurve(column, usualOrExtreme(random, 1e-6, 1e-2), brief);
  });
}

TEST_CASE("fuzz: compare") {
  fuzz(300, [](const Case& column, Random&) { return compare(column, brief); });
}

TEST_CASE("fuzz: sweep") {
  fuzz(300, [](const Case& column, Random& random) {
    const SweepRange range{random.oneOf({SweptInput::q, SweptInput::flow, SweptInput::alpha}),
                           std::to_string(random.below(3)), usualOrExtreme(random, 0.1, 1),
                           usualOrExtreme(random, 1, 100),
                           random.oneOf({2, 3, 4, 5, 5, 5, 1, 0, -1, INT_MAX})};
    return sweep(column, range, brief);
  });
}

TEST_CASE("fuzz: volatilities") {
  fuzz(400, [](Case column, Random& random) {
    for (Component& component : column.components) {
      if (random.chance(0.1) || !column.specs.empty()) continue;
      component.name = compounds()[random.below(compounds().size())].name;
      component.alphaFromTable = random.chance(0.95);
    }
    Conditions conditions{.pressure = usualOrExtreme(random, 1, 5000)};
    if (random.chance(0.3)) conditions.temperature = usualOrExtreme(random, 100, 700);
    return volatilities(column, conditions, brief);
  });
}

TEST_CASE("fuzz: flash") {
  fuzz(
      600,
      [](const Case& column, Random& random) {
        Case named = withAnyCompounds(column, random);
        if (random.chance(0.5)) named.model.reset();
        FlashConditions given{PerComponent(named.components.size()),
                              usualOrExtreme(random, 20, 1500), usualOrExtreme(random, 0.1, 1e5),
                              random.oneOf({0.0, 1.0, random.uniform(0, 1)})};
        for (double& share : given.fractions)
          share = random.chance(0.2) ? 0 : usualOrExtreme(random, 1e-3, 1);
        given.fractions = fractionsOf(given.fractions);
        random.oneOf({&given.temperature, &given.pressure, &given.vaporFraction})->reset();
        return flash(named, given);
      },
      100);
}

TEST_CASE("fuzz: mixture") {
  fuzz(
      150,
      [](const Case& column, Random& random) {
        Case named = withAnyCompounds(column, random);
        if (named.components.size() < 2) return mixture(named);
        named.components.resize(2);
        if (random.chance(0.5)) {
          named.components[0].name = "my own";
          giveAnyConstants(named.components[0], random);
        }
        named.pairs = {anyPair(named, random)};
        if (random.chance(0.5)) named.model.reset();
        return mixture(named);
      },
      20);
}

TEST_CASE("fuzz: cuts") {
  fuzz(
      500,
      [](const Case&, Random& random) {
        BoilingCurve curve{
            .specificGravity = usualOrExtreme(random, 0.7, 0.9),
            .method = random.oneOf({CurveMethod::trueBoilingPoint, CurveMethod::astmD86}),
            .count = random.oneOf({2, 5, 10, 10, 10, 50, 1, 0, -1, INT_MAX})};
        double kelvin = random.uniform(300, 500);
        for (const double volume : {0.0, 0.1, 0.3, 0.5, 0.7, 0.9, 1.0}) {
          kelvin += random.chance(0.97) ? random.logUniform(0.01, 60) : extremeNumber(random);
          if (random.chance(0.8))
            curve.points.push_back({random.chance(0.98) ? volume : extremeNumber(random), kelvin});
        }
        return cuts(curve);
      },
      50);
}

TEST_CASE("fuzz: leastVapor") {
  fuzz(150, [](const Case& column, Random& random) {
    const auto sections = random.oneOf({SectionLengths::longOnly, SectionLengths::any});
    return leastVapor(column, sections, usualOrExtreme(random, 1e-6, 1e-2), brief);
  });
}

TEST_CASE("fuzz: a real mixture") {
  fuzz(300, [](const Case& column, Random& random) {
    const double reflux = usualOrExtreme(random, 1, 100);
    return simulate(withAnyCompounds(column, random), reflux, anyStages(column, random), brief);
  });
  // Whether a design ends in this time depends on the machine.
  const auto designed = [](const Case& column, Random& random) {
    return design(withAnyCompounds(column, random), defaultMultiple, defaultTrace,
                  {.timeLimit = 0.1});
  };
  fuzz(150, designed, 0);
  fuzz(200, [](const Case& column, Random& random) {
    return mcCabeThiele(withAnyCompounds(column, random), usualOrExtreme(random, 0.1, 100), brief);
  });
}

TEST_CASE("fuzz: open ends, free feeds and Murphree trays") {
  // Whether a search ends in this time depends on the machine.
  constexpr int noneNeeded = 0;
  const Effort enough{.timeLimit = 0.05};
  const auto rated = [&](const Case& given, Random& random) {
    const Case column = withAnyEnds(given, random);
    Settings settings{anyStages(column, random)};
    if (random.chance(0.5)) settings.reflux = usualOrExtreme(random, 0.1, 10);
    Simulation run = simulateWith(column, settings, enough);
    const Shell shell{usualOrExtreme(random, 0.1, 10), run.duties, usualOrExtreme(random, 1, 1e4)};
    CHECK(isExplained(rateShell(column, run.profile, shell)));
    return run;
  };
  fuzz(500, rated);
  const auto least = [&](const Case& column, Random& random) {
    return leastVapor(withAnyEnds(column, random), SectionLengths::longOnly, defaultTrace, enough);
  };
  fuzz(250, least, noneNeeded);
  const auto designed = [&](const Case& column, Random& random) {
    return design(withAnyEnds(column, random), defaultMultiple, defaultTrace, enough);
  };
  fuzz(150, designed, noneNeeded);
  const auto checked = [&](const Case& column, Random& random) {
    return check(withAnyEnds(column, random), anyStages(column, random), defaultTrace, enough);
  };
  fuzz(150, checked, noneNeeded);
  const auto swept = [&](const Case& column, Random& random) {
    SweepRange range{random.oneOf({SweptInput::flow, SweptInput::temperature, SweptInput::pressure,
                                   SweptInput::spec}),
                     std::to_string(random.below(3)), usualOrExtreme(random, 0.1, 1),
                     usualOrExtreme(random, 1, 400), 3};
    range.real = true;
    return sweep(withAnyEnds(column, random), range, enough);
  };
  fuzz(150, swept, noneNeeded);
  const auto compared = [&](const Case& column, Random& random) {
    return compareReal(withAnyEnds(column, random), enough);
  };
  fuzz(150, compared, noneNeeded);
  fuzz(300, [](const Case& column, Random& random) {
    return solve(withAnyEnds(column, random), brief);
  });
}

TEST_CASE("fuzz: thermal couplings") {
  fuzz(500, [](Case column, Random& random) {
    for (Stream& stream : column.streams) {
      stream.coupled = random.chance(0.4);
      if (isProduct(stream.kind) && !isEnd(stream.kind))
        stream.q = 1 - usualOrExtreme(random, 0.1, 5);
    }
    return solve(column, brief);
  });
}

TEST_CASE("fuzz: arrangements") {
  fuzz(300, [](const Case& column, Random& random) {
    const ArrangementOptions options{anyGroups(column, random), column.components.size() < 4};
    return arrangements(column, options);
  });
  // Whether a larger search ends in this time depends on the machine.
  const auto hurried = [](const Case& column, Random&) { return arrangements(column, {}, brief); };
  fuzz(100, hurried, 0);
}

TEST_CASE("fuzz: arrangement") {
  fuzz(600, [](const Case& column, Random& random) {
    RankedArrangement chosen{
        .name = random.oneOf({"", "AB", "BC*", "AB BC", "AB* BC*", "ABC* BCD AB* BC CD", "Kaibel",
                              "ABC BCD AB CD", "BCD CD", "ABCD BCDE* ABC* CDE* AB CD DE*"}),
        .liquid = random.chance(0.2)};
    for (std::size_t n = random.below(6); n > 0; --n)
      chosen.point.push_back(usualOrExtreme(random, 0.1, 1));
    return arrangement(column, chosen, anyGroups(column, random));
  });
}

TEST_CASE("fuzz: splitAt") {
  fuzz(500, [](const Case& column, Random& random) {
    const double distillate = usualOrExtreme(random, 0.01, 100);
    const VminPlace place{distillate, distillate * usualOrExtreme(random, 1, 10)};
    return splitAt(column, place, anyGroups(column, random));
  });
}

TEST_CASE("fuzz: findCompound") {
  Random random(6);
  for (int trial = 0; trial < 200; ++trial) {
    std::string name(compounds()[random.below(compounds().size())].name);
    name.resize(random.oneOf({name.size(), random.below(name.size()), random.below(2000)}), 'e');
    name.insert(random.below(name.size() + 1), 1, static_cast<char>(random.below(256)));
    const CompoundMatch match = findCompound(name);
    CHECK((match.compound == nullptr || match.candidates.empty()));
  }
}
