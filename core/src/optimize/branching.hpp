// Splits a part of the search whose linear program breaks a condition that is not linear.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "method/window.hpp"
#include "optimize/point.hpp"

namespace minreflux {

// What one part of the search knows beyond its pattern.
struct Refinement {
  // Where a sidedraw's root lies, or the lowest point that meets a feed's bound.
  struct Enclosure {
    Junction junction;
    std::optional<std::size_t> section;  // of the lowest point
    Range range;
    RowId firstRow;
    RowId endRow;
  };

  std::vector<Enclosure> enclosures;
  RowIds cuts;

  [[nodiscard]] RowIds rowsWith(const RowIds& patternRows) const;
};

class Brancher {
 public:
  Brancher(const FlowModel& model, const Pattern& pattern, const Refinement& parent, DenseLp& lp)
      : model_(model), pattern_(pattern), parent_(parent), lp_(lp) {}

  // These give no parts where the arithmetic allows no finer split.
  std::vector<Refinement> onBreach(const Breach& breach);
  // For products whose window is shut or, once their bounds are met, whose floor is above the top
  // vapor.
  std::vector<Refinement> onWindow(const Layout& layout, double topVapor, bool boundsMet);

 private:
  Refinement enclosed(Junction junction, std::optional<std::size_t> section, Range range);
  [[nodiscard]] Refinement withCuts(const Rows& rows) const;
  std::vector<Refinement> waysToMeetFeed(Junction junction);
  std::vector<Refinement> onPassage(const Layout& layout, Passage passage, double topVapor);

  const FlowModel& model_;
  const Pattern& pattern_;
  const Refinement& parent_;
  DenseLp& lp_;
};

}  // namespace minreflux
