// Functions of the form constant + Σ weight / (α − θ), and the one root finder for them.
#pragma once

#include <vector>

namespace minreflux {

// A value of θ, kept as its nearest pole plus an offset, as in LAPACK's dlaed4: a trace puts a
// root closer to its pole than a plain double can tell. The sign of a zero offset gives the side.
struct Theta {
  double pole = 0;
  double offset = 0;

  static Theta justAbove(double pole) { return {pole, 0.0}; }
  static Theta justBelow(double pole) { return {pole, -0.0}; }

  [[nodiscard]] double value() const { return pole + offset; }
  [[nodiscard]] bool onPole() const { return offset == 0; }
  // α − θ, written so that a zero keeps its side.
  [[nodiscard]] double gapTo(double alpha) const { return -(offset - (alpha - pole)); }
};

inline double operator-(Theta a, Theta b) { return (a.pole - b.pole) + (a.offset - b.offset); }
inline bool operator<(Theta a, Theta b) { return a - b < 0; }

// A point that splits low < high, which lie between the same two poles. Next to a pole it halves
// the orders of magnitude, not the distance.
Theta between(Theta low, Theta high);

// Where one root lies, with no pole strictly inside. With equal ends, the root is that point.
struct Bracket {
  Theta low;
  Theta high;
  bool rising = true;
};

class PoleSum {
 public:
  struct Term {
    double alpha;
    double weight;
  };

  struct Sized {
    double value;
    double magnitude;  // the sum of the sizes of all terms, which sets the rounding error
  };

  PoleSum() = default;
  // constant + Σ α_i flow_i / (α_i − θ), as in the paper's Eqs. (1), (8) and (13).
  PoleSum(const std::vector<double>& alphas, const std::vector<double>& flows, double constant);

  // Infinite on a pole that has a flow.
  double operator()(Theta theta) const;
  [[nodiscard]] double slope(Theta theta) const;
  [[nodiscard]] Sized sized(Theta theta) const;

  // In these, no pole may lie strictly between low and high.

  // Where the function passes `level`; it must do so once in each bracket, in its direction.
  [[nodiscard]] std::vector<Theta> crossings(double level,
                                             const std::vector<Bracket>& brackets) const;
  // For positive flows only: the zero, or the end nearest to it.
  [[nodiscard]] Bracket bracketZero(Theta low, Theta high) const;
  [[nodiscard]] Theta zeroOrEnd(Theta low, Theta high) const;
  // All local maxima and minima, ascending.
  [[nodiscard]] std::vector<Theta> turningPoints(Theta low, Theta high) const;

 private:
  void isolateTurningPoints(Theta low, Theta high, std::vector<Theta>& found) const;

  std::vector<Term> terms_;
  double constant_ = 0;
  bool mixedSigns_ = false;
};

}  // namespace minreflux
