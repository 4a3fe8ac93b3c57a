// Which splits an arrangement has, and how they are joined. The mixtures that pass between its
// columns settle all of that.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "arranging/split.hpp"

namespace minreflux::arranging {

using Unknowns = std::vector<double>;

// Recoveries stay this far inside 0 to 1, so that every stream keeps its roots.
inline constexpr double leastRecovery = 1e-9;

struct Transfer {
  Span span;
  bool coupled = false;  // a thermal coupling replaces its condenser or reboiler
  // The splits that make it. With both, it is a sidedraw.
  std::optional<std::size_t> topOf{};
  std::optional<std::size_t> bottomOf{};

  [[nodiscard]] bool isMadeTwice() const { return topOf && bottomOf; }
  // Whether its vapor follows from that of its makers, with no condenser or reboiler between.
  [[nodiscard]] bool exchangesVapor() const { return coupled || isMadeTwice(); }
};

struct Split {
  std::size_t top = 0;  // streams
  std::size_t bottom = 0;
  Span keys;
  // The place of its top vapor among the unknowns. The recoveries between its keys follow it.
  std::size_t unknown = 0;
  // Its neighbors in its column.
  std::optional<std::size_t> above{};
  std::optional<std::size_t> below{};

  [[nodiscard]] std::size_t shared() const { return keys.size() - 2; }
};

struct Configuration {
  // The feed, the mixtures from the longest, and the pure products. Stream s feeds split s.
  std::vector<Transfer> streams;
  std::vector<Split> splits;
  std::size_t unknowns = 0;
  bool liquid = false;  // whether condensers pass mixtures on as liquid

  // Gives nothing if a split would lose a component, or a mixture is never made.
  static std::optional<Configuration> of(std::size_t products,
                                         const std::vector<Transfer>& mixtures);
  static std::optional<Configuration> named(std::size_t products, std::string_view name);
  static Configuration kaibel();

  [[nodiscard]] std::size_t products() const { return streams.size() - splits.size(); }
  // Whether each column has one feed, a sharp split, a condenser and a reboiler.
  [[nodiscard]] bool isSimple() const;
  // Whether these are as many as its unknowns, with each recovery within its limits.
  [[nodiscard]] bool admits(const Unknowns& x) const;
  // The mixtures that can have a thermal coupling.
  [[nodiscard]] std::vector<std::size_t> couplable() const;
  [[nodiscard]] bool hasReboiler(const Split& split) const {
    return !split.below && !streams[split.bottom].coupled;
  }
  // Without its vapor.
  [[nodiscard]] RankedArrangement entry() const;
};

std::string lettersOf(Span span);

// All that have no thermal coupling.
std::vector<Configuration> basicConfigurations(std::size_t products);

}  // namespace minreflux::arranging
