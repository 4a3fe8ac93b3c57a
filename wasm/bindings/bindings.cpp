// Each binding reads its arguments from the buffer, calls the core, and leaves the result there.
#include <emscripten/bind.h>

#include <cstdint>
#include <exception>
#include <vector>

#include "options.hpp"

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

// `Options` is what a call takes beside its case.
template <typename Visitor>
void listCalls(Visitor&& calls) {
  calls.template add<NoOptions>(
      "settle", [](auto& column, auto, auto& effort) { return settle(column, effort); });
  calls.template add<NoOptions>(
      "solve", [](auto& column, auto, auto& effort) { return solve(column, effort); });
  calls.template add<AtReflux>("sectionsAt", [](auto& column, auto given, auto& effort) {
    return sectionsAt(column, given.reflux, effort);
  });
  calls.template add<SimulateOptions>("simulate", [](auto& column, auto&& given, auto& effort) {
    return given.totals ? rate(column, given.reflux, given.stages, *given.totals, effort)
                        : simulate(column, given.reflux, given.stages, effort);
  });
  calls.template add<CheckOptions>("check", [](auto& column, auto&& given, auto& effort) {
    return check(column, given.stages, given.trace, effort);
  });
  calls.template add<DesignOptions>("design", [](auto& column, auto given, auto& effort) {
    return given.reflux
               ? designAtReflux(column, *given.reflux, given.trace, effort)
               : design(column, given.multiple.value_or(defaultMultiple), given.trace, effort);
  });
  calls.template add<LeastVaporOptions>("leastVapor", [](auto& column, auto given, auto& effort) {
    return leastVapor(column, given.sections, given.trace, effort);
  });
  calls.template add<CurveOptions>("stageCurve", [](auto& column, auto given, auto& effort) {
    return stageCurve(column, given.trace, effort);
  });
  calls.template add<SizeOptions>("roughSize", [](auto& column, auto&& given, auto&) {
    return roughSize(column, given.profile,
                     {given.efficiency, given.spacing, given.flooding, given.trays});
  });
  calls.template add<NoOptions>(
      "compare", [](auto& column, auto, auto& effort) { return compare(column, effort); });
  calls.template add<SweepRange>("sweep", [](auto& column, auto&& range, auto& effort) {
    return sweep(column, range, effort);
  });
  calls.template add<NoOptions>(
      "rootDiagram", [](auto& column, auto, auto& effort) { return rootDiagram(column, effort); });
  calls.template add<LaneOptions>("rootLanes", [](auto& column, auto&& given, auto& effort) {
    return rootLanes(column, given.reflux, given.liquids, effort);
  });
  calls.template add<TrayOptions>("stagesOfTrays", [](auto& column, auto&& given, auto&) {
    return stagesOfTrays(column, given.trays, given.streamTrays, given.efficiency);
  });
  calls.template add<AtReflux>("mcCabeThiele", [](auto& column, auto given, auto& effort) {
    return mcCabeThiele(column, given.reflux, effort);
  });
  calls.template add<LookUpOptions>("volatilities", [](auto& column, auto given, auto& effort) {
    return volatilities(column, {.temperature = given.temperature}, effort);
  });
  calls.template add<NewFeed>("changeFeed", [](auto& column, auto&& feed, auto&) {
    return changeFeed(column, feed.name, feed.flows);
  });
  calls.template add<NoOptions>(
      "compounds", [](NoOptions) { return std::vector(compounds().begin(), compounds().end()); });
  calls.template add<CompoundName>(
      "findCompound", [](const CompoundName& given) { return findCompound(given.name).compound; });
  calls.template add<CompoundName>(
      "matchCompound", [](const CompoundName& given) { return findCompound(given.name); });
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

struct Describer {
  Description& description;

  template <typename Options, typename Call>
  void add(const char* name, Call /*call*/) {
    if constexpr (std::is_invocable_v<Call, Options>) {
      description.addCall<Options, std::invoke_result_t<Call, Options>>(name);
    } else {
      description.addCall<Options, std::invoke_result_t<Call, const Case&, Options, Effort&>>(name);
    }
  }
};

std::string describe() {
  Description description;
  description.typeOf(Tag<Case>{});
  description.typeOf(Tag<Outcome>{});
  listCalls(Describer{description});
  return description.json();
}

}  // namespace

EMSCRIPTEN_BINDINGS(minreflux) {
  emscripten::function("reserve", &reserve);
  emscripten::function("describe", &describe);
  listCalls(Binder{});
}

}  // namespace minreflux::wire
