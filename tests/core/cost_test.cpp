// The costs through the installed header, and so under the sanitizers.
#include "minreflux/cost.hpp"

#include <doctest/doctest.h>

using namespace minreflux;

namespace {

Case pentaneFromHexane() {
  using enum StreamKind;
  Case column{.components = {{"n-pentane"}, {"n-hexane"}},
              .streams = {{"D", distillate, {18, 2}}, {"F", feed, {20, 20}}, {"B", bottoms}}};
  column.model = Model::pengRobinson;
  column.pressure = 600;
  column.molPerSecond = 1;
  return column;
}

}  // namespace

TEST_CASE("each search of the cost gains on the one before") {
  const Case column = pentaneFromHexane();
  const CostedDesign usual = cost(column, {.multiple = 1.5});
  const Cheapest byReflux = cheapest(column);
  const Cheapest byPressure = cheapest(column, {.pressure = true});
  REQUIRE((usual.ok() && byReflux.ok() && byPressure.ok()));
  CHECK(byReflux.cost.totalAnnualCost < usual.cost.totalAnnualCost);
  CHECK(byPressure.cost.totalAnnualCost < byReflux.cost.totalAnnualCost);
  CHECK(byPressure.costAsGiven == byReflux.cost.totalAnnualCost);
}

TEST_CASE("no pressure has a cost without a utility") {
  Case column = pentaneFromHexane();
  column.economics.emplace().heating.clear();
  CHECK(cheapest(column, {.pressure = true}).status == Status::infeasible);
}
