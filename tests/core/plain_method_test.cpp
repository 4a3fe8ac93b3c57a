// The core against the paper's own algorithms, in double and in quadruple precision.
#include "support/plain_method.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "minreflux/solve.hpp"
#include "support/columns.hpp"
#include "support/difference.hpp"

using namespace minreflux;
using namespace minreflux::test;

namespace {

#ifdef __SIZEOF_FLOAT128__
using Quad = __float128;
#else
using Quad = long double;
#endif

// The paper's algorithms cover ordered signs of the net flows, and a stream's root in control.
bool paperCovers(const Solution& solution) {
  return solution.ok() && solution.controlling.at(0).stream &&
         std::all_of(solution.sections.begin(), solution.sections.end(),
                     [](const Section& section) { return section.pinchIndex.has_value(); });
}

double worstRootError(const Solution& solution, const PlainMethod<Quad>& exact) {
  double worst = 0;
  for (std::size_t k = 0; k < solution.sections.size(); ++k) {
    const auto gamma = exact.sectionRoots(k, solution.rmin).value();
    const Section& section = solution.sections[k];
    // The core holds V, so a nearly dry section's L, and the root that follows it, lose digits.
    const double weight = std::min(1.0, 1e5 * section.liquid / solution.sections[0].vapor);
    for (std::size_t i = 0; i < gamma.size(); ++i) {
      const double root = section.roots.at(i).value();
      worst = std::max(worst, weight * relativeError(root, static_cast<double>(gamma[i])));
    }
    const auto& rho = exact.streamRoots(k);
    for (std::size_t i = 0; i < rho.size(); ++i) {
      const double root = solution.streams[k].roots.at(i);
      worst = std::max(worst, relativeError(root, static_cast<double>(rho[i])));
    }
  }
  return worst;
}

}  // namespace

TEST_CASE("the plain algorithms agree on the paper's columns and the benchmark's") {
  for (const Case& column :
       {example1(), example1Swapped(), example2(), example3Table2(), largeColumn()}) {
    const double plain = PlainMethod<double>(column, 1e-14).minimumReflux().value_or(-1);
    CHECK_LT(refluxError(solve(column).rmin, plain), 1e-10);
  }
}

TEST_CASE("the plain algorithms agree wherever a stream's root controls") {
  Random random(3);
  int compared = 0;
  int bySidedraw = 0;
  for (int trial = 0; trial < 1000; ++trial) {
    CAPTURE(trial);
    const Case column = randomColumn(random, {.components = random.between(2, 7),
                                              .sideStreams = random.between(1, 5),
                                              .trace = random.logUniform(1e-5, 0.1)});
    const Solution solution = solve(column);
    if (!paperCovers(solution)) continue;
    const double plain = PlainMethod<double>(column, 1e-14).minimumReflux().value_or(-1);
    CHECK_LT(refluxError(solution.rmin, plain), 1e-8);
    ++compared;
    if (solution.controlling[0].kind == BoundKind::sidedraw) ++bySidedraw;
  }
  CHECK_GT(compared - bySidedraw, 200);
  CHECK_GT(bySidedraw, 200);
}

TEST_CASE("roots and Rmin agree with quadruple precision, for any trace and ratio of α" *
          doctest::skip(Quad(1) + Quad(1e-32) == 1)) {
  Random random(4);
  double worstRoot = 0;
  double worstReflux = 0;
  for (const auto& ratios :
       {std::pair{1.0001, 1.0001}, {1.0001, 1.01}, {1.1, 10}, {1.0001, 1e3}, {1e6, 1e6}}) {
    for (const double trace : {1e-3, 1e-9, 1e-15}) {
      const std::size_t mostComponents = ratios.second > 1e3 ? 3 : 5;
      for (int compared = 0, trial = 0; compared < 10; ++trial) {
        INFO("ratios to ", ratios.second, ", trace ", trace, ", trial ", trial);
        REQUIRE_LT(trial, 2000);
        const Case column =
            randomColumn(random, {random.between(2, mostComponents), random.between(1, 3),
                                  ratios.first, ratios.second, trace});
        const Solution solution = solve(column);
        if (!paperCovers(solution)) continue;
        const PlainMethod<Quad> exact(column, 1e-32);
        const auto rmin = static_cast<double>(exact.minimumReflux().value_or(-1));
        worstReflux = std::max(worstReflux, refluxError(solution.rmin, rmin));
        worstRoot = std::max(worstRoot, worstRootError(solution, exact));
        REQUIRE_LT(worstReflux, 1e-10);
        REQUIRE_LT(worstRoot, 1e-10);
        ++compared;
      }
    }
  }
  MESSAGE("Worst relative errors: ", worstRoot, " in a root, ", worstReflux, " in Rmin + 1");
}
