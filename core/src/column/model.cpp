#include "column/model.hpp"

namespace minreflux {

void ColumnRun::describe(Simulation& simulation) const {
  const ColumnLayout& layout = plan_.layout;
  simulation.reflux = plan_.reflux;
  simulation.stages = plan_.stages;
  simulation.flows = layout.table.flows;
  simulation.streamStages.assign(simulation.flows.size(), std::nullopt);
  simulation.streamStates.clear();
  for (const Stream& stream : layout.column.streams)
    simulation.streamStates.push_back({liquidFraction(stream)});
  const double* made = products_.data();
  for (std::size_t n = 0; n < layout.connections.size(); ++n) {
    const ColumnLayout::Connection& connection = layout.connections[n];
    if (!isEnd(connection.kind))
      simulation.streamStages[connection.stream] = static_cast<int>(plan_.stageOf(n));
    if (n == layout.freeFeed) {
      for (double& flow : simulation.flows[connection.stream]) flow *= plan_.feedFactor(n);
    }
    if (!isProduct(connection.kind)) continue;
    simulation.flows[connection.stream] = layout.inCaseOrder(made, layout.table.totalFeed);
    made += layout.width();
  }
  simulation.profile.clear();
  simulation.profile.reserve(plan_.last());
  describeStages(simulation);
  simulation.vreb = layout.ends.reboiler ? simulation.profile.back().vaporFlow : 0;
}

}  // namespace minreflux
