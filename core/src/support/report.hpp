// Writes diagnostics, and the numbers and names inside them.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "minreflux/case.hpp"
#include "minreflux/outcome.hpp"

namespace minreflux {

// The input that a diagnostic points at.
struct Place {
  std::optional<std::size_t> stream{};
  std::optional<std::size_t> component{};
  std::optional<std::size_t> spec{};
  std::optional<std::size_t> pair{};
  const char* field = nullptr;
};

inline bool hasCode(const std::vector<Diagnostic>& diagnostics, std::string_view code) {
  return std::any_of(diagnostics.begin(), diagnostics.end(),
                     [&](const Diagnostic& it) { return it.code == code; });
}

class Report {
 public:
  Report(const Case& column, Outcome& outcome) : column_(column), outcome_(outcome) {}

  void invalid(const char* code, std::string message, const Place& place = {});
  void infeasible(const char* code, std::string message, const Place& place = {});
  void failed(const char* code, std::string message, const Place& place = {});
  void warn(const char* code, std::string message, const Place& place = {});

  // Takes over the status and diagnostics of a step that had its own outcome.
  void adopt(const Outcome& step);

  // The same, but for what has been said already.
  void adoptNew(const Outcome& step);

  // Keeps a step's errors as warnings, for a call that can go on in spite of them.
  void adoptAsWarnings(Outcome step);

  [[nodiscard]] bool ok() const { return outcome_.ok(); }

 private:
  void add(Status status, const char* code, std::string message, const Place& place);

  const Case& column_;
  Outcome& outcome_;
};

std::string show(double value, int digits = 6);
std::string showCount(std::size_t count);
std::string showPercent(double fraction);
std::string showTemperature(double kelvin);                   // in K and °C
std::string showList(const std::vector<std::string>& items);  // "a, b and c"

}  // namespace minreflux
