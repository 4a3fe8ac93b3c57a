#include "optimize/descent.hpp"

#include <utility>

#include "optimize/polish.hpp"

namespace minreflux {
namespace {

// A pattern's optimum lies on its border, where it shares the point with its neighbors.
std::vector<Pattern> patternsHolding(const Pattern& start, PatternRows& patternRows,
                                     const DenseLp& lp, const Eigen::VectorXd& x) {
  std::vector<Pattern> found;
  std::vector<Pattern> stack{start};
  for (int visits = 0; !stack.empty() && visits < 2000 && found.size() < 48; ++visits) {
    Pattern pattern = std::move(stack.back());
    stack.pop_back();
    if (!lp.holds(patternRows.of(pattern), x, 1e-7)) continue;
    if (pattern.complete()) {
      found.push_back(std::move(pattern));
      continue;
    }
    for (Pattern& refined : pattern.refinements()) stack.push_back(std::move(refined));
  }
  return found;
}

}  // namespace

std::vector<Eigen::VectorXd> descend(const FlowModel& model, const Pattern& start,
                                     PatternRows& patternRows, DenseLp& lp, Eigen::VectorXd x,
                                     const Deadline& deadline) {
  std::vector<Eigen::VectorXd> path;
  for (bool improved = true; improved && path.size() < 200;) {
    improved = false;
    for (const Pattern& pattern : patternsHolding(start, patternRows, lp, x)) {
      if (deadline.passed()) break;
      const Polished polished = polish(model, pattern, patternRows.of(pattern), lp, x);
      improved = polished.x && lp.costOf(*polished.x) < lp.costOf(x) - 1e-8;
      if (!improved) continue;
      x = *polished.x;
      path.push_back(x);
      break;
    }
  }
  return path;
}

}  // namespace minreflux
