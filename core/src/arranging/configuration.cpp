#include "arranging/configuration.hpp"

#include <algorithm>

namespace minreflux::arranging {
namespace {

constexpr std::string_view alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwx";
static_assert(alphabet.size() == limits::components);
constexpr std::string_view kaibelName = "Kaibel";

bool precedes(const Transfer& a, const Transfer& b) {
  return a.span.size() != b.span.size() ? a.span.size() > b.span.size()
                                        : a.span.first < b.span.first;
}

// Kaibel's column alone has two products between the same two splits.
bool isKaibel(const Configuration& layout) {
  return std::any_of(layout.splits.begin(), layout.splits.end(), [&](const Split& split) {
    return split.below && layout.splits[*split.below].top != split.bottom;
  });
}

std::string knownName(const Configuration& layout, std::size_t couplings) {
  const std::size_t count = layout.products();
  const auto all = [&](const auto& holds) {
    return std::all_of(layout.streams.begin(), layout.streams.end(), [&](const Transfer& stream) {
      return stream.span.size() == 1 || holds(stream.span);
    });
  };
  const bool direct = all([&](Span span) { return span.last == count - 1; });
  const bool indirect = all([](Span span) { return span.first == 0; });
  const bool complete = layout.splits.size() == count * (count - 1) / 2;
  if (count < 3) return "";
  if (complete && couplings == layout.couplable().size()) return "Petlyuk";
  if (couplings == 0 && (direct || indirect)) return direct ? "direct" : "indirect";
  if (couplings == 0 && complete && count == 3) return "prefractionator";
  if (count == 3 && (direct || indirect)) return direct ? "side rectifier" : "side stripper";
  return "";
}

}  // namespace

std::string lettersOf(Span span) { return std::string(alphabet.substr(span.first, span.size())); }

std::optional<Configuration> Configuration::of(std::size_t products,
                                               const std::vector<Transfer>& mixtures) {
  Configuration layout;
  std::vector<Transfer>& streams = layout.streams;
  streams.push_back({{0, products - 1}});
  for (const Transfer& mixture : mixtures) {
    const auto place = std::lower_bound(streams.begin(), streams.end(), mixture, precedes);
    if (place != streams.end() && place->span == mixture.span) return std::nullopt;
    streams.insert(place, mixture);
  }
  layout.splits.resize(streams.size());
  for (std::size_t i = 0; i < products; ++i) streams.push_back({{i, i}});

  for (std::size_t s = 0; s < layout.splits.size(); ++s) {
    const Transfer& fed = streams[s];
    if (s > 0 && !fed.topOf && !fed.bottomOf) return std::nullopt;
    if (fed.coupled && fed.isMadeTwice()) return std::nullopt;
    Split& split = layout.splits[s];
    for (split.top = s + 1; streams[split.top].span.first != fed.span.first;) ++split.top;
    for (split.bottom = s + 1; streams[split.bottom].span.last != fed.span.last;) ++split.bottom;
    split.keys = {streams[split.bottom].span.first - 1, streams[split.top].span.last + 1};
    if (split.keys.first >= split.keys.last) return std::nullopt;
    streams[split.top].topOf = streams[split.bottom].bottomOf = s;
    split.unknown = layout.unknowns;
    layout.unknowns += 1 + split.shared();
  }
  for (const Transfer& stream : streams) {
    if (!stream.topOf || !stream.bottomOf) continue;
    layout.splits[*stream.bottomOf].below = stream.topOf;
    layout.splits[*stream.topOf].above = stream.bottomOf;
  }
  return layout;
}

std::optional<Configuration> Configuration::named(std::size_t products, std::string_view name) {
  if (name == kaibelName && products == 4) return kaibel();
  std::vector<Transfer> mixtures;
  while (!name.empty()) {
    std::string_view word = name.substr(0, name.find(' '));
    name.remove_prefix(std::min(name.size(), word.size() + 1));
    const bool coupled = !word.empty() && word.back() == '*';
    if (coupled) word.remove_suffix(1);
    const std::size_t first = alphabet.substr(0, products).find(word);
    if (word.size() < 2 || first == std::string_view::npos) return std::nullopt;
    mixtures.push_back({{first, first + word.size() - 1}, coupled});
  }
  return of(products, mixtures);
}

// The splits of AB and of CD share a column, and the section between B and C has no net flow.
Configuration Configuration::kaibel() {
  Configuration layout = of(4, {{{0, 1}, true}, {{2, 3}, true}}).value_or(Configuration{});
  layout.splits[1].below = 2;
  layout.splits[2].above = 1;
  return layout;
}

bool Configuration::isSimple() const {
  return splits.size() + 1 == products() &&
         std::none_of(streams.begin(), streams.end(), [](const Transfer& t) { return t.coupled; });
}

bool Configuration::admits(const Unknowns& x) const {
  if (x.size() != unknowns) return false;
  for (const Split& split : splits) {
    for (std::size_t n = split.unknown + 1; n <= split.unknown + split.shared(); ++n) {
      if (!(x[n] >= leastRecovery && x[n] <= 1 - leastRecovery)) return false;
    }
  }
  return true;
}

std::vector<std::size_t> Configuration::couplable() const {
  std::vector<std::size_t> found;
  for (std::size_t s = 1; s < splits.size(); ++s) {
    if (!streams[s].isMadeTwice()) found.push_back(s);
  }
  return found;
}

RankedArrangement Configuration::entry() const {
  RankedArrangement made{.liquid = liquid};
  for (std::size_t s = 1; s < splits.size(); ++s) {
    made.name += (s > 1 ? " " : "") + lettersOf(streams[s].span) + (streams[s].coupled ? "*" : "");
    if (streams[s].coupled) ++made.couplings;
  }
  made.known = knownName(*this, static_cast<std::size_t>(made.couplings));
  if (isKaibel(*this)) made.name = made.known = kaibelName;
  return made;
}

std::vector<Configuration> basicConfigurations(std::size_t products) {
  std::vector<Transfer> possible;
  for (std::size_t size = products - 1; size > 1; --size) {
    for (std::size_t first = 0; first + size <= products; ++first)
      possible.push_back({{first, first + size - 1}});
  }
  std::vector<Configuration> all;
  for (std::size_t present = 0; present < std::size_t{1} << possible.size(); ++present) {
    std::vector<Transfer> mixtures;
    for (std::size_t n = 0; n < possible.size(); ++n) {
      if ((present >> n & 1U) != 0) mixtures.push_back(possible[n]);
    }
    if (auto layout = Configuration::of(products, mixtures)) all.push_back(std::move(*layout));
  }
  return all;
}

}  // namespace minreflux::arranging
