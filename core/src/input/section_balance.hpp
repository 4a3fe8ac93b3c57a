// The balances from one section to the next below it, at constant molar overflow: the first step
// of the paper's Algorithm 1, and the vapor balances of its Algorithm 2. A flow is a number, or
// for the optimizer a linear form in its unknowns.
#pragma once

#include "input/stream_kind.hpp"

namespace minreflux {

// Going down past a stream, each net upward flow d changes by this times the stream's flow.
constexpr double withdrawn(StreamKind kind) { return isFeed(kind) ? -1 : 1; }

// The q at which a stream enters or leaves.
inline double liquidFraction(const Stream& stream) {
  if (stream.condenser == EndExchanger::none) return 0;
  const bool partialCondenser =
      roleOf(stream.kind).top && !stream.coupled && stream.q >= 0 && stream.q < 1;
  return (isEnd(stream.kind) && !partialCondenser) || isExchanger(stream.kind) ? 1 : stream.q;
}

template <typename Flow>
struct SectionFlows {
  Flow vapor{};
  Flow liquid{};

  // Moves to the section below a stream. Only an exchanger has `boiled`.
  void pass(StreamKind kind, double q, const Flow& total, const Flow& boiled) {
    // The top vapor is what reaches the condenser, in whatever state the distillate then leaves.
    const double liquidShare = isEnd(kind) ? 1 : q;
    vapor += withdrawn(kind) * (1 - liquidShare) * total - boiled;
    liquid -= withdrawn(kind) * liquidShare * total + boiled;
  }
};

}  // namespace minreflux
