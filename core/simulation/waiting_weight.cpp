#include "simulation/waiting_weight.hpp"

#include <algorithm>

namespace flowtime {

void traceWaitingWeight(const Schedule& schedule,
                        const std::function<void(const Time&, const Weight&)>& visit) {
  const Instance& instance = schedule.instance();
  const auto order = schedule.completionOrder();
  const auto completionAt = [&](JobIndex rank) { return schedule.completionOf(instance.rowOf(order[rank])); };
  Weight waiting;
  JobIndex released = 0;
  JobIndex completed = 0;
  Time nextCompletion = completionAt(0);
  while (completed < instance.size()) {
    const bool hasRelease = released < instance.size() && instance.job(released).release <= nextCompletion;
    const Time now = hasRelease ? instance.job(released).release : nextCompletion;
    for (; released < instance.size() && instance.job(released).release <= now; ++released) {
      waiting += instance.job(released).weight;
    }
    while (completed < instance.size() && nextCompletion <= now) {
      waiting -= instance.job(order[completed]).weight;
      if (++completed < instance.size()) nextCompletion = completionAt(completed);
    }
    visit(now, waiting);
  }
}

}  // namespace flowtime
