#include "method/pole_sum.hpp"

#include <doctest/doctest.h>

#include <utility>

#include "support/difference.hpp"
#include "support/random.hpp"

using namespace minreflux;
using namespace minreflux::test;

namespace {

const Theta aboveOne = Theta::justAbove(1);
const Theta belowTwo = Theta::justBelow(2);

}  // namespace

TEST_CASE("a root next to a pole keeps the size of the trace's term") {
  for (const double trace : {1e-16, 1e-40, 1e-200}) {
    CAPTURE(trace);
    const Theta heavy = PoleSum({1, 2}, {trace, 0.2}, 0).zeroOrEnd(aboveOne, belowTwo);
    CHECK_EQ(heavy.pole, 1);
    CHECK_LT(relativeError(trace / heavy.gapTo(1), -0.4), 1e-14);
    const Theta light = PoleSum({1, 2}, {0.4, trace}, 0).zeroOrEnd(aboveOne, belowTwo);
    CHECK_EQ(light.pole, 2);
    CHECK_LT(relativeError(2 * trace / light.gapTo(2), 0.4), 1e-14);
  }
}

TEST_CASE("the root of an absent component rests on its α") {
  const Theta root = PoleSum({1, 2, 4}, {0, 1, 1}, 0).zeroOrEnd(aboveOne, belowTwo);
  CHECK(root.onPole());
  CHECK_EQ(root.value(), 1);
}

TEST_CASE("two opposite flows turn where the closed form says, however unequal") {
  for (const double down : {1.0, 1e-3, 1e-16, 1e-60}) {
    CAPTURE(down);
    const auto turns = PoleSum({1, 2}, {-down, 1}, 0).turningPoints(aboveOne, belowTwo);
    REQUIRE_EQ(turns.size(), 1);
    CHECK_LT(relativeError(-turns[0].gapTo(1), 1 / (1 + std::sqrt(2 / down))), 1e-12);
  }
}

TEST_CASE("there is a turning point wherever a scan sees the slope change sign") {
  Random random(1);
  int withSeveral = 0;
  for (int trial = 0; trial < 1000; ++trial) {
    std::vector<double> flows(6);
    for (double& flow : flows) flow = random.oneOf({-1, 1}) * random.logUniform(1e-4, 1);
    const PoleSum psi({0.5, 0.9, 1, 2, 2.2, 4}, flows, 0);
    std::size_t changes = 0;
    bool rising = psi.slope(aboveOne) > 0;
    for (int step = 1; step <= 2000; ++step) {
      const Theta theta = step < 2000 ? Theta{1, step / 2000.0} : belowTwo;
      if (std::exchange(rising, psi.slope(theta) > 0) != (psi.slope(theta) > 0)) ++changes;
    }
    CAPTURE(trial);
    CHECK_EQ(psi.turningPoints(aboveOne, belowTwo).size(), changes);
    if (changes > 1) ++withSeveral;
  }
  CHECK_GT(withSeveral, 20);
}
