// A program against the C++ interface of release 0.1.0. It must compile and pass, unchanged.
#include <cmath>
#include <cstdio>
#include <minreflux/compare.hpp>
#include <minreflux/compounds.hpp>
#include <minreflux/diagrams.hpp>
#include <minreflux/solve.hpp>
#include <minreflux/stages.hpp>

using namespace minreflux;

int main() {
  using enum StreamKind;
  const Case column{{{"benzene", 2.5, 30.0, false}, {"toluene", 1, 33.0, false}},
                    {{"D", distillate, {47.5, 2.5}}, {"F", feed, {50.0, 50.0}, 1}, {"B", bottoms}},
                    {{"D", "benzene", Measure::purity, 0.9, 1.0}},
                    1.0};
  const Effort effort{10.0, [](double) {}};
  const auto solveByAddress = &solve;
  const Solution solution = solveByAddress(column, effort);
  const Compound* water = findCompound("water").compound;
  const bool passed =
      column.streams[1].kind == feed && solution.controlling.at(0).kind == BoundKind::feed &&
      solution.duties && solution.proved && !solution.gap &&
      sectionsAt(column, 1).unmet.size() == 1 && rootDiagram(column).poles.size() == 2 &&
      mcCabeThiele(column, 2).qLines.size() == 1 &&
      simulate(column, 2, {5}, effort).profile.size() == 10 &&
      check(column, {60}, defaultTrace, effort).verdict == Verdict::agrees &&
      design(column, defaultMultiple, defaultTrace, effort).shortcut &&
      design(column, 2).stages.size() == 2 && design(column).ok() &&
      !stageCurve(column, defaultTrace, effort).points.empty() &&
      compare(column, effort).feedOrders.size() == 1 &&
      sweep(column, {SweptInput::q, "F", 0, 1, 3}, effort).points.size() == 3 &&
      volatilities(column, {101.325, 360.0}, effort).components.size() == 2 &&
      compounds().size() > limits::components && water != nullptr &&
      water->family == Family::water && std::abs(vaporPressure(*water, 373.15) - 101.3) < 1;
  std::printf("%.6f", solution.rmin);
  return passed ? 0 : 1;
}
