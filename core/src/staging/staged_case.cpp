#include "staging/staged_case.hpp"

#include <utility>

#include "column/constant_alpha.hpp"
#include "column/real_column.hpp"
#include "properties/constant_volatility.hpp"
#include "properties/duties.hpp"
#include "properties/feed_state.hpp"

namespace minreflux {
namespace {

// The quick column of constant α has both ends, given feeds and equilibrium stages. Any other is
// the real column of a mixture that has constant α and one latent heat.
class IdealCase final : public StagedCase {
 public:
  IdealCase(Case column, const FlowTable& table)
      : column_(std::move(column)), properties_(ColumnLayout(column_, table).alpha) {
    const ColumnLayout layout(column_, table);
    std::vector<FeedLoad> feeds(column_.streams.size());
    for (const ColumnLayout::Connection& stream : layout.connections) {
      column_.streams[stream.stream].duty.reset();
      if (!isFeed(stream.kind)) continue;
      const FeedState state{stream.q, 1 - stream.q};
      feeds[stream.stream] = {
          state.enthalpy, vaporOfFeed(properties_, fractionsOf(stream.flows), state, atmosphere)};
    }
    model_ = std::make_unique<RealModel>(column_, table, properties_, feeds, 1);
  }

  void describe(const ColumnRun& run, Simulation& simulation, Report& /*report*/) const override {
    run.describe(simulation);
    for (Stage& stage : simulation.profile) stage.temperature = stage.pressure = std::nullopt;
    for (StreamState& state : simulation.streamStates)
      state.temperature = state.duty = std::nullopt;
    const double q = simulation.streamStates[0].q;
    PerComponent condensed = simulation.profile.front().vapor;
    if (q < 1) {
      const ColumnLayout& layout = model_->layout;
      std::vector<double> distillate(run.products().data(), run.products().data() + layout.width());
      const auto flash = flashAtQ(properties_, fractionsOf(std::move(distillate)), atmosphere, q);
      if (flash) condensed = layout.inCaseOrder(flash->liquid.data());
    }
    simulation.duties =
        latentDuties(column_, model_->layout.table,
                     {.condensed = (simulation.reflux + q) * sum(simulation.flows[0]),
                      .reflux = condensed,
                      .boiled = simulation.vreb,
                      .bottoms = simulation.profile.back().liquid});
  }

 private:
  Case column_;
  ConstantVolatility properties_;
};

}  // namespace

std::unique_ptr<StagedCase> StagedCase::of(const Mixture& mixture, const Case& column,
                                           const FlowTable& table, Report& report) {
  checkEndsAreFed(column, table, report);
  if (!report.ok()) return nullptr;
  if (mixture.isReal()) return ofRealMixture(mixture, column, table, report);
  if (!Ends(column).areOrdinary() || column.murphree < 1)
    return std::make_unique<IdealCase>(column, table);
  auto ideal = std::make_unique<StagedCase>();
  ideal->model_ = std::make_unique<ConstantAlphaModel>(column, table);
  return ideal;
}

}  // namespace minreflux
