// How two compounds act on each other in a model, and what that rests on.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "compounds/data_table.hpp"
#include "minreflux/types/mixture.hpp"

namespace minreflux {

struct Interaction {
  // The same, with the two compounds swapped.
  [[nodiscard]] Interaction reversed() const;

  NrtlParameters nrtl{};
  double kij = 0;
  bool addsPpr78 = false;  // to that kij

  PairSource source = PairSource::none;
  std::string basis = "no data: taken as ideal";
  std::optional<std::array<double, 2>> range{};  // K
  std::optional<double> miss{};                  // in bubble pressure, in percent
  std::optional<double> missInY{};
  bool isHenry = false;  // a gas in water, which holds far past the gas's critical point
  // What is wrong with a fit to the user's points, if anything, and whether that rules it out.
  std::string doubt{};
  bool isRefused = false;
};

// Of compounds i < j, at placeOfPair(i, j).
using Interactions = std::vector<Interaction>;

inline std::size_t placeOfPair(std::size_t i, std::size_t j) { return j * (j - 1) / 2 + i; }

// Of a row of nrtl.csv or kij.csv: all but the parameters.
Interaction provenanceOf(const DataTable::Row& row);

}  // namespace minreflux
