#include "column/column_layout.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "input/conditions.hpp"
#include "support/numbers.hpp"

namespace minreflux {

int totalOf(const StageCounts& stages) { return std::accumulate(stages.begin(), stages.end(), 0); }

int longestOf(const StageCounts& stages) { return *std::max_element(stages.begin(), stages.end()); }

ColumnLayout::ColumnLayout(const Case& built, FlowTable flows)
    : column(built), ends(built), table(std::move(flows)) {
  for (std::size_t i = 0; i < column.components.size(); ++i) {
    if (table.feed[i] == 0) continue;
    components.push_back(i);
    alpha.push_back(column.components[i].alpha);
  }
  for (std::size_t s = 0; s < column.streams.size(); ++s) {
    if (!table.isActive(s)) continue;
    const Stream& stream = column.streams[s];
    Connection connection{.stream = s,
                          .kind = stream.kind,
                          .q = liquidFraction(stream),
                          .boiled = table.boiled[s] / table.totalFeed};
    for (const std::size_t i : components)
      connection.flows.push_back(table.flows[s][i] / table.totalFeed);
    connection.total = sum(connection.flows);
    if (isProduct(stream.kind)) products.push_back(connections.size());
    if (s == ends.freeFeed) freeFeed = connections.size();
    connections.push_back(std::move(connection));
  }
}

bool ColumnLayout::admits(const StageCounts& stages) const {
  for (std::size_t k = 0; k < sections(); ++k) {
    if (stages[k] < leastStages(k) || (hasFixedLength(k) && stages[k] > leastStages(k)))
      return false;
  }
  return totalOf(stages) <= limits::stages;
}

StageCounts ColumnLayout::equalSections(int each) const {
  StageCounts stages(sections());
  for (std::size_t k = 0; k < sections(); ++k)
    stages[k] = hasFixedLength(k) ? leastStages(k) : each;
  return stages;
}

PerComponent ColumnLayout::inCaseOrder(const double* values, double unit) const {
  PerComponent all(table.feed.size());
  for (std::size_t i = 0; i < width(); ++i) all[components[i]] = values[i] * unit;
  return all;
}

StagePlan::StagePlan(const ColumnLayout& of, double refluxRatio, StageCounts counts)
    : layout(of), reflux(refluxRatio), stages(std::move(counts)) {
  totals.reserve(layout.connections.size());
  for (const ColumnLayout::Connection& stream : layout.connections) totals.push_back(stream.total);
}

std::size_t StagePlan::stageOf(std::size_t connection) const {
  return static_cast<std::size_t>(
      std::accumulate(stages.begin(), stages.begin() + indexOf(connection), 0));
}

double StagePlan::pressureAt(std::size_t stage) const {
  const double top = topPressure(layout.column);
  if (stage < 2) return top;
  return top + (bottomPressure(layout.column) - top) * static_cast<double>(stage - 1) /
                   static_cast<double>(last() - 1);
}

SectionFlows<double> StagePlan::flowsIn(std::size_t section, double atReflux) const {
  SectionFlows<double> flows{.vapor = (atReflux + 1) * totals[0], .liquid = atReflux * totals[0]};
  for (std::size_t n = 1; n <= section; ++n) {
    const ColumnLayout::Connection& stream = layout.connections[n];
    flows.pass(stream.kind, stream.q, totals[n], stream.boiled);
  }
  return flows;
}

double StagePlan::leastReflux() const {
  double shortfall = 0;
  for (std::size_t k = 0; k < stages.size(); ++k) {
    const auto [vapor, liquid] = flowsIn(k, 0);
    if (stages[k] > 0) shortfall = std::max({shortfall, -liquid, -vapor});
  }
  return shortfall / totals[0];
}

}  // namespace minreflux
