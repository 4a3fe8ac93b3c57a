// The column of a real mixture: its balances, its slopes, and the limit of constant α.
#include "column/real_column.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>

#include "column/constant_alpha.hpp"
#include "minreflux/stages.hpp"
#include "properties/feed_state.hpp"
#include "properties/flash.hpp"
#include "support/columns.hpp"
#include "support/difference.hpp"
#include "support/numbers.hpp"

using namespace minreflux;
using namespace minreflux::test;

namespace {

constexpr double commonLatentHeat = 30000;

// Constant α, equal latent heats and no sensible heat: what the paper assumes.
class IdealProperties final : public PropertyModel {
 public:
  explicit IdealProperties(const Case& column)
      : PropertyModel(column.components.size()), column_(column) {}

  void evaluate(Phase phase, const double* /*x*/, double kelvin, double pressure,
                PhaseState& state) const override {
    const bool liquid = phase == Phase::liquid;
    state.packing = liquid ? 1 : 0;
    state.enthalpy = liquid ? 0 : commonLatentHeat;
    for (std::size_t i = 0; i < width(); ++i) {
      state.lnPhi[i] = liquid ? roughLnK(i, kelvin, pressure) : 0;
      if (state.detail >= Detail::heat) state.lnPhiByT[i] = liquid ? 4000 / (kelvin * kelvin) : 0;
    }
  }

  [[nodiscard]] double roughLnK(std::size_t i, double kelvin, double /*pressure*/) const override {
    return std::log(column_.components[i].alpha) + 10 - 4000 / kelvin;
  }

 private:
  const Case& column_;
};

// Every kind of stream, with a pressure drop.
Case busyColumn(Model model, const std::vector<const char*>& names, double pressure, double topQ) {
  using enum StreamKind;
  Case column{.streams = {{.name = "D", .kind = distillate, .q = topQ},
                          {.name = "C", .kind = exchanger, .duty = -150},
                          {.name = "W1", .kind = sidedraw},
                          {.name = "F1", .flows = {30, 20, 10}, .q = 0.4},
                          {.name = "F2", .flows = {5, 25, 40}, .q = 1.2},
                          {.name = "W2", .kind = sidedraw, .q = 0.3},
                          {.name = "H", .kind = exchanger, .vapor = 12},
                          {.name = "B", .kind = bottoms}},
              .molPerSecond = 1,
              .model = model,
              .pressure = pressure,
              .bottomPressure = 1.2 * pressure};
  for (const char* name : names) column.components.push_back({name});
  return column;
}

// Draws every balance again from the result's own figures. Each is as a share of the feed.
class Audit {
 public:
  Audit(const Case& column, const Simulation& run) : column_(column), run_(run) {
    Outcome outcome;
    Report report(column, outcome);
    fluid_ = Mixture(column).fluidOf(mixedFeed(column), "", report).value();
    const std::size_t count = run.profile.size();
    nets_.assign(count + 1, PerComponent(column.components.size() + 1));
    for (std::size_t n = 1; n <= count; ++n) addStage(n);
    addCondenser();
    nets_[count].back() += 1000 * run.duties.value().reboiler;
    for (std::size_t s = 1; s + 1 < column.streams.size(); ++s) addSideStream(s, report);
  }

  [[nodiscard]] double worstBalance() const {
    PerComponent overall(nets_[0].size());
    double worst = 0;
    for (const PerComponent& net : nets_) {
      for (std::size_t i = 0; i < net.size(); ++i) {
        const double share = net[i] / (i + 1 == net.size() ? commonLatentHeat : 1);
        overall[i] += share;
        worst = std::max(worst, std::abs(share));
      }
    }
    return std::max(worst, largestOf(overall.data(), overall.size())) / sum(mixedFeed(column_));
  }

  [[nodiscard]] double worstEquilibrium() const {
    double worst = 0;
    for (const Stage& stage : run_.profile) {
      const PhaseState liquid = stateOf(stage, Phase::liquid);
      const PhaseState vapor = stateOf(stage, Phase::vapor);
      for (std::size_t i = 0; i < stage.liquid.size(); ++i) {
        const double k = std::exp(liquid.lnPhi[i] - vapor.lnPhi[i]);
        worst = std::max(worst, std::abs(k * stage.liquid[i] - stage.vapor[i]));
      }
    }
    return worst;
  }

 private:
  [[nodiscard]] PhaseState stateOf(const Stage& stage, Phase phase) const {
    PhaseState state(stage.liquid.size(), Detail::heat);
    fluid_.properties->evaluate(phase, (phase == Phase::liquid ? stage.liquid : stage.vapor).data(),
                                stage.temperature.value(), stage.pressure.value(), state);
    return state;
  }

  // A flow that goes nowhere has `to` past the last stage.
  void move(std::size_t from, std::size_t to, const Stage& stage, Phase phase, double flow) {
    PerComponent carried = phase == Phase::liquid ? stage.liquid : stage.vapor;
    carried.push_back(stateOf(stage, phase).enthalpy);
    for (std::size_t i = 0; i < carried.size(); ++i) {
      nets_[from][i] -= flow * carried[i];
      if (to < nets_.size()) nets_[to][i] += flow * carried[i];
    }
  }

  void addStage(std::size_t n) {
    const Stage& stage = run_.profile[n - 1];
    move(n, n + 1, stage, Phase::liquid, stage.liquidFlow);
    move(n, n - 1, stage, Phase::vapor, stage.vaporFlow);
  }

  void addCondenser() {
    const double q = column_.streams[0].q;
    const double total = sum(run_.flows[0]);
    const double pressure = column_.pressure.value();
    const Flash flash =
        flashAtQ(*fluid_.properties, fractionsOf(run_.flows[0]), pressure, q).value();
    CHECK(std::abs(flash.kelvin - run_.streamStates[0].temperature.value()) < 1e-6);
    const Stage condenser{flash.liquid, flash.vapor, 0, 0, flash.kelvin, pressure};
    move(0, 1, condenser, Phase::liquid, run_.reflux * total);
    move(0, nets_.size(), condenser, Phase::liquid, q * total);
    move(0, nets_.size(), condenser, Phase::vapor, (1 - q) * total);
    nets_[0].back() -= 1000 * run_.duties.value().condenser;
  }

  void addSideStream(std::size_t s, Report& report) {
    const Stream& stream = column_.streams[s];
    const auto n = static_cast<std::size_t>(run_.streamStages[s].value());
    const Stage& stage = run_.profile[n - 1];
    const double total = sum(run_.flows[s]);
    if (isFeed(stream.kind)) {
      for (std::size_t i = 0; i < run_.flows[s].size(); ++i) nets_[n][i] += run_.flows[s][i];
      nets_[n].back() += total * stateOfFeed(column_, s, fluid_, report).value().enthalpy;
    } else {
      move(n, nets_.size(), stage, Phase::liquid, stream.q * total);
      move(n, nets_.size(), stage, Phase::vapor, (1 - stream.q) * total);
    }
    nets_[n].back() += 1000 * stream.duty.value_or(0) +
                       stream.vapor.value_or(0) * (stateOf(stage, Phase::vapor).enthalpy -
                                                   stateOf(stage, Phase::liquid).enthalpy);
  }

  const Case& column_;
  const Simulation& run_;
  Fluid fluid_;
  std::vector<PerComponent> nets_;  // by stage from the condenser: components, then heat in W
};

// A column of constant α, as a real one.
struct IdealColumn {
  IdealColumn(const Case& given, double reflux, const StageCounts& stages)
      : column(given), properties(column) {
    Outcome outcome;
    Report report(column, outcome);
    const FlowTable table = closeBalances(column, report);
    std::vector<FeedLoad> feeds;
    for (const Stream& stream : column.streams)
      feeds.push_back({(1 - stream.q) * commonLatentHeat});
    model = std::make_unique<RealModel>(column, table, properties, feeds, commonLatentHeat);
    setting = model->knobs.settingAt(reflux, stages);
  }

  Case column;
  IdealProperties properties;
  std::unique_ptr<RealModel> model;
  Setting setting;
};

}  // namespace

TEST_CASE("a real column closes every component and energy balance to 1e-9") {
  Random random(12);
  for (const double topQ : {1.0, 0.0, 0.4}) {
    for (const Case& column :
         {busyColumn(Model::pengRobinson, {"propane", "n-butane", "n-pentane"}, 1500, topQ),
          busyColumn(Model::pengRobinson, {"benzene", "toluene", "cumene"}, 30, topQ),
          busyColumn(Model::nrtl, {"methanol", "water", "acetic acid"}, 100, topQ),
          busyColumn(Model::unifac, {"acetone", "methanol", "water"}, 100, topQ)}) {
      std::vector<int> stages(7);
      for (int& count : stages) count = static_cast<int>(random.between(1, 12));
      stages[3] = topQ == 1 ? 0 : stages[3];
      const Simulation run =
          rate(column, random.uniform(4, 8), stages, {{"D", 30}, {"W1", 15}, {"W2", 25}});
      REQUIRE(run.ok());
      const Audit audit(column, run);
      CHECK(audit.worstBalance() < 1e-9);
      CHECK(audit.worstEquilibrium() < 1e-9);
      CHECK(run.profile.front().pressure == column.pressure);
      CHECK(relativeError(run.profile.back().pressure.value(), column.bottomPressure.value()) <
            1e-12);
    }
  }
}

TEST_CASE("constant α and equal latent heats give the column of constant α") {
  Random random(13);
  const Deadline deadline({}, infinity);
  for (int trial = 0; trial < 12; ++trial) {
    Case column = randomColumn(
        random, {.components = random.between(2, 5), .sideStreams = random.between(1, 3)});
    column.streams[0].q = random.oneOf({1.0, 0.0, 0.5});
    const double reflux = 4 * sum(mixedFeed(column)) / sum(flowsOf(column.streams[0]));
    const Simulation expected = simulate(column, reflux, {static_cast<int>(random.between(2, 15))});
    REQUIRE(expected.ok());
    const IdealColumn ideal(column, reflux, expected.stages);
    const RunPointer run = ideal.model->run(ideal.setting, nullptr, deadline);
    REQUIRE(run);
    Simulation real;
    run->describe(real);
    for (std::size_t n = 0; n < real.profile.size(); ++n) {
      CHECK(relativeError(real.profile[n].vaporFlow, expected.profile[n].vaporFlow) < 1e-9);
      CHECK(relativeError(real.profile[n].liquidFlow, expected.profile[n].liquidFlow) < 1e-9);
      for (std::size_t i = 0; i < column.components.size(); ++i)
        CHECK(std::abs(real.profile[n].liquid[i] - expected.profile[n].liquid[i]) < 1e-8);
    }
  }
}

TEST_CASE("both columns' slopes are those of their products") {
  constexpr double step = 1e-6;
  const Deadline deadline({}, infinity);
  const IdealColumn ideal(example2(), 3, {6, 5, 4, 7});
  Outcome outcome;
  Report report(ideal.column, outcome);
  const ConstantAlphaModel constant(ideal.column, closeBalances(ideal.column, report));
  for (const ColumnModel* model :
       std::initializer_list<const ColumnModel*>{&constant, ideal.model.get()}) {
    const RunPointer here = model->run(ideal.setting, nullptr, deadline);
    for (Eigen::Index a = 0; a < ideal.setting.values.size(); ++a) {
      Setting moved = ideal.setting;
      moved.values(a) += step;
      const RunPointer there = model->run(moved, here.get(), deadline);
      const Eigen::VectorXd change = (there->products() - here->products()) / step;
      CHECK((change - here->productSlopes().col(a)).norm() < 1e-4);
      CHECK(std::abs(model->cost(here.get()).at(moved.values) -
                     model->cost(there.get()).at(moved.values)) < 1e-9);
    }
  }
}
