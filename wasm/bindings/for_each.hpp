// FOR_EACH(F, a, b) is F(a) F(b), for up to 16 items. A macro cannot call itself, so each step
// leaves the next for a rescan.
#pragma once

#define FOR_EACH(F, ...) RESCAN(RESCAN(RESCAN(RESCAN(FOR_FIRST(F, __VA_ARGS__)))))
#define FOR_FIRST(F, first, ...) F(first) __VA_OPT__(FOR_NEXT LATER(F, __VA_ARGS__))
#define FOR_NEXT() FOR_FIRST
#define LATER ()
#define RESCAN(...) ONCE(ONCE(ONCE(__VA_ARGS__)))
#define ONCE(...) __VA_ARGS__
