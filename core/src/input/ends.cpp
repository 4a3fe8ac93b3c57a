#include "input/ends.hpp"

#include <algorithm>

#include "support/numbers.hpp"

namespace minreflux {
namespace {

constexpr double leastMurphree = 0.01;

void validateEnd(const Case& column, std::size_t s, Report& report) {
  const Stream& stream = column.streams[s];
  const auto refuse = [&](const std::string& fault, const char* field) {
    report.invalid("bad-end", stream.name + fault, {.stream = s, .field = field});
  };
  const bool top = roleOf(stream.kind).top;
  const bool noCondenser = stream.condenser == EndExchanger::none;
  const bool noReboiler = stream.reboiler == EndExchanger::none;
  if (noCondenser && !top) {
    refuse(" is not the distillate, so it has no condenser to leave out. Remove that.",
           "condenser");
  } else if (noReboiler && !roleOf(stream.kind).bottom) {
    refuse(" is not the bottoms, so it has no reboiler to leave out. Remove that.", "reboiler");
  } else if ((noCondenser || noReboiler) && stream.coupled) {
    refuse(
        " is a thermal coupling, which already takes the place of its exchanger. Keep one of "
        "the two.",
        "coupled");
  } else if (noCondenser && stream.temperature) {
    refuse(" has no condenser to hold at a temperature. Remove the temperature, or give it one.",
           "temperature");
  } else if (noCondenser && stream.q != 1 && stream.q != 0) {
    refuse(" has no condenser, so it leaves as vapor. Remove its q, or give it a condenser.", "q");
  } else if (top && stream.temperature && (stream.q != 1 || stream.coupled)) {
    refuse(
        " has a condenser temperature, which decides how much of it is vapor. Remove that, or "
        "else its q or coupling.",
        "temperature");
  } else if (top && stream.temperature &&
             column.model.value_or(Model::constantAlpha) == Model::constantAlpha) {
    refuse(
        " has a condenser temperature, which means nothing at constant α. Name the compounds "
        "and choose a real model, or give its q.",
        "temperature");
  }
}

void validateFreeFeed(const Case& column, std::size_t s, Report& report) {
  const Stream& stream = column.streams[s];
  const auto refuse = [&](const std::string& fault) {
    report.invalid("bad-free-feed", stream.name + fault, {.stream = s, .field = "free"});
  };
  const std::size_t first = Ends(column).freeFeed.value_or(s);
  if (!isFeed(stream.kind)) {
    refuse(" is marked free, as only a feed can be. To free a product, leave its flows out.");
  } else if (first != s) {
    refuse(" and " + column.streams[first].name +
           " are both free, and only one feed can be made least. Fix the flow of one.");
  } else if (!(typedTotal(stream) > 0)) {
    refuse(" is free, but its flows must still give its composition. Enter them, at any total.");
  } else if (!(totalOfGivenFeeds(column) > 0)) {
    refuse(
        " is free, and no other feed has a flow to measure it against. Fix its flow, or add the "
        "feed that it treats.");
  }
}

// `s` is the stream next to an end that has no exchanger.
void checkEndIsFed(const Case& column, const FlowTable& table, std::size_t s, Phase needed,
                   Report& report) {
  const Stream& stream = column.streams[s];
  const bool liquid = needed == Phase::liquid;
  const bool brings = isFeed(stream.kind) ? (liquid ? stream.q > 0 : stream.q < 1)
                                          : (liquid ? -table.boiled[s] : table.boiled[s]) > 0;
  if (brings) return;
  const std::string fault = !isFeed(stream.kind) ? "brings none"
                            : liquid             ? "is all vapor"
                                                 : "is all liquid";
  const std::string remedy =
      liquid ? "Put a liquid feed above it, cool it, or give the column a condenser."
             : "Put a feed of gas or steam below it, heat it, or give the column a reboiler.";
  report.invalid(liquid ? "no-liquid" : "no-vapor",
                 std::string(liquid ? "With no condenser, the highest stream must bring the liquid"
                                    : "With no reboiler, the lowest stream must bring the vapor") +
                     ", but " + stream.name + " " + fault + ". " + remedy,
                 {.stream = s, .field = isFeed(stream.kind) ? "q" : "kind"});
}

}  // namespace

Ends::Ends(const Case& column) {
  for (std::size_t s = 0; s < column.streams.size(); ++s) {
    const Stream& stream = column.streams[s];
    condenser = condenser && stream.condenser == EndExchanger::fitted;
    reboiler = reboiler && stream.reboiler == EndExchanger::fitted;
    if (stream.free && isFeed(stream.kind) && !freeFeed) freeFeed = s;
  }
}

void validateEnds(const Case& column, Report& report) {
  for (std::size_t s = 0; s < column.streams.size(); ++s) {
    validateEnd(column, s, report);
    if (column.streams[s].free) validateFreeFeed(column, s, report);
  }
  if (column.murphree >= leastMurphree && column.murphree <= 1) return;
  report.invalid("bad-murphree",
                 "The Murphree efficiency is " + show(column.murphree) +
                     ". Enter a fraction from " + show(leastMurphree) +
                     " to 1, such as 0.7 for 70%.",
                 {.field = "murphree"});
}

void validateOrdinary(const Case& column, Report& report) {
  const Ends ends(column);
  if (ends.areOrdinary()) return;
  report.invalid("no-shortcut",
                 "The paper's method is for a column with a condenser, a reboiler and given feeds, "
                 "and this one has " +
                     (!ends.condenser  ? "no condenser"
                      : !ends.reboiler ? "no reboiler"
                                       : "a free feed, " + column.streams[*ends.freeFeed].name) +
                     ". Work it out stage by stage: ask for its least vapor, a design or a rating.",
                 {.field = "streams"});
}

void checkEndsAreFed(const Case& column, const FlowTable& table, Report& report) {
  const Ends ends(column);
  std::size_t highest = 1;
  std::size_t lowest = column.streams.size() - 2;
  while (!table.isActive(highest)) ++highest;
  while (!table.isActive(lowest)) --lowest;
  if (!ends.condenser) checkEndIsFed(column, table, highest, Phase::liquid, report);
  if (!ends.reboiler) checkEndIsFed(column, table, lowest, Phase::vapor, report);
}

double typedTotal(const Stream& stream) {
  double total = 0;
  for (const std::optional<double>& flow : stream.flows) total += flow.value_or(0);
  return total;
}

double totalOfGivenFeeds(const Case& column) {
  double total = 0;
  for (const Stream& stream : column.streams)
    total += isFeed(stream.kind) && !stream.free ? typedTotal(stream) : 0;
  return total;
}

Case withFeedHeldAt(Case column, double total) {
  Stream& feed = column.streams[Ends(column).freeFeed.value()];
  const double factor = total / typedTotal(feed);
  for (std::optional<double>& flow : feed.flows) flow = flow.value_or(0) * factor;
  feed.free = false;
  return column;
}

PerComponent fedIn(const Case& column, const std::vector<PerComponent>& flows) {
  PerComponent fed(column.components.size());
  for (std::size_t s = 0; s < flows.size(); ++s) {
    for (std::size_t i = 0; i < fed.size() && isFeed(column.streams[s].kind); ++i)
      fed[i] += flows[s][i];
  }
  return fed;
}

}  // namespace minreflux
