#pragma once

#include <chrono>

#include "minreflux/outcome.hpp"

namespace minreflux {

// The clock and the progress reports of one long call.
class Deadline {
 public:
  Deadline(const Effort& effort, double defaultSeconds)
      : onProgress_(effort.onProgress), seconds_(effort.timeLimit.value_or(defaultSeconds)) {}

  [[nodiscard]] double seconds() const { return seconds_; }

  // The share of the time that is gone; 1 or more once the limit has passed.
  [[nodiscard]] double used() const {
    const std::chrono::duration<double> elapsed = Clock::now() - start_;
    return seconds_ > 0 ? elapsed.count() / seconds_ : 1;
  }

  [[nodiscard]] bool passed() const { return used() >= 1; }

  // Reports in steps of 1%, and never backward.
  void progress(double fraction) {
    if (!onProgress_ || fraction < reported_ + 0.01) return;
    reported_ = fraction < 1 ? fraction : 1;
    onProgress_(reported_);
  }

 private:
  using Clock = std::chrono::steady_clock;

  std::function<void(double)> onProgress_;
  double seconds_;
  double reported_ = 0;
  Clock::time_point start_ = Clock::now();
};

}  // namespace minreflux
