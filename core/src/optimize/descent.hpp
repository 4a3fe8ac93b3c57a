// A local search from one column through neighboring patterns. On a large problem it finds a good
// column long before the branch and bound gets that deep.
#pragma once

#include <Eigen/Core>

#include "deadline.hpp"
#include "optimize/conditions.hpp"

namespace minreflux {

// Gives every column on the way, each cheaper than the one before.
std::vector<Eigen::VectorXd> descend(const FlowModel& model, const Pattern& start,
                                     PatternRows& patternRows, DenseLp& lp, Eigen::VectorXd x,
                                     const Deadline& deadline);

}  // namespace minreflux
