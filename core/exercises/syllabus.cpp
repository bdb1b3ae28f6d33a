#include "exercises/syllabus.hpp"

#include <algorithm>

namespace flowtime {
namespace {

constexpr Syllabus kSyllabi[] = {
    {"log-p", "score", true, Sharing::never, true},
    {"log-d", "score", true, Sharing::sometimes, true},
    {"log-min", "score", true, Sharing::sometimes, true},
    {"log-w", "score", true, Sharing::never, true},
    {"ckz", "outweighs"},
    {"fcfs", "earliest", false},
    {"sjf", "shortest", false},
    {"srpt", "least-remaining"},
    {"priority", "heaviest"},
    {"priority-np", "heaviest", false},
    {"hdf", "weight-per-size"},
    {"wsrpt", "weight-per-remaining"},
    {"rr", "queue"},
    {"wps", "by-weight", true, Sharing::always},
    {"wsetf", "least-served", true, Sharing::always},
};

}  // namespace

Syllabus syllabusOf(std::string_view policy) {
  for (const Syllabus& syllabus : kSyllabi) {
    if (syllabus.policy == policy) return syllabus;
  }
  return {policy, "rule"};
}

std::vector<std::string_view> reasonChoices(const Syllabus& syllabus, std::string_view right,
                                            Random& random) {
  constexpr std::size_t kChoices = 4;
  std::vector<std::string_view> others{"earliest", "shortest",        "least-remaining",
                                       "heaviest", "weight-per-size", "weight-per-remaining"};
  // Under FCFS the job that has started is also the earliest, and only one choice may be right.
  if (syllabus.reason != "earliest") others.push_back(kReasonStarted);
  random.shuffle(others);
  others.insert(others.begin(), syllabus.reason);
  std::vector<std::string_view> choices{right};
  for (const std::string_view other : others) {
    const bool isNew = std::find(choices.begin(), choices.end(), other) == choices.end();
    if (isNew && choices.size() < kChoices) choices.push_back(other);
  }
  random.shuffle(choices);
  return choices;
}

}  // namespace flowtime
