// The stage-by-stage column as it is built, whatever its mixture: its streams, ends and pressures.
// Flows are per unit of feed, and only components that are fed appear.
#pragma once

#include <cstddef>
#include <vector>

#include "input/ends.hpp"
#include "input/flow_table.hpp"
#include "input/section_balance.hpp"

namespace minreflux {

using StageCounts = std::vector<int>;  // by section

int totalOf(const StageCounts& stages);
int longestOf(const StageCounts& stages);

struct ColumnLayout {
  struct Connection {
    std::size_t stream = 0;  // in the case
    StreamKind kind = StreamKind::feed;
    double q = 1;
    double total = 0;
    double boiled = 0;
    std::vector<double> flows{};
  };

  // The case must outlive the layout. Of the products, the table need only say which carry flow.
  ColumnLayout(const Case& built, FlowTable flows);

  [[nodiscard]] std::size_t width() const { return components.size(); }
  [[nodiscard]] std::size_t sections() const { return connections.size() - 1; }
  [[nodiscard]] bool hasPartialCondenser() const { return connections.front().q < 1; }
  // Whether more of what a search makes least is more vapor, and not more liquid.
  [[nodiscard]] bool isDrivenByVapor() const {
    return freeFeed ? connections[*freeFeed].q < 0.5 : ends.reboiler;
  }
  // An end section needs a stage: the one that the reflux falls on, or the reboiler.
  [[nodiscard]] int leastStages(std::size_t section) const {
    return section == 0 || (section + 1 == sections() && ends.reboiler) ? 1 : 0;
  }
  // At an end with no exchanger, the nearest stream is on the end stage, and any more would be dry.
  [[nodiscard]] bool hasFixedLength(std::size_t section) const {
    return (section == 0 && !ends.condenser) || (section + 1 == sections() && !ends.reboiler);
  }
  [[nodiscard]] bool admits(const StageCounts& stages) const;
  [[nodiscard]] StageCounts equalSections(int each) const;
  // Of equal sections.
  [[nodiscard]] int longestSection() const { return limits::stages / static_cast<int>(sections()); }
  [[nodiscard]] PerComponent inCaseOrder(const double* values, double unit = 1) const;

  const Case& column;
  Ends ends;
  FlowTable table;
  std::vector<std::size_t> components;  // in the case
  std::vector<double> alpha;            // for a real mixture, only to start from
  std::vector<Connection> connections;  // the streams that carry flow or heat, top first
  std::vector<std::size_t> products;    // among the connections
  std::optional<std::size_t> freeFeed;  // likewise
};

// Where a column with given stages puts each stream, and what flows at one reflux. Stage 0 is the
// condenser, and the last is the reboiler or else the bottom tray.
struct StagePlan {
  // With the layout's own totals.
  StagePlan(const ColumnLayout& of, double refluxRatio, StageCounts counts);

  // A stream is on the last stage of the section above it.
  [[nodiscard]] std::size_t stageOf(std::size_t connection) const;
  // The same, but that with no condenser the distillate is the vapor of stage 1.
  [[nodiscard]] std::size_t drawnFrom(std::size_t product) const {
    return product == 0 && !layout.ends.condenser ? 1 : stageOf(product);
  }
  [[nodiscard]] std::size_t last() const { return stageOf(stages.size()); }
  // The top's down to the first stage, and linear from there.
  [[nodiscard]] double pressureAt(std::size_t stage) const;
  // Of a feed: how many times the layout's own flows and heat it brings.
  [[nodiscard]] double feedFactor(std::size_t connection) const {
    return totals[connection] / layout.connections[connection].total;
  }
  // These three are at constant molar overflow.
  [[nodiscard]] SectionFlows<double> flowsIn(std::size_t section, double atReflux) const;
  // Below this, a section that has stages runs dry.
  [[nodiscard]] double leastReflux() const;
  [[nodiscard]] bool runsDry() const {
    return reflux < leastReflux() - roundingShare * (reflux + 1);
  }

  const ColumnLayout& layout;
  double reflux;
  StageCounts stages;
  std::vector<double> totals;  // by connection
};

}  // namespace minreflux
