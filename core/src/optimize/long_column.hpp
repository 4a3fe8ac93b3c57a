// The stage-by-stage search's column of long sections, as a start and a fallback for the branch and
// bound. That search scales where the branch and bound does not, but proves nothing.
#pragma once

#include <optional>

#include "column/model.hpp"
#include "method/analysis.hpp"

namespace minreflux {

struct Found {
  FlowTable table;
  Analysis analysis;
};

struct LongColumn {
  Setting setting;
  double topVapor;  // per unit of feed
  FlowTable made;
  std::optional<Found> given;  // its products, solved again as given ones
};

// Searches when it is first asked, since most cases never need it.
class LongColumnSource {
 public:
  // `open` is `balanced` once exact specs have settled their cells.
  LongColumnSource(const Case& column, const FlowTable& balanced, const FlowTable& open,
                   const Deadline& deadline)
      : column_(column), balanced_(balanced), open_(open), deadline_(deadline) {}

  // Null if no column met the specs.
  LongColumn* get();
  [[nodiscard]] const std::optional<LongColumn>& known() const { return found_; }

 private:
  const Case& column_;
  const FlowTable& balanced_;
  const FlowTable& open_;
  const Deadline& deadline_;
  bool searched_ = false;
  std::optional<LongColumn> found_;
};

}  // namespace minreflux
