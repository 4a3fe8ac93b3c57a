// Completes the products of a balanced case, and says what the user should know about them.
#pragma once

#include "solved_column.hpp"

namespace minreflux {

// Fills in the rest of `solved` from its table.
void findProducts(const Case& column, SolvedColumn& solved, Report& report, const Effort& effort);

}  // namespace minreflux
