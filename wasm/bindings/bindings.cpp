// Each binding reads its arguments from the buffer, calls the core, and leaves the result there.
#include <emscripten/bind.h>

#include <cstdint>
#include <exception>
#include <vector>

#include "calls.hpp"

namespace minreflux::wire {
namespace {

using emscripten::val;

// JavaScript reads and writes this through the module's heap.
std::vector<double>& buffer() {
  static std::vector<double> numbers;
  return numbers;
}

std::uintptr_t address() { return reinterpret_cast<std::uintptr_t>(buffer().data()); }

std::uintptr_t reserve(std::size_t count) {
  buffer().resize(count);
  return address();
}

// An exception that reaches JavaScript loses its message and leaks, so none may.
template <typename Options, typename Call>
std::uintptr_t onCase(val onProgress) {  // NOLINT(performance-unnecessary-value-param): Embind's
  try {
    Reader in(buffer());
    const auto column = in.next<Case>();
    Effort effort{.timeLimit = in.next<std::optional<double>>()};
    if (!onProgress.isUndefined()) effort.onProgress = [&](double done) { onProgress(done); };
    const auto result = Call{}(column, in.next<Options>(), effort);
    Writer out(buffer());
    out.write(static_cast<const Outcome&>(result));
    if (result.ok()) out.write(result);
  } catch (const std::exception& error) {
    const Diagnostic diagnostic{
        .code = "internal",
        .message = std::string("The solver gave up (") + error.what() + "). Try a smaller case."};
    Writer(buffer()).write(Outcome{Status::failed, {diagnostic}});
  }
  return address();
}

template <typename Options, typename Call>
std::uintptr_t withoutCase() {
  const auto result = Call{}(Reader(buffer()).next<Options>());
  Writer(buffer()).write(result);
  return address();
}

struct Binder {
  template <typename Options, typename Call>
  void add(const char* name, Call /*call*/) {
    if constexpr (std::is_invocable_v<Call, Options>) {
      emscripten::function(name, &withoutCase<Options, Call>);
    } else {
      emscripten::function(name, &onCase<Options, Call>);
    }
  }
};

}  // namespace

EMSCRIPTEN_BINDINGS(minreflux) {
  emscripten::function("reserve", &reserve);
  listCalls(Binder{});
}

}  // namespace minreflux::wire
