// The prices that a column is costed at, in US dollars.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace minreflux {

// A source of heat, or a sink for it.
struct Utility {
  std::string name{};
  double supply = 0;                 // K
  std::optional<double> returned{};  // K; unset for one that boils or condenses
  double price = 0;                  // $/GJ
  // GJ of each for a GJ of heat. They count only toward the CO₂.
  std::optional<double> fuel{};
  std::optional<double> power{};
};

// The utilities' prices follow Seider and others, Product and Process Design Principles, as
// BioSTEAM quotes them. Their fuel and power are estimates.
struct Economics {
  double costIndex = 800;  // CEPCI
  double materialFactor = 1;
  double capitalCharge = 0.2;      // a year
  double hours = 8000;             // a year
  double electricityPrice = 21.7;  // $/GJ
  double carbonPrice = 0;          // $/t
  double fuelCo2 = 50.3;           // kg/GJ
  double electricityCo2 = 111;     // kg/GJ
  double approach = 10;            // K: the least between a utility's supply and the process
  std::vector<Utility> heating{{"LP steam", 412.15, {}, 6.15, 1.25, {}},
                               {"MP steam", 455.15, {}, 7.62, 1.25, {}},
                               {"HP steam", 509.15, {}, 9.86, 1.25, {}},
                               {"fired heat", 673.15, {}, 4.9, 1.25, {}}};
  std::vector<Utility> cooling{{"cooling water", 303.15, 313.15, 0.354, {}, 0.015},
                               {"chilled water", 280.15, 290.15, 5, {}, 0.2},
                               {"refrigerant -18", 255.15, {}, 8.15, {}, 0.38},
                               {"refrigerant -34", 239.15, {}, 13.17, {}, 0.52},
                               {"refrigerant -46", 227.15, {}, 16.54, {}, 0.63},
                               {"refrigerant -101", 172.15, {}, 33.2, {}, 1.37}};
};

}  // namespace minreflux
