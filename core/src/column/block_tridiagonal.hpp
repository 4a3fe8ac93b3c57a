// Solves a column's linear equations, in which each stage s touches only its two neighbors:
//
//   B_s x_s − A_s x_(s−1) − C_s x_(s+1) = r_s.
//
// Elimination from the top turns B_s into S_s = B_s − A_s S_(s−1)⁻¹ C_(s−1), whose inverses are
// kept. A column knows cheap forms of its own blocks, and so gives them as a type with:
//
//   pivots                             whether an S needs row exchanges
//   unrolls                            whether it is worth a copy of the code for each common n
//   eliminated(n, s, inverseAbove, S)  writes S_s
//   addFromAbove(n, s, x, r)           r += A_s x
//   fromBelow(n, s, x, r)              writes C_s x as r times the number that it returns
//   addToBelow(s, x, r)                r += C_sᵀ x; this and the next only for solveTransposed()
//   addToAbove(s, x, r)                r += A_sᵀ x
//
// Blocks are n by n, stored by columns. For the commonest n it is a constant, so loops unroll.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <type_traits>
#include <vector>

#include "minreflux/case.hpp"
#include "support/numbers.hpp"

namespace minreflux {

inline constexpr std::size_t widestBlock = 2 * limits::components + 3;
using BlockColumn = std::array<double, widestBlock>;

template <typename Size>
void multiplyBlock(Size n, const double* block, const double* operand, double* product) {
  for (std::size_t i = 0; i < n; ++i) product[i] = 0;
  for (std::size_t j = 0; j < n; ++j) {
    const double factor = operand[j];
    for (std::size_t i = 0; i < n; ++i) product[i] += block[j * n + i] * factor;
  }
}

// Gauss–Jordan, in place. Eigen's inverse costs several times as much at these sizes.
template <bool Pivots, typename Size>
void invertBlock(Size n, double* block) {
  BlockColumn work;
  std::array<std::size_t, widestBlock> exchanged;
  for (std::size_t p = 0; p < n; ++p) {
    if constexpr (Pivots) {
      std::size_t row = p;
      for (std::size_t i = p + 1; i < n; ++i) {
        if (std::abs(block[p * n + i]) > std::abs(block[p * n + row])) row = i;
      }
      exchanged[p] = row;
      for (std::size_t j = 0; j < n && row != p; ++j)
        std::swap(block[j * n + p], block[j * n + row]);
    }
    const double scale = 1 / block[p * n + p];
    for (std::size_t i = 0; i < n; ++i) work[i] = -scale * block[p * n + i];
    for (std::size_t j = 0; j < n; ++j) {
      double* column = block + j * n;
      const double entry = column[p];
      for (std::size_t i = 0; i < n; ++i) column[i] += entry * work[i];
      column[p] = entry * scale;
    }
    for (std::size_t i = 0; i < n; ++i) block[p * n + i] = work[i];
    block[p * n + p] = scale;
  }
  for (std::size_t p = n; Pivots && p-- > 0;) {
    if (exchanged[p] != p)
      std::swap_ranges(block + p * n, block + (p + 1) * n, block + exchanged[p] * n);
  }
}

class BlockTridiagonal {
 public:
  BlockTridiagonal(std::size_t stages, std::size_t size)
      : stages_(stages), size_(size), inverses_(stages * size * size) {}

  template <typename Blocks>
  void factor(const Blocks& blocks) {
    withSize<Blocks::unrolls ? widestUnrolled : 0>([&](auto n) {
      for (std::size_t s = 0; s < stages_; ++s) {
        double* block = &inverses_[s * n * n];
        blocks.eliminated(n, s, s == 0 ? nullptr : block - n * n, block);
        invertBlock<Blocks::pivots>(n, block);
      }
    });
  }

  // In place, on a list that runs stage by stage.
  template <typename Blocks>
  void solve(const Blocks& blocks, double* values) const {
    withSize<Blocks::unrolls ? widestUnrolled : 0>([&](auto n) {
      BlockColumn operand;
      BlockColumn product{};
      for (std::size_t s = 0; s < stages_; ++s) {
        double* own = values + s * n;
        for (std::size_t i = 0; i < n; ++i) operand[i] = own[i];
        if (s > 0) blocks.addFromAbove(n, s, product.data(), operand.data());
        multiplyBlock(n, &inverses_[s * n * n], operand.data(), product.data());
        for (std::size_t i = 0; i < n; ++i) own[i] = product[i];
      }
      for (std::size_t s = stages_ - 1; s-- > 0;) {
        double* own = values + s * n;
        const double scale = blocks.fromBelow(n, s, own + n, operand.data());
        multiplyBlock(n, &inverses_[s * n * n], operand.data(), product.data());
        for (std::size_t i = 0; i < n; ++i) own[i] += scale * product[i];
      }
    });
  }

  template <typename Blocks>
  void solveTransposed(const Blocks& blocks, double* values) const {
    const std::size_t n = size_;
    BlockColumn product{};
    const auto multiplyTransposed = [&](std::size_t s) {
      for (std::size_t j = 0; j < n; ++j)
        product[j] = dot(&inverses_[(s * n + j) * n], values + s * n, n);
    };
    for (std::size_t s = 0; s + 1 < stages_; ++s) {
      multiplyTransposed(s);
      blocks.addToBelow(s, product.data(), values + (s + 1) * n);
    }
    for (std::size_t s = stages_; s-- > 0;) {
      if (s + 1 < stages_) blocks.addToAbove(s + 1, values + (s + 1) * n, values + s * n);
      multiplyTransposed(s);
      std::copy_n(product.begin(), n, values + s * n);
    }
  }

 private:
  static constexpr std::size_t widestUnrolled = 12;

  template <std::size_t Unrolled, typename Work>
  void withSize(const Work& work) const {
    if constexpr (Unrolled < 2) {
      work(size_);
    } else if (size_ == Unrolled) {
      work(std::integral_constant<std::size_t, Unrolled>{});
    } else {
      withSize<Unrolled - 1>(work);
    }
  }

  std::size_t stages_;
  std::size_t size_;
  std::vector<double> inverses_;
};

}  // namespace minreflux
