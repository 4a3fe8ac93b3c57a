// Prints, for each of some real columns, its name and what finding its controlling stream adds to
// the time of its minimum. The package has no call for one without the other.
#include <algorithm>
#include <chrono>
#include <iostream>

#include "staging/control.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

using Feed = std::vector<std::optional<double>>;

// Its keys are the component `lightKey` and the next.
Case columnOf(Model model, double pressure, const std::vector<const char*>& names,
              const std::vector<Feed>& feeds, std::size_t lightKey) {
  Case column;
  column.model = model;
  column.pressure = pressure;
  for (const char* name : names) column.components.push_back({.name = name, .alpha = 1});
  column.streams.push_back({.name = "D", .kind = StreamKind::distillate});
  for (const Feed& flows : feeds) {
    column.streams.push_back(
        {.name = showCount(column.streams.size()), .kind = StreamKind::feed, .flows = flows});
  }
  column.streams.push_back({.name = "B", .kind = StreamKind::bottoms});
  column.specs = {{"D", names[lightKey], Measure::recovery, 0.98},
                  {"B", names[lightKey + 1], Measure::recovery, 0.98}};
  return column;
}

// Of the fastest of several runs.
double shareOf(const Case& column) {
  using Clock = std::chrono::steady_clock;
  using Seconds = std::chrono::duration<double>;
  double searching = infinity;
  double explaining = infinity;
  for (int n = 0; n < 9; ++n) {
    LeastVapor result;
    Report report(column, result);
    const auto start = Clock::now();
    const Request request(column, {}, Alphas::ifPapersIsQuick);
    const CaseSearch search(request, defaultTrace, report);
    const Tuned found = report.ok() ? search.ownMinimum(report) : Tuned{};
    if (!report.ok()) return infinity;
    search.describe(found, result, report);
    const auto searched = Clock::now();
    explainMinimum(search, *found.run, result);
    explaining = std::min(explaining, Seconds(Clock::now() - searched).count());
    searching = std::min(searching, Seconds(searched - start).count());
  }
  return explaining / searching;
}

}  // namespace
}  // namespace minreflux

int main() {  // NOLINT(bugprone-exception-escape)
  using namespace minreflux;
  const auto print = [](const char* name, const Case& column) {
    std::cout << name << '\t' << shareOf(column) << '\n';
  };
  const std::vector alkanes{"isobutane", "n-butane", "isopentane", "n-pentane", "n-hexane",
                            "n-heptane", "n-octane", "n-nonane",   "n-decane",  "n-undecane"};
  print("the debutanizer", columnOf(Model::pengRobinson, 800, {alkanes.begin(), alkanes.end() - 4},
                                    {{12, 28, 15, 20, 15, 10}}, 1));
  print("ten alkanes", columnOf(Model::pengRobinson, 300, alkanes, {Feed(10, 10)}, 4));
  print("two feeds", columnOf(Model::pengRobinson, atmosphere, {"benzene", "toluene", "p-xylene"},
                              {{28, 18, 8}, {10, 10, 36}}, 0));
  print("methanol, ethanol and water",
        columnOf(Model::nrtl, atmosphere, {"methanol", "ethanol", "water"}, {{30, 25, 45}}, 0));
  print("methanol and water",
        columnOf(Model::nrtl, atmosphere, {"methanol", "water"}, {{40, 60}}, 0));
}
