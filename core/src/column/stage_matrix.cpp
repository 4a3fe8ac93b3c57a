#include "column/stage_matrix.hpp"

namespace minreflux {

// A is the liquid flow from above, and C the vapor flow from below times dy/dx = diag(k) − y kᵀ. So
// only the inversion is cubic in the components.
struct StageMatrix::Blocks {
  // An S is a scaled positive definite matrix or near one, and a bad step is rejected.
  static constexpr bool pivots = false;

  explicit Blocks(const StageMatrix& of, double step = 0)
      : flows(of.flows_.data()),
        k(of.k_.data()),
        y(of.y_.data()),
        width(of.width_),
        timeStep(step) {}

  template <typename Size>
  void eliminated(Size n, std::size_t s, const double* inverseAbove, double* block) const {
    if (s == 0) {
      for (std::size_t at = 0; at < n * n; ++at) block[at] = 0;
    } else {
      const double coupling = -flows[s - 1].liquidDown * flows[s].vaporUp;
      for (std::size_t at = 0; at < n * n; ++at) block[at] = coupling * inverseAbove[at];
    }
    const double vapor = flows[s].vapor();
    const double diagonal = flows[s].outflow() / timeStep + flows[s].liquid();
    for (std::size_t j = 0; j < n; ++j) block[j * n + j] += vapor;
    BlockColumn alongY;
    multiplyBlock(n, block, y + s * n, alongY.data());
    for (std::size_t j = 0; j < n; ++j) {
      const double ratio = k[s * n + j];
      double* column = block + j * n;
      for (std::size_t i = 0; i < n; ++i) column[i] = (column[i] - alongY[i]) * ratio;
      column[j] += diagonal;
    }
  }

  template <typename Size>
  void addFromAbove(Size n, std::size_t s, const double* x, double* r) const {
    const double liquid = flows[s - 1].liquidDown;
    for (std::size_t i = 0; i < n; ++i) r[i] += liquid * x[i];
  }

  template <typename Size>
  double fromBelow(Size n, std::size_t s, const double* x, double* r) const {
    const std::size_t at = (s + 1) * n;
    double total = 0;
    for (std::size_t i = 0; i < n; ++i) total += r[i] = k[at + i] * x[i];
    for (std::size_t i = 0; i < n; ++i) r[i] -= total * y[at + i];
    return flows[s + 1].vaporUp;
  }

  void addToBelow(std::size_t s, const double* x, double* r) const {
    const std::size_t at = (s + 1) * width;
    const double mean = dot(y + at, x, width);
    for (std::size_t i = 0; i < width; ++i)
      r[i] += flows[s + 1].vaporUp * k[at + i] * (x[i] - mean);
  }

  void addToAbove(std::size_t s, const double* x, double* r) const { addFromAbove(width, s, x, r); }

  const StageFlows* flows;
  const double* k;
  const double* y;
  std::size_t width;
  double timeStep;
};

void StageMatrix::factor(double timeStep, const Deadline& deadline) {
  deadline.spend(static_cast<double>(k_.size() * width_ * (width_ + 20)));
  system_.factor(Blocks(*this, timeStep));
}

void StageMatrix::solve(double* values) const { system_.solve(Blocks(*this), values); }

void StageMatrix::solveTransposed(double* values) const {
  system_.solveTransposed(Blocks(*this), values);
}

}  // namespace minreflux
