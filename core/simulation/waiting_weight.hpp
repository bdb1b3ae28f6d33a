#pragma once

#include <functional>

#include "simulation/schedule.hpp"

namespace flowtime {

/// Visits each instant with a release or a completion, in order, with W(t): the total weight, as given,
/// of the jobs alive from then on. The area under W(t) is the weighted flow time.
void traceWaitingWeight(const Schedule& schedule,
                        const std::function<void(const Time&, const Weight&)>& visit);

}  // namespace flowtime
