#include "column/restaging.hpp"

#include <algorithm>
#include <cmath>

#include "support/numbers.hpp"

namespace minreflux {

std::vector<std::size_t> restaging(const double* liquid, std::size_t width, std::size_t stride,
                                   const StageCounts& before, const StageCounts& after) {
  const auto stage = [&](std::size_t n) { return liquid + n * stride; };
  const auto last = static_cast<std::size_t>(totalOf(before) - 1);
  const auto roughness = [&](std::size_t n) {
    const double* above = stage(n == 0 ? 0 : n - 1);
    const double* below = stage(std::min(n + 1, last));
    double change = 0;
    for (std::size_t i = 0; i < width; ++i) {
      change += std::abs(above[i] - stage(n)[i]) + std::abs(below[i] - stage(n)[i]);
    }
    return n == 0 || n == last ? 2 * change : change;
  };

  std::vector<std::size_t> sources;
  sources.reserve(static_cast<std::size_t>(totalOf(after)));
  std::size_t first = 0;
  for (std::size_t k = 0; k < after.size(); ++k) {
    const auto had = static_cast<std::size_t>(before[k]);
    const auto wanted = static_cast<std::size_t>(after[k]);
    std::size_t flattest = 0;
    double least = infinity;
    for (std::size_t n = 0; n < had && had != wanted; ++n) {
      const double rough = roughness(first + n);
      if (rough < least) {
        least = rough;
        flattest = n;
      }
    }
    const std::size_t removed = had > wanted ? had - wanted : 0;
    const std::size_t cut = std::min(flattest - std::min(flattest, removed / 2), wanted);
    for (std::size_t n = 0; n < wanted; ++n) {
      std::size_t source = first + n;
      if (had == 0) {
        source = first - 1;
      } else if (n >= cut) {
        source = first + std::max(cut + wanted, n + had) - wanted;
      }
      sources.push_back(source);
    }
    first += had;
  }
  return sources;
}

}  // namespace minreflux
