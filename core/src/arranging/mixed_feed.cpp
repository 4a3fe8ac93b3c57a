#include "arranging/mixed_feed.hpp"

#include <cmath>

#include "arranging/configuration.hpp"
#include "input/ends.hpp"
#include "input/specs.hpp"
#include "input/validate.hpp"
#include "method/groups.hpp"
#include "support/numbers.hpp"

namespace minreflux::arranging {
namespace {

// Whether each volatility, from the lightest, shares a product with the next.
std::vector<bool> joinsOf(const Case& column, const Groups& groups, const Grouping& grouping,
                          Report& report) {
  std::vector<bool> joins(groups.size());
  for (const auto& names : grouping) {
    std::vector<bool> named(groups.size());
    for (const std::string& name : names) {
      const auto i = indexOfName(column.components, name);
      if (!i) {
        report.invalid("bad-groups", "A group has " + name + ", which is no component. Correct it.",
                       {.field = "groups"});
      } else if (const auto group = groups.groupOf[*i]) {
        named[groups.size() - 1 - *group] = true;
      }
    }
    int runs = 0;
    for (std::size_t j = 0; j < named.size(); ++j) {
      const bool goesOn = j + 1 < named.size() && named[j + 1];
      if (named[j] && goesOn) joins[j] = true;
      if (named[j] && !goesOn) ++runs;
    }
    if (runs <= 1) continue;
    report.invalid("bad-groups",
                   showList(names) + " are not neighbors in volatility. Add those between them.",
                   {.field = "groups"});
  }
  return joins;
}

// A mean α would make the splits between groups look far easier than those between their nearest
// members. These α give each of those splits the vapor that it really needs.
void fitAlphas(Feed& lumped, const PerProduct& peaks) {
  const std::size_t count = lumped.alpha.size();
  // The logarithm of ln(α / next α), which keeps the two apart.
  PerProduct spreads(count - 1);
  const auto shortfall = [&](std::size_t j, double spread) {
    spreads[j] = spread;
    for (std::size_t i = count - 1; i-- > 0;)
      lumped.alpha[i] = lumped.alpha[i + 1] * std::exp(std::exp(spreads[i]));
    lumped.findRoots({j, j + 1});
    return peaks[j] - peakOf(lumped, j);
  };
  // Wider, and α would overflow.
  const double widest = std::log(300.0 / static_cast<double>(count));
  lumped.alpha.back() = 1;
  double change = 1;
  for (int sweep = 0; sweep < 60 && change > 1e-10; ++sweep) {
    change = 0;
    for (std::size_t j = 0; j < spreads.size(); ++j) {
      const double before = spreads[j];
      shortfall(j, whereRising([&](double spread) { return shortfall(j, spread); }, -28, widest));
      change = std::max(change, std::abs(spreads[j] - before));
    }
  }
}

// To about twelve digits. A last digit can send a local search to another optimum, and the scale of
// the flows and the order of a sum would otherwise change that digit.
double rounded(double value) {
  constexpr int bits = 40;
  int exponent = 0;
  const double mantissa = std::frexp(value, &exponent);
  return std::ldexp(std::round(std::ldexp(mantissa, bits)), exponent - bits);
}

std::string productName(const Case& column, const std::vector<std::size_t>& members) {
  const std::string& first = column.components[members.front()].name;
  if (members.size() == 1) return first;
  return first + (members.size() == 2 ? " + " : " to ") + column.components[members.back()].name;
}

// In kJ/mol, or NaN.
double latentHeatOf(const Case& column, const PerComponent& fed, const PureProduct& product) {
  double mean = 0;
  for (const std::size_t i : product.components)
    mean += fed[i] / product.flow * column.components[i].latentHeat.value_or(std::nan(""));
  return mean;
}

}  // namespace

double MixedFeed::heatOver(const PerProduct& liquid, Span span) const {
  double heat = 0;
  double vapor = 0;
  for (std::size_t i = span.first; i <= span.last; ++i) {
    heat += feed.alpha[i] * liquid[i] * heats[i];
    vapor += feed.alpha[i] * liquid[i];
  }
  return heat / vapor;
}

std::optional<MixedFeed> mixFeeds(const Case& column, const Grouping& grouping, Report& report) {
  validate(column, report);
  if (report.ok()) validateOrdinary(column, report);
  const FlowTable table = report.ok() ? readFeeds(column, report) : FlowTable{};
  if (!report.ok()) return std::nullopt;
  const Groups groups(column, table);
  const std::vector<bool> joins = joinsOf(column, groups, grouping, report);
  if (!report.ok()) return std::nullopt;

  MixedFeed mixed;
  mixed.q = 0;
  for (std::size_t s = 0; s < column.streams.size(); ++s) {
    if (isFeed(column.streams[s].kind))
      mixed.q += column.streams[s].q * sum(table.flows[s]) / table.totalFeed;
  }
  mixed.q = rounded(mixed.q);
  PerGroup flows = fractionsOf(groups.gather(table.feed));
  for (double& flow : flows) flow = rounded(flow);
  Feed all{.alpha = {groups.alpha.rbegin(), groups.alpha.rend()},
           .flows = {flows.rbegin(), flows.rend()},
           .vapor = 1 - mixed.q,
           .span = {0, groups.size() - 1}};
  all.findRoots(all.span);

  PerProduct peaks;
  Feed& feed = mixed.feed;
  for (std::size_t j = 0; j < groups.size(); ++j) {
    if (j == 0 || !joins[j - 1]) {
      if (j > 0) peaks.push_back(peakOf(all, j - 1));
      const std::size_t place = mixed.products.size();
      mixed.products.push_back({.letter = lettersOf({place, place})});
      feed.alpha.push_back(all.alpha[j]);
      feed.flows.push_back(0);
    }
    feed.flows.back() += all.flows[j];
    for (const std::size_t i : groups.members(groups.size() - 1 - j)) {
      mixed.products.back().components.push_back(i);
      mixed.products.back().flow += table.feed[i];
    }
  }
  if (peaks.empty()) {
    report.invalid("one-product",
                   "The feeds hold only one product, so there is nothing to split. Feed components "
                   "of different α, or group fewer.",
                   {.field = "components"});
    return std::nullopt;
  }

  const double highest = *std::max_element(peaks.begin(), peaks.end());
  mixed.unit = highest * table.totalFeed;
  feed.span = {0, peaks.size()};
  feed.vapor = all.vapor;
  if (feed.span != all.span) {
    fitAlphas(feed, peaks);
    report.warn(
        "grouped",
        "Each group is taken as one component, with an α that gives the true peaks of the "
        "Vmin diagram. The Petlyuk vapor is then right, and the other figures are estimates.");
  }
  for (double& flow : feed.flows) flow /= highest;
  feed.vapor /= highest;
  feed.findRoots(feed.span);
  for (std::size_t n = 0; n < mixed.products.size(); ++n) {
    mixed.products[n].alpha = feed.alpha[n];
    mixed.products[n].name = productName(column, mixed.products[n].components);
    mixed.heats.push_back(latentHeatOf(column, table.feed, mixed.products[n]) * mixed.unit *
                          column.molPerSecond.value_or(std::nan("")));
  }
  return mixed;
}

}  // namespace minreflux::arranging
