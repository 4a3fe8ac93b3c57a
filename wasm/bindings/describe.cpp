// Tells the build what crosses the wire. It is a module of its own, so that the page need not carry
// it.
#include <emscripten/bind.h>

#include <string>

#include "calls.hpp"

namespace minreflux::wire {
namespace {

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
  for (const ModelKind* model : realModels()) description.addModel(model->word, model->name);
  return description.json();
}

}  // namespace

EMSCRIPTEN_BINDINGS(minreflux) { emscripten::function("describe", &describe); }

}  // namespace minreflux::wire
