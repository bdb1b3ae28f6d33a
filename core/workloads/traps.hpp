#pragma once

#include <cstdint>
#include <vector>

#include "model/instance.hpp"

namespace flowtime {

/// Small jobs lure WSRPT away from a heavy one, which then waits out a long stream. `scale` is k.
std::vector<Job> greedyTrap(std::int64_t scale);

/// HDF leaves k heavy jobs one unit short of done, and they all wait out a long stream.
std::vector<Job> hdfTrap(std::int64_t scale);

}  // namespace flowtime
