#include <cmath>

#include "support.hpp"

namespace flowtime::testing {
namespace {

constexpr const char* kSharingPolicies[] = {"log-d", "log-min", "wps", "wsetf"};

// Doubles at any size, so that small instances full of ties can try them.
Schedule simulateInDoubles(const Instance& instance, std::string_view id, const Options& options = {}) {
  const auto policy = findPolicy(id).make(options, Arithmetic::approximate);
  Simulation simulation(instance, *policy, options.speed, Arithmetic::approximate);
  return Schedule(simulation);
}

void checkAgainstExact(const std::vector<Job>& jobs, const Number& speed = 1) {
  const Instance instance(jobs);
  for (const char* id : kSharingPolicies) {
    INFO(std::string(id), " at speed ", speed.toString(), " on ", textOf(jobs));
    const Schedule exact = simulate(instance, id, {.speed = speed, .exact = true});
    const Schedule approximate = simulateInDoubles(instance, id, {.speed = speed});
    REQUIRE_FALSE(approximate.summary().exact);
    REQUIRE(std::abs((approximate.weightedFlowTime() / exact.weightedFlowTime()).toDouble() - 1) < 1e-9);
    REQUIRE(approximate.summary().preemptions == exact.summary().preemptions);
  }
}

TEST_CASE("doubles agree with exact numbers where ties are everywhere") {
  Dice dice(10);
  for (int round = 0; round < 120; ++round) {
    checkAgainstExact(randomJobs(dice, {.jobs = 25, .release = 60, .divisor = round % 2 == 0 ? 1 : 10}),
                      round % 3 == 0 ? exactly("1.1") : 1);
  }
}

TEST_CASE("doubles agree with exact numbers on wide values and a late clock") {
  Dice dice(11);
  for (int round = 0; round < 30; ++round) {
    std::vector<Job> jobs = randomJobs(dice, {.jobs = 20, .release = 100'000, .divisor = 10});
    for (Job& job : jobs) {
      job.release += exactly("1.7e12");
      job.processing = job.processing.timesPowerOfTwo(dice.between(-5, 15));
      job.weight = job.weight.timesPowerOfTwo(dice.between(0, 20));
    }
    checkAgainstExact(jobs);
  }
}

TEST_CASE("a tiny heavy job keeps its flow time beside a long light one") {
  checkAgainstExact({{0, 1'000'000, 1}, {999'999, exactly("0.001"), 1'000'000'000}});
}

TEST_CASE("a result is exact up to its policy's size, and past it on request") {
  for (const auto& [id, size] : {std::pair{"log-d", 500}, {"log-min", 500}, {"wps", 100}, {"wsetf", 100}}) {
    std::vector<Job> jobs(size);
    for (int row = 0; row < size; ++row) jobs[row] = {row * 3, 1 + row % 4, 1 + row % 3};
    CHECK(simulate(Instance(jobs), id).summary().exact);
    jobs.push_back(jobs.back());
    CHECK_FALSE(simulate(Instance(jobs), id).summary().exact);
    CHECK(simulate(Instance(jobs), id, {.exact = true}).summary().exact);
    CHECK(simulate(Instance(jobs), "log-p").summary().exact);
  }
}

}  // namespace
}  // namespace flowtime::testing
