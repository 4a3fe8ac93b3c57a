// The heat that a feed brings, as an enthalpy and as a q.
#pragma once

#include <optional>

#include "properties/mixture.hpp"

namespace minreflux {

struct FeedState {
  double q = 1;  // at the column's pressure
  double enthalpy = 0;
  std::optional<double> temperature{};  // unless a q outside 0 to 1 was given
};

// The component flows of one feed of a valid case.
PerComponent flowsOf(const Stream& feed);

// For a feed with some flow. Gives nothing after it has reported why the feed has no such state.
std::optional<FeedState> stateOfFeed(const Case& column, std::size_t stream, const Fluid& fluid,
                                     Report& report);

// How much of each component a mole of a feed brings as vapor.
std::vector<double> vaporOfFeed(const PropertyModel& model, std::vector<double> z,
                                const FeedState& state, double pressure);

// Gives `mixed`, which has the flows of these feeds of the mixture's case, their heat too. It keeps
// its q if their compounds lack data.
void giveHeatOf(const Mixture& mixture, const std::vector<std::size_t>& feeds, Stream& mixed);

// Gives each feed of a valid case a q, and nothing in its place.
void flashFeeds(const Mixture& mixture, Case& column, Report& report);

// For an exchanger's duty. Those that the case has are kept.
void fillInLatentHeats(const Mixture& mixture, Case& column);

// `subject` starts the sentence.
void reportNearCritical(const std::string& subject, double pressure, Report& report);

}  // namespace minreflux
