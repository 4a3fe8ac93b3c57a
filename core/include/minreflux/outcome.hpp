// What every call reports. Bad input gives a status, never an exception.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace minreflux {

enum class Status { ok, infeasible, invalid, failed };
enum class Severity { error, warning };

struct Diagnostic {
  std::string code{};
  Severity severity = Severity::error;
  std::string message{};
  std::optional<std::string> stream{};
  std::optional<std::string> component{};
  std::string path{};  // the input at fault, such as "streams.1.flows.2"; may be empty
};

// The other members of a result have meaning only when the status is ok.
struct Outcome {
  Status status = Status::ok;
  std::vector<Diagnostic> diagnostics{};

  [[nodiscard]] bool ok() const { return status == Status::ok; }
};

// Limits and watches the calls that search.
struct Effort {
  std::optional<double> timeLimit{};         // seconds; each call has its own default
  std::function<void(double)> onProgress{};  // receives 0 to 1
};

}  // namespace minreflux
