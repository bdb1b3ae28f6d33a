#include "lab/adversary.hpp"
#include "support.hpp"

namespace flowtime::testing {
namespace {

const Number kUsualEpsilon = Number(1) / 20;

Number forcedRatio(std::string_view policy, const Options& options, const Number& epsilon,
                   const Time& length) {
  const Ambush seen = ambush(policy, options, epsilon, length);
  const Instance instance(seen.jobs);
  Run run(instance, policy, options);
  return weightedFlowTimeOf(run.simulation) / simulateInOrder(instance, seen.hindsight).weightedFlowTime();
}

TEST_CASE("adversary: it forces at least 1.53 on every policy and formula") {
  for (const PolicyInfo& info : allPolicies()) {
    CHECK_MESSAGE(forcedRatio(info.id, {}, kUsualEpsilon, 60) >= exactly("1.53"), std::string(info.id));
  }
  for (const char* formula : {"w^2 / p", "w * (age + 1) / remaining", "if(release > 0, 2, w)"}) {
    CHECK_MESSAGE(forcedRatio("formula", {.formula = formula}, kUsualEpsilon, 60) >= exactly("1.53"),
                  formula);
  }
}

TEST_CASE("adversary: it strikes at 1 if the first job is unfinished, and otherwise at 2") {
  const Ambush late = ambush("srpt", {}, kUsualEpsilon, 60);
  CHECK(late.jobs.size() == 2402);
  CHECK(textOf(std::span(late.jobs).first(4)) == "jobs=0,1,1;0,2,809/500;2,1/40,1/20;81/40,1/40,1/20;");
  const Ambush early = ambush("priority", {}, kUsualEpsilon, 60);
  CHECK(textOf(std::span(early.jobs).last(1)) == "jobs=2439/40,1/40,1/20;");
  CHECK(early.strike == 1);
}

TEST_CASE("adversary: the stream's jobs follow the least remaining time") {
  CHECK(ambush("wps", {}, kUsualEpsilon, 1).jobs.back().processing == exactly("809/1309") / 40);
  CHECK(ambush("rr", {.quantum = exactly("3/4")}, kUsualEpsilon, 1).jobs.back().processing ==
        exactly("1/160"));
  CHECK(ambush("srpt", {.speed = exactly("1.25")}, kUsualEpsilon, 1).jobs.back().processing ==
        exactly("1/80"));
}

TEST_CASE("adversary: the ratio approaches φ as the stream gets finer and longer") {
  const Number ratio = forcedRatio("wsrpt", {}, exactly("1/50"), 150);
  CHECK(ratio > exactly("1.575"));
  CHECK(ratio < exactly("1.618"));
}

TEST_CASE("adversary: what it cannot do is refused") {
  CHECK_THROWS_AS(ambush("srpt", {.speed = 2}, kUsualEpsilon, 60), OptionError);
  CHECK_THROWS_AS(ambush("rr", {.quantum = exactly("0.9999")}, kUsualEpsilon, 60), LimitError);
  CHECK_THROWS_AS(generate({"adversary", {{"policy", "nobody"}}}), OptionError);
}

}  // namespace
}  // namespace flowtime::testing
