// Arrangements of several columns, with their vapor flows.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "minreflux/case.hpp"
#include "minreflux/outcome.hpp"

namespace minreflux {

namespace limits {
inline constexpr std::size_t configuredProducts = 5;
}  // namespace limits

// Lists of neighboring components, by name, that are to leave as one product.
using Grouping = std::vector<std::vector<std::string>>;

// A component, or several that stay together.
struct PureProduct {
  std::string letter{};  // A for the lightest
  std::string name{};
  std::vector<std::size_t> components{};
  double alpha = 1;
  double flow = 0;
};

// One number for each product, the lightest first.
using PerProduct = std::vector<double>;

// A peak or knot of the Vmin diagram: the least vapor that splits two keys sharply.
struct VminPoint {
  std::array<std::string, 2> keys{};
  std::array<std::size_t, 2> between{};  // the same two, as places among the products
  double distillate = 0;
  double vapor = 0;  // at the top
  double vreb = 0;
};

struct RankedArrangement {
  std::string name{};   // the mixtures that pass between columns, with * for a thermal coupling
  double vreb = 0;      // of all reboilers
  std::string known{};  // its usual name, if it has one
  int couplings = 0;
  bool liquid = false;          // whether distillates pass on as liquid, and not as vapor
  bool proved = false;          // otherwise `vreb` is only the best found
  bool losesComponent = false;  // a stream keeps only a trace of one of its components
  std::vector<double> point{};  // lets arrangement() give these flows without a search
  std::optional<double>
      duty{};  // kW, of all reboilers, if the latent heats and flow unit are known
};

struct Arrangements : Outcome {
  std::vector<PureProduct> products{};
  double q = 1;
  double petlyuk = 0;  // its reboiler vapor
  std::vector<VminPoint> vmin{};
  // Each list has the best first.
  std::vector<RankedArrangement> sharp{};           // all up to six products, or else ten
  std::vector<RankedArrangement> configurations{};  // for three to five products
  std::optional<RankedArrangement> kaibel{};        // for four
};

struct ArrangementOptions {
  Grouping groups{};
  bool search = true;  // false leaves out `configurations`, which take nearly all the time
};

struct ArrangedStream {
  std::string name{};
  StreamKind kind = StreamKind::feed;
  std::array<std::size_t, 2> span{};  // its first and last product
  PerProduct flows{};                 // net
  double q = 1;
  bool coupled = false;
};

struct ArrangedColumn {
  std::vector<ArrangedStream> streams{};  // from the top
  std::vector<double> vapors{};           // of each section
  double reflux = 0;                      // the top section's liquid over its net flow
};

struct Arrangement : Outcome {
  std::vector<PureProduct> products{};
  double vreb = 0;
  std::vector<ArrangedColumn> columns{};
  std::optional<double> duty{};  // as in the ranking
};

struct VminPlace {
  double distillate = 0;
  double vapor = 0;
};

}  // namespace minreflux
