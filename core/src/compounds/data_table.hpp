// The CSV files of core/data, which the build packs into the library.
#pragma once

#include <array>
#include <cstddef>
#include <map>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

namespace minreflux {

// The same in every locale, unlike strtod. An empty text is 0.
double numberIn(std::string_view text);

class DataTable {
 public:
  class Row {
   public:
    Row(const DataTable& table, std::size_t row) : table_(&table), row_(row) {}

    // Empty for a column that the table lacks. `skip` counts on to the right.
    [[nodiscard]] std::string_view text(std::string_view column, std::size_t skip = 0) const;
    [[nodiscard]] double number(std::string_view column) const { return numberIn(text(column)); }

    // Of neighboring columns. Unset if the first is empty.
    template <std::size_t Count>
    [[nodiscard]] std::optional<std::array<double, Count>> numbers(std::string_view first) const {
      if (text(first).empty()) return std::nullopt;
      std::array<double, Count> values{};
      for (std::size_t n = 0; n < Count; ++n) values[n] = numberIn(text(first, n));
      return values;
    }

   private:
    const DataTable* table_;
    std::size_t row_;
  };

  // The file's name, without ".csv".
  explicit DataTable(std::string_view name);

  [[nodiscard]] std::size_t size() const { return cells_.size() / columns_.size() - 1; }
  [[nodiscard]] Row operator[](std::size_t row) const { return {*this, row + 1}; }
  // By the first column.
  [[nodiscard]] std::optional<Row> find(std::string_view key) const;

 protected:
  [[nodiscard]] std::string_view cell(std::size_t row, std::size_t column) const {
    return cells_[row * columns_.size() + column];
  }

 private:
  std::map<std::string_view, std::size_t> columns_;
  std::vector<std::string_view> cells_;
};

// A table whose first two columns name two things, in either order.
class PairTable : public DataTable {
 public:
  struct Match {
    Row row;
    bool reversed;
  };

  explicit PairTable(std::string_view name);

  [[nodiscard]] std::optional<Match> between(std::string_view first, std::string_view second) const;

 private:
  std::map<std::pair<std::string_view, std::string_view>, std::size_t> rows_;
};

// Reads a cell such as "CH3:2 CH2:1".
std::vector<std::pair<std::string_view, double>> groupsIn(std::string_view cell);

}  // namespace minreflux
