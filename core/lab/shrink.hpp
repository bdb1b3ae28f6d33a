#pragma once

#include <functional>

#include "lab/duel.hpp"

namespace flowtime {

/// Drops jobs and lowers numbers for as long as the exact ratio stays at least `wanted`. In the end no
/// job can go, and no number up to 64 can be lowered alone. `shouldStop` ends it early.
Find shrink(Duel& duel, Find find, const Number& wanted, const std::function<bool()>& shouldStop = {});

}  // namespace flowtime
