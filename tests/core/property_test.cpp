// What must hold for every column with given products.
#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "minreflux/solve.hpp"
#include "support/columns.hpp"
#include "support/difference.hpp"

using namespace minreflux;
using namespace minreflux::test;

namespace {

// Calls `test` with each feasible column of a seeded sample, and its solution.
template <typename Test>
void forColumns(std::size_t mostComponents, std::size_t mostSideStreams, const Test& test) {
  Random random(2);
  int feasible = 0;
  for (int trial = 0; trial < 300; ++trial) {
    CAPTURE(trial);
    const Case column = randomColumn(random, {.components = random.between(2, mostComponents),
                                              .sideStreams = random.between(1, mostSideStreams),
                                              .trace = random.logUniform(1e-12, 0.1)});
    const Solution solution = solve(column);
    if (solution.status == Status::infeasible) continue;
    REQUIRE(solution.ok());
    test(column, solution, random);
    ++feasible;
  }
  CHECK_GT(feasible, 250);
}

void checkSameAnswer(const Case& column, const Solution& expected) {
  const Solution solution = solve(column);
  REQUIRE(solution.ok());
  CHECK_LT(refluxError(solution.rmin, expected.rmin), 1e-10);
  CHECK_LT(refluxError(solution.floor, expected.floor), 1e-10);
  CHECK(solution.controlling.at(0).stream == expected.controlling.at(0).stream);
}

double underwoodSum(const Case& column, const PerComponent& flows, double theta) {
  double value = 0;
  for (std::size_t i = 0; i < flows.size(); ++i) {
    value += column.components[i].alpha * flows[i] / (column.components[i].alpha - theta);
  }
  return value;
}

// The least reflux at which every section has vapor and liquid.
double dryReflux(const Solution& solution) {
  double spare = solution.sections[0].liquid;
  for (const Section& section : solution.sections) {
    spare = std::min({spare, section.liquid, section.vapor});
  }
  return solution.rmin - spare / solution.streams[0].total;
}

// Where a stream's q-line meets the equilibrium curve, as (x, y) of the lighter component.
std::pair<double, double> qLineEnd(double alpha, double q, double z) {
  const double a = q * (alpha - 1);
  const double b = q + (1 - q) * alpha - z * (alpha - 1);
  const double x = 2 * z / (b + std::sqrt(b * b + 4 * a * z));
  return {x, alpha * x / (1 + (alpha - 1) * x)};
}

}  // namespace

TEST_CASE("the answer does not depend on the order of the components") {
  forColumns(8, 5, [](Case column, const Solution& solution, Random& random) {
    for (std::size_t i = 1; i < column.components.size(); ++i) {
      const std::size_t other = random.below(i + 1);
      std::swap(column.components[i], column.components[other]);
      for (Stream& stream : column.streams) std::swap(stream.flows[i], stream.flows[other]);
    }
    checkSameAnswer(column, solution);
  });
}

TEST_CASE("the answer does not depend on the scale of the flows") {
  forColumns(8, 5, [](Case column, const Solution& solution, Random& random) {
    const double scale = random.logUniform(1e-25, 1e25);
    for (Stream& stream : column.streams) {
      for (auto& flow : stream.flows) flow = flow.value() * scale;
    }
    checkSameAnswer(column, solution);
  });
}

TEST_CASE("the answer does not depend on the reference for α") {
  forColumns(8, 5, [](Case column, const Solution& solution, Random& random) {
    const double scale = random.logUniform(1e-10, 1e10);
    for (Component& component : column.components) component.alpha *= scale;
    checkSameAnswer(column, solution);
  });
}

TEST_CASE("the floor never exceeds the bounds of the streams and sections") {
  forColumns(8, 5, [](const Case&, const Solution& solution, Random&) {
    double largest = 0;
    for (const Bound& bound : solution.bounds) {
      if (bound.kind != BoundKind::floor) largest = std::max(largest, bound.reflux);
    }
    CHECK_LE(solution.floor, solution.rmin);
    CHECK_LT(refluxError(largest, solution.rmin), 1e-9);
  });
}

TEST_CASE("one feed gives Underwood's answer") {
  forColumns(8, 1, [](const Case& column, const Solution& solution, Random&) {
    const SolvedStream& top = solution.streams[0];
    const SolvedStream& feed = solution.streams[1];
    const double feedVapor = (1 - column.streams[1].q) * feed.total;
    double vapor = std::max(top.total, feedVapor);
    for (std::size_t j = 0; j + 1 < column.components.size(); ++j) {
      double low = column.components[j].alpha;
      double high = column.components[j + 1].alpha;
      for (int step = 0; step < 60; ++step) {
        const double middle = (low + high) / 2;
        (underwoodSum(column, feed.flows, middle) > feedVapor ? high : low) = middle;
      }
      vapor = std::max(vapor, underwoodSum(column, top.flows, low));
    }
    CHECK_LT(refluxError(solution.rmin, vapor / top.total - 1), 1e-10);
  });
}

TEST_CASE("two components give McCabe–Thiele's answer") {
  int withSeveralStreams = 0;
  forColumns(2, 4, [&](const Case& column, const Solution& solution, Random&) {
    double xAbove = solution.streams[0].composition[1];
    double reflux = dryReflux(solution);
    const double distillate = solution.streams[0].total;
    double light = solution.streams[0].flows[1];
    double net = distillate;
    double lostVapor = 0;
    for (std::size_t s = 1; s + 1 < column.streams.size(); ++s) {
      const SolvedStream& stream = solution.streams[s];
      const double q = column.streams[s].q;
      const auto [x, y] = qLineEnd(column.components[1].alpha, q, stream.composition[1]);
      // The textbook construction needs each stream to lie below the one before it.
      if (x > xAbove) return;
      xAbove = x;
      // The operating line V y = (V − net) x + light passes through that point.
      reflux = std::max(reflux, ((light - net * x) / (y - x) + lostVapor) / distillate - 1);
      const double sign = column.streams[s].kind == StreamKind::feed ? 1 : -1;
      light -= sign * stream.flows[1];
      net -= sign * stream.total;
      lostVapor += sign * (1 - q) * stream.total;
    }
    CHECK_LT(refluxError(solution.rmin, reflux), 1e-10);
    if (column.streams.size() > 3) ++withSeveralStreams;
  });
  CHECK_GT(withSeveralStreams, 30);
}
