// The parts that both columns share: the block solver, and the knobs.
#include <doctest/doctest.h>

#include "column/alpha_equations.hpp"
#include "column/block_tridiagonal.hpp"
#include "column/knobs.hpp"
#include "support/columns.hpp"
#include "support/difference.hpp"

using namespace minreflux;
using namespace minreflux::test;

namespace {

// Dense blocks, with zeros on the diagonal of B so that rows must be exchanged.
struct RandomBlocks {
  static constexpr bool pivots = true;
  static constexpr bool unrolls = true;

  RandomBlocks(Random& random, std::size_t stages, std::size_t size) : width(size) {
    for (std::vector<double>* blocks : {&a, &b, &c}) {
      for (std::size_t at = 0; at < stages * size * size; ++at)
        blocks->push_back(random.uniform(-1, 1));
    }
    for (std::size_t j = 0; j < stages * size; ++j) {
      b[j * size + j % size] = 0;
      b[j * size + (j + 1) % size] += 3 * static_cast<double>(size);
    }
  }

  // r += share × block s of `blocks`, or its transpose, times x
  void add(const std::vector<double>& blocks, std::size_t s, const double* x, double* r,
           bool transposed = false, double share = 1) const {
    for (std::size_t at = 0; at < width * width; ++at) {
      const std::size_t i = at % width;
      const std::size_t j = at / width;
      r[transposed ? j : i] += share * blocks[s * width * width + at] * x[transposed ? i : j];
    }
  }

  void eliminated(std::size_t n, std::size_t s, const double* inverseAbove, double* block) const {
    std::copy_n(&b[s * n * n], n * n, block);
    BlockColumn moved{};
    for (std::size_t j = 0; j < n && s > 0; ++j) {
      multiplyBlock(n, inverseAbove, &c[((s - 1) * n + j) * n], moved.data());
      add(a, s, moved.data(), block + j * n, false, -1);
    }
  }
  void addFromAbove(std::size_t /*n*/, std::size_t s, const double* x, double* r) const {
    add(a, s, x, r);
  }
  double fromBelow(std::size_t n, std::size_t s, const double* x, double* r) const {
    multiplyBlock(n, &c[s * n * n], x, r);
    return 1;
  }
  void addToBelow(std::size_t s, const double* x, double* r) const { add(c, s, x, r, true); }
  void addToAbove(std::size_t s, const double* x, double* r) const { add(a, s, x, r, true); }

  [[nodiscard]] std::vector<double> times(const std::vector<double>& x, bool transposed) const {
    std::vector<double> r(x.size());
    for (std::size_t s = 0, at = 0; at < x.size(); ++s, at += width) {
      add(b, s, &x[at], &r[at], transposed);
      if (s == 0) continue;
      add(transposed ? c : a, transposed ? s - 1 : s, &x[at - width], &r[at], transposed, -1);
      add(transposed ? a : c, transposed ? s : s - 1, &x[at], &r[at - width], transposed, -1);
    }
    return r;
  }

  std::size_t width;
  std::vector<double> a;
  std::vector<double> b;
  std::vector<double> c;
};

ColumnLayout layoutOf(const Case& column) {
  Outcome outcome;
  Report report(column, outcome);
  return {column, closeBalances(column, report)};
}

}  // namespace

TEST_CASE("the block solver undoes its matrix and the transpose, at every size") {
  Random random(21);
  for (const std::size_t size : {2, 3, 7, 12, 13, 52}) {
    const std::size_t stages = random.between(1, 6);
    const RandomBlocks blocks(random, stages, size);
    BlockTridiagonal system(stages, size);
    system.factor(blocks);
    std::vector<double> x(stages * size);
    for (double& value : x) value = random.uniform(-1, 1);
    std::vector<double> plain = blocks.times(x, false);
    std::vector<double> transposed = blocks.times(x, true);
    system.solve(blocks, plain.data());
    system.solveTransposed(blocks, transposed.data());
    for (std::size_t at = 0; at < x.size(); ++at) {
      CHECK(std::abs(plain[at] - x[at]) < 1e-12);
      CHECK(std::abs(transposed[at] - x[at]) < 1e-12);
    }
  }
}

TEST_CASE("wherever the knobs are turned, the products close the balance and give the flows") {
  Random random(22);
  for (int trial = 0; trial < 20; ++trial) {
    const Case column =
        randomColumn(random, {.components = 3, .sideStreams = random.between(1, 5)});
    const ColumnLayout layout = layoutOf(column);
    const Knobs knobs(layout);
    Setting setting = knobs.settingAt(5, layout.equalSections(3));
    for (double& value : setting.values) value *= random.uniform(0.8, 1);
    const StagePlan plan = knobs.planOf(setting);
    double made = 0;
    for (const std::size_t n : layout.products) made += plan.totals[n];
    CHECK(relativeError(made, 1) < 1e-14);
    for (std::size_t k = 0; k < layout.sections(); ++k) {
      const auto [vapor, liquid] = plan.flowsIn(k, plan.reflux);
      CHECK(std::abs(knobs.sections[k].vapor.at(setting.values) - vapor) < 1e-13);
      CHECK(std::abs(knobs.sections[k].liquid.at(setting.values) - liquid) < 1e-13);
    }
  }
}

TEST_CASE("a typed bottoms keeps its size, however small") {
  using enum StreamKind;
  const Case column{
      .components = {{"light", 2}, {"heavy", 1}},
      .streams = {{"D", distillate, {1, 0}}, {"F", feed, {1, 1e-20}}, {"B", bottoms}}};
  const ColumnLayout layout = layoutOf(column);
  const Knobs knobs(layout);
  CHECK(knobs.planOf(knobs.settingAt(2, {4, 4})).totals.back() == 1e-20);
}

TEST_CASE("a column follows its plan's totals, those of its feeds too") {
  const Case column = example2();
  const ColumnLayout layout = layoutOf(column);
  const Deadline deadline({}, infinity);
  StagePlan plan(layout, 3, layout.equalSections(5));
  const Eigen::VectorXd once = findSteadyState(plan, deadline).value().products(plan);
  for (double& total : plan.totals) total *= 2;
  const Eigen::VectorXd twice = findSteadyState(plan, deadline).value().products(plan);
  CHECK((twice - 2 * once).norm() < 1e-10);
}
