#include "compounds/data_table.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace minreflux {
namespace {

std::string_view textOfFile(std::string_view name) {
  static const std::map<std::string_view, const char*> files{
#include "tables.inc"
  };
  return files.at(name);
}

// Takes a cell off the text, and gives whether its line ends there. Quotes only protect commas.
bool takeCell(std::string_view& text, std::vector<std::string_view>& cells) {
  const std::size_t quotes = text[0] == '"' ? 1 : 0;
  std::size_t end = quotes > 0 ? text.find('"', 1) + 1 : 0;
  while (end < text.size() && text[end] != ',' && text[end] != '\n') ++end;
  cells.push_back(text.substr(quotes, end - 2 * quotes));
  const bool last = end == text.size() || text[end] == '\n';
  text.remove_prefix(std::min(text.size(), end + 1));
  return last;
}

}  // namespace

// A whole number and a power of ten are both exact, so their quotient is rounded only once.
double numberIn(std::string_view text) {
  double digits = 0;
  int exponent = 0;
  bool pastPoint = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char sign = text[at];
    if (sign == 'e' || sign == 'E') {
      int written = 0;
      std::from_chars(text.data() + at + (text.substr(at + 1).starts_with('+') ? 2 : 1),
                      text.data() + text.size(), written);
      exponent += written;
      break;
    }
    pastPoint = pastPoint || sign == '.';
    if (sign < '0' || sign > '9') continue;
    digits = 10 * digits + (sign - '0');
    exponent -= pastPoint ? 1 : 0;
  }
  double scale = 1;
  for (int n = std::abs(exponent); n > 0; --n) scale *= 10;
  return (text.starts_with('-') ? -1 : 1) * (exponent < 0 ? digits / scale : digits * scale);
}

std::string_view DataTable::Row::text(std::string_view column, std::size_t skip) const {
  const auto found = table_->columns_.find(column);
  return found == table_->columns_.end() ? "" : table_->cell(row_, found->second + skip);
}

DataTable::DataTable(std::string_view name) {
  for (std::string_view text = textOfFile(name); !text.empty();) {
    const std::size_t start = cells_.size();
    if (text[0] == '\n') {
      text.remove_prefix(1);
      continue;
    }
    for (bool last = false; !last && !text.empty();) last = takeCell(text, cells_);
    for (std::size_t n = 0; start == 0 && n < cells_.size(); ++n) columns_[cells_[n]] = n;
    cells_.resize(start + columns_.size());
  }
}

std::optional<DataTable::Row> DataTable::find(std::string_view key) const {
  for (std::size_t row = 0; row < size(); ++row) {
    if (cell(row + 1, 0) == key) return (*this)[row];
  }
  return std::nullopt;
}

PairTable::PairTable(std::string_view name) : DataTable(name) {
  for (std::size_t row = 0; row < size(); ++row) rows_[{cell(row + 1, 0), cell(row + 1, 1)}] = row;
}

std::optional<PairTable::Match> PairTable::between(std::string_view first,
                                                   std::string_view second) const {
  for (const bool reversed : {false, true}) {
    const auto found = rows_.find(reversed ? std::pair{second, first} : std::pair{first, second});
    if (found != rows_.end()) return Match{(*this)[found->second], reversed};
  }
  return std::nullopt;
}

std::vector<std::pair<std::string_view, double>> groupsIn(std::string_view cell) {
  std::vector<std::pair<std::string_view, double>> groups;
  while (!cell.empty()) {
    const std::string_view term = cell.substr(0, cell.find(' '));
    const std::size_t colon = term.find(':');
    groups.emplace_back(term.substr(0, colon), numberIn(term.substr(colon + 1)));
    cell.remove_prefix(std::min(cell.size(), term.size() + 1));
  }
  return groups;
}

}  // namespace minreflux
