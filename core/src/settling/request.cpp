#include "settling/request.hpp"

#include <algorithm>

#include "input/conditions.hpp"
#include "input/ends.hpp"
#include "input/validate.hpp"
#include "properties/feed_state.hpp"
#include "settling/look_up.hpp"
#include "support/deadline.hpp"

namespace minreflux {
namespace {

bool isMissing(const Component& component) {
  return component.alphaFromTable && component.alpha == 0;
}

bool allAreOne(const Case& column) {
  return std::all_of(column.components.begin(), column.components.end(),
                     [](const Component& component) { return component.alpha == 1; });
}

}  // namespace

Request::Request(const Case& stated, const Effort& allowed, Alphas alphas)
    : mixture(stated), effort(allowed) {
  if (!mixture.isReal() && std::none_of(stated.streams.begin(), stated.streams.end(), needsFlash))
    return;
  const Deadline clock(allowed, 0);
  Report report(stated, completion);
  validateBesidesAlpha(given(), report);
  if (report.ok()) validatePressures(stated, report);
  if (!report.ok()) return;
  Case& column = completed_.emplace(given());
  flashFeeds(mixture, column, report);
  if (!mixture.isReal() || !report.ok()) return;
  fillInLatentHeats(mixture, column);

  if (alphas == Alphas::unused || (lacksAlpha() && !Ends(stated).areOrdinary()) ||
      (alphas == Alphas::ifPapersIsQuick && lacksAlpha() && !papersIsQuick())) {
    // Any will do.
    for (std::size_t i = 0; i < column.components.size(); ++i)
      column.components[i].alpha = static_cast<double>(i + 1);
  } else if (lacksAlpha()) {
    lookUpAlphas(column, report);
    if (effort.timeLimit) effort.timeLimit = clock.secondsLeft();
  }
}

bool Request::lacksAlpha() const {
  const std::vector<Component>& components = given().components;
  return mixture.isReal() &&
         (allAreOne(given()) || std::any_of(components.begin(), components.end(), isMissing));
}

void Request::lookUpAlphas(Case& column, Report& report) const {
  const bool all = allAreOne(column);
  Case question = column;
  for (Component& component : question.components) {
    component.alphaFromTable = all || isMissing(component);
    if (!all) continue;
    component.alpha = 0;
    component.latentHeat.reset();
  }
  const Volatilities found = lookUp(question, mixture, std::nullopt, {effort.timeLimit});
  if (!found.ok()) report.adopt(found);
  for (std::size_t i = 0; i < column.components.size() && found.ok(); ++i) {
    if (!question.components[i].alphaFromTable) continue;
    column.components[i].alpha = found.components[i].alpha;
    column.components[i].alphaFromTable = true;
  }
}

}  // namespace minreflux
