#pragma once

#include <span>
#include <string>

#include "model/instance.hpp"

// Jobs as one text, in which they cross to and from JavaScript: name, release, processing and weight,
// each followed by the unit separator. The core has no use for names.
namespace flowtime {

/// Throws an InputError that names the row and the field of a bad value.
Instance unpackJobs(const std::string& packed, Row jobCount);

std::string packJobs(std::span<const Job> jobs);

}  // namespace flowtime
