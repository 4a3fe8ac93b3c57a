#include "support/report.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <utility>

namespace minreflux {
namespace {

// A broken case can have a fault in each of a thousand cells.
constexpr std::size_t mostDiagnostics = 100;

std::string pathOf(const Place& place) {
  std::string path;
  if (place.spec) {
    path = "specs." + showCount(*place.spec);
  } else if (place.pair) {
    path = "pairs." + showCount(*place.pair);
  } else if (place.stream) {
    path = "streams." + showCount(*place.stream);
    if (place.component) path += ".flows." + showCount(*place.component);
  } else if (place.component) {
    path = "components." + showCount(*place.component);
  }
  if (place.field == nullptr) return path;
  if (!path.empty()) path += '.';
  return path + place.field;
}

}  // namespace

void Report::invalid(const char* code, std::string message, const Place& place) {
  add(Status::invalid, code, std::move(message), place);
}

void Report::infeasible(const char* code, std::string message, const Place& place) {
  add(Status::infeasible, code, std::move(message), place);
}

void Report::failed(const char* code, std::string message, const Place& place) {
  add(Status::failed, code, std::move(message), place);
}

void Report::warn(const char* code, std::string message, const Place& place) {
  add(Status::ok, code, std::move(message), place);
}

void Report::adopt(const Outcome& step) {
  if (outcome_.ok()) outcome_.status = step.status;
  outcome_.diagnostics.insert(outcome_.diagnostics.end(), step.diagnostics.begin(),
                              step.diagnostics.end());
}

void Report::adoptNew(const Outcome& step) {
  if (outcome_.ok()) outcome_.status = step.status;
  std::vector<Diagnostic>& all = outcome_.diagnostics;
  for (const Diagnostic& diagnostic : step.diagnostics) {
    const auto same = [&](const Diagnostic& said) { return said.message == diagnostic.message; };
    if (std::none_of(all.begin(), all.end(), same)) all.push_back(diagnostic);
  }
}

void Report::adoptAsWarnings(Outcome step) {
  step.status = Status::ok;
  for (Diagnostic& diagnostic : step.diagnostics) diagnostic.severity = Severity::warning;
  adopt(step);
}

void Report::add(Status status, const char* code, std::string message, const Place& place) {
  const bool firstError = outcome_.ok() && status != Status::ok;
  if (firstError) outcome_.status = status;
  if (!firstError && outcome_.diagnostics.size() >= mostDiagnostics) return;
  Diagnostic diagnostic{.code = code,
                        .severity = status == Status::ok ? Severity::warning : Severity::error,
                        .message = std::move(message),
                        .path = pathOf(place)};
  if (place.stream) diagnostic.stream = column_.streams[*place.stream].name;
  if (place.component) diagnostic.component = column_.components[*place.component].name;
  outcome_.diagnostics.push_back(std::move(diagnostic));
}

std::string show(double value, int digits) {
  if (!std::isfinite(value)) return "not a finite number";
  std::array<char, 40> text{};
  const int length = std::snprintf(text.data(), text.size(), "%.*g", digits, value + 0.0);
  return {text.data(), static_cast<std::size_t>(length)};
}

std::string showCount(std::size_t count) { return std::to_string(count); }

std::string showPercent(double fraction) { return show(100 * fraction, 8) + "%"; }

std::string showTemperature(double kelvin) {
  const auto tenths = [](double value) { return show(std::round(10 * value) / 10 + 0.0); };
  return tenths(kelvin) + " K (" + tenths(kelvin - 273.15) + " °C)";
}

std::string showList(const std::vector<std::string>& items) {
  std::string text;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (i > 0) text += i + 1 == items.size() ? " and " : ", ";
    text += items[i];
  }
  return text;
}

}  // namespace minreflux
