#include "settling/open_steam.hpp"

#include <algorithm>

#include "input/ends.hpp"
#include "settling/settle.hpp"

namespace minreflux {
namespace {

// Of the other feeds. Past the least steam the reboiler stays idle, which shows nothing of how far
// past, so the search aims just short of it.
constexpr double idleShare = 1e-7;
constexpr double firstSteamShare = 1e-3;
constexpr int mostSteamTrials = 40;

}  // namespace

bool isOpenSteam(const Case& column) {
  const Ends ends(column);
  return ends.condenser && !ends.reboiler && ends.freeFeed &&
         *ends.freeFeed + 2 == column.streams.size() && column.streams[*ends.freeFeed].q <= 0;
}

Case withLeastSteam(Case column, const Effort& effort) {
  column.streams.back().reboiler = EndExchanger::fitted;
  const Deadline deadline(effort, 30);
  const auto boilUpWith = [&](double steam) {
    const Case held = withFeedHeldAt(column, steam);
    Outcome outcome;
    Report ignored(held, outcome);
    const auto analysis = settleProducts(held, ignored, {deadline.secondsLeft() / 4}).analysis;
    return analysis ? analysis->reboilerVapor() : 0;
  };
  const double others = totalOfGivenFeeds(column);
  const double idle = idleShare * others;
  double low = firstSteamShare * others;
  double high = infinity;
  double boilUp = boilUpWith(low);
  double slope = 1;  // of the boil-up that steam saves
  for (int n = 0; n < mostSteamTrials && boilUp > 2 * idle && high - low > idle; ++n) {
    double steam = low + (boilUp - idle) / slope;
    if (!(steam < high)) steam = (low + high) / 2;
    if (const double left = boilUpWith(steam); left > idle / 2) {
      slope = std::max(0.1, (boilUp - left) / (steam - low));
      low = steam;
      boilUp = left;
    } else {
      high = steam;
    }
  }
  return withFeedHeldAt(std::move(column), low);
}

}  // namespace minreflux
