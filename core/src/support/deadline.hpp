#pragma once

#include <algorithm>
#include <chrono>

#include "minreflux/outcome.hpp"

namespace minreflux {

// The clock and the progress reports of one long call, or of a step in it.
class Deadline {
 public:
  Deadline(const Effort& effort, double defaultSeconds)
      : onProgress_(effort.onProgress), seconds_(effort.timeLimit.value_or(defaultSeconds)) {}

  // For a step whose result must not depend on the machine's speed: it is measured in arithmetic
  // operations. If `clock` passes first, the step ends at once and its result is void.
  static Deadline counting(double operations, const Deadline& clock) {
    Deadline counted({}, clock.seconds_);
    counted.start_ = clock.start_;
    counted.allowed_ = operations;
    return counted;
  }

  [[nodiscard]] double seconds() const { return seconds_; }
  [[nodiscard]] double secondsLeft() const { return seconds_ * std::max(0.0, 1 - timeUsed()); }

  // The share of the limit that is gone; 1 or more once it has passed.
  [[nodiscard]] double used() const {
    const double time = timeUsed();
    return allowed_ > 0 && time < 1 ? spent_ / allowed_ : time;
  }

  [[nodiscard]] bool passed() const { return used() >= 1; }

  // Inner loops report a rough count of what they did.
  void spend(double operations) const { spent_ += operations; }

  [[nodiscard]] double spent() const { return spent_; }

  // Reports in steps of 1%, and never backward.
  void progress(double fraction) const {
    if (!onProgress_ || fraction < reported_ + 0.01) return;
    reported_ = fraction < 1 ? fraction : 1;
    onProgress_(reported_);
  }

 private:
  using Clock = std::chrono::steady_clock;

  [[nodiscard]] double timeUsed() const {
    const std::chrono::duration<double> elapsed = Clock::now() - start_;
    return seconds_ > 0 ? elapsed.count() / seconds_ : 1;
  }

  std::function<void(double)> onProgress_;
  double seconds_;
  mutable double reported_ = 0;
  double allowed_ = 0;
  mutable double spent_ = 0;
  Clock::time_point start_ = Clock::now();
};

}  // namespace minreflux
