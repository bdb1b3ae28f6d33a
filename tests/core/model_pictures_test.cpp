#include <algorithm>

#include "pictures/lane_index.hpp"
#include "pictures/waiting_index.hpp"
#include "support.hpp"

namespace flowtime::testing {
namespace {

TEST_CASE("a shared machine is drawn as stacked bands") {
  const Schedule schedule = simulate(Instance({{0, 3, 3}, {0, 2, 1}}), "wps");
  const LaneIndex lane(schedule);
  const Bands bands = lane.bands({0, 10, 100}).value();
  CHECK(bands.job == std::vector{0, 1, 1});
  CHECK(bands.end == std::vector{4.0, 4.0, 5.0});
  CHECK(bands.base == std::vector{0.0, 0.75, 0.0});
  CHECK(lane.slicesAt(1, 9).at(1).rate == exactly("1/4"));
  CHECK(lane.slicesAt(5, 9).empty());
  CHECK(lane.summary({0, 4, 1}).job == std::vector{1});
  CHECK(lane.summary({0, 4, 1}).sharers == std::vector{2});
}

TEST_CASE("a pixel's summary is true to the slices in it") {
  Dice dice(12);
  for (int round = 0; round < 10; ++round) {
    const Schedule schedule = simulate(Instance(randomJobs(dice, {.jobs = 400, .release = 2000})), "wsrpt");
    const std::vector<Slice> slices = slicesOf(schedule);
    const TimeWindow window{-50, 2450, round % 2 == 0 ? 10 : 250};
    const PixelSummary summary = LaneIndex(schedule).summary(window);
    for (int pixel = 0; pixel < window.pixels; ++pixel) {
      double busy = 0;
      double longest = 0;
      int owner = -1;
      for (const Slice& slice : slices) {
        const double part = std::min(slice.end.toDouble(), window.edge(pixel + 1)) -
                            std::max(slice.start.toDouble(), window.edge(pixel));
        busy += std::max(0.0, part);
        if (part > longest) owner = slice.row;
        longest = std::max(longest, part);
      }
      REQUIRE(summary.job[pixel] == owner);
      REQUIRE(summary.busy[pixel] == doctest::Approx(busy / (window.edge(1) - window.edge(0))));
    }
  }
}

TEST_CASE("W(t) is drawn as steps, or as its range in each pixel") {
  const Schedule schedule = simulate(Instance({{5, 1, 7}, {0, 2, 1}, {1, 1, 2}}), "fcfs");
  const WaitingIndex waiting(schedule);
  CHECK(waiting.picture({0.5, 5.5, 100}).times == std::vector{0.5, 1.0, 2.0, 3.0, 5.0, 5.5});
  CHECK(waiting.picture({0.5, 5.5, 100}).low == std::vector{1.0, 3.0, 2.0, 0.0, 7.0});
  CHECK(waiting.picture({0, 6, 2}).low == std::vector{1.0, 0.0});
  CHECK(waiting.picture({0, 6, 2}).high == std::vector{3.0, 7.0});
  CHECK(waiting.livingBetween(2, 5, 9) == std::vector{2, 0});
  CHECK(arrivalsIn(schedule.instance(), {0, 5, 2}).count == std::vector{2, 1});
  CHECK(nearestChange({&waiting.changes()}, 3, true) == 5.0);
  CHECK(nearestChange({&waiting.changes()}, 3, false) == 2.0);
  CHECK_FALSE(nearestChange({&waiting.changes()}, 0, false).has_value());
}

}  // namespace
}  // namespace flowtime::testing
