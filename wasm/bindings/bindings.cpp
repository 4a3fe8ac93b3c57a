// Each binding reads its arguments from the buffer, calls the core, and leaves the result there.
#include <emscripten/bind.h>

#include <cstdint>
#include <exception>
#include <vector>

#include "conversions.hpp"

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

Effort effortFrom(Reader& in, const val& onProgress) {
  Effort effort{.timeLimit = in.next<std::optional<double>>()};
  if (!onProgress.isUndefined()) effort.onProgress = [&](double done) { onProgress(done); };
  return effort;
}

// An exception that reaches JavaScript loses its message and leaks, so none may.
template <auto Call>
std::uintptr_t bound(val onProgress) {  // NOLINT(performance-unnecessary-value-param): Embind's
  try {
    Reader in(buffer());
    const auto column = in.next<Case>();
    const auto result = Call(column, in, effortFrom(in, onProgress));
    Writer out(buffer());
    out(result.status, result.diagnostics);
    if (result.ok()) out(result);
  } catch (const std::exception& error) {
    const Diagnostic diagnostic{
        .code = "internal",
        .message = std::string("The solver gave up (") + error.what() + "). Try a smaller case."};
    Writer out(buffer());
    out(Status::failed, std::vector{diagnostic});
  }
  return address();
}

Solution callSolve(const Case& column, Reader& /*in*/, const Effort& effort) {
  return solve(column, effort);
}

Operation callSectionsAt(const Case& column, Reader& in, const Effort& /*effort*/) {
  return sectionsAt(column, in.next<double>());
}

Simulation callSimulate(const Case& column, Reader& in, const Effort& effort) {
  const auto reflux = in.next<double>();
  return simulate(column, reflux, in.next<std::vector<int>>(), effort);
}

Check callCheck(const Case& column, Reader& in, const Effort& effort) {
  const auto stages = in.next<std::vector<int>>();
  return check(column, stages, in.next<std::optional<double>>().value_or(defaultTrace), effort);
}

Design callDesign(const Case& column, Reader& in, const Effort& effort) {
  const double multiple = in.next<std::optional<double>>().value_or(defaultMultiple);
  return design(column, multiple, in.next<std::optional<double>>().value_or(defaultTrace), effort);
}

StageCurve callStageCurve(const Case& column, Reader& in, const Effort& effort) {
  return stageCurve(column, in.next<std::optional<double>>().value_or(defaultTrace), effort);
}

Comparison callCompare(const Case& column, Reader& /*in*/, const Effort& effort) {
  return compare(column, effort);
}

Sweep callSweep(const Case& column, Reader& in, const Effort& effort) {
  return sweep(column, in.next<SweepRange>(), effort);
}

RootDiagram callRootDiagram(const Case& column, Reader& /*in*/, const Effort& /*effort*/) {
  return rootDiagram(column);
}

McCabeThiele callMcCabeThiele(const Case& column, Reader& in, const Effort& /*effort*/) {
  return mcCabeThiele(column, in.next<double>());
}

Volatilities callVolatilities(const Case& column, Reader& in, const Effort& effort) {
  return volatilities(column, in.next<Conditions>(), effort);
}

std::uintptr_t listCompounds() {
  Writer out(buffer());
  out(std::vector(compounds().begin(), compounds().end()));
  return address();
}

std::uintptr_t matchCompound() {
  const CompoundMatch match = findCompound(Reader(buffer()).next<std::string>());
  Writer out(buffer());
  out(match.compound);
  return address();
}

}  // namespace

EMSCRIPTEN_BINDINGS(minreflux) {
  emscripten::function("reserve", &reserve);
  emscripten::function("solve", &bound<callSolve>);
  emscripten::function("sectionsAt", &bound<callSectionsAt>);
  emscripten::function("simulate", &bound<callSimulate>);
  emscripten::function("check", &bound<callCheck>);
  emscripten::function("design", &bound<callDesign>);
  emscripten::function("stageCurve", &bound<callStageCurve>);
  emscripten::function("compare", &bound<callCompare>);
  emscripten::function("sweep", &bound<callSweep>);
  emscripten::function("rootDiagram", &bound<callRootDiagram>);
  emscripten::function("mcCabeThiele", &bound<callMcCabeThiele>);
  emscripten::function("volatilities", &bound<callVolatilities>);
  emscripten::function("compounds", &listCompounds);
  emscripten::function("findCompound", &matchCompound);
}

}  // namespace minreflux::wire
