// What kind of column a case is: which ends have an exchanger, and whether a feed is free.
#pragma once

#include <optional>

#include "input/flow_table.hpp"

namespace minreflux {

// What a stage-by-stage search makes least.
enum class Least { reboilerDuty, reflux, freeFeed, nothing };

struct Ends {
  // The case need not be valid.
  explicit Ends(const Case& column);

  [[nodiscard]] bool areFitted() const { return condenser && reboiler; }
  // The paper's column, whose top vapor and product totals are all that there is to choose.
  [[nodiscard]] bool areOrdinary() const { return areFitted() && !freeFeed; }
  // With neither exchanger, the top and bottom totals follow from the rest.
  [[nodiscard]] bool setTotals() const { return condenser || reboiler; }
  [[nodiscard]] Least least() const {
    return freeFeed    ? Least::freeFeed
           : reboiler  ? Least::reboilerDuty
           : condenser ? Least::reflux
                       : Least::nothing;
  }

  bool condenser = true;
  bool reboiler = true;
  std::optional<std::size_t> freeFeed{};  // the stream
};

// Of the ends, the free feed and the trays, in a case whose streams are in order.
void validateEnds(const Case& column, Report& report);

// For a call that only the paper's column can answer.
void validateOrdinary(const Case& column, Report& report);

// Reports an end without an exchanger that no stream gives its liquid or vapor. Each feed has its
// q.
void checkEndsAreFed(const Case& column, const FlowTable& table, Report& report);

// Of a valid stream's typed flows.
double typedTotal(const Stream& stream);
// Of all feeds but the free one.
double totalOfGivenFeeds(const Case& column);

// The same case with its free feed held at this total. That feed has some flow.
Case withFeedHeldAt(Case column, double total);

// All that these flows, by stream, bring of each component.
PerComponent fedIn(const Case& column, const std::vector<PerComponent>& flows);

}  // namespace minreflux
