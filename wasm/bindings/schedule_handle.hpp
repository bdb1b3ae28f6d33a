#pragma once

#include <memory>
#include <optional>

#include "pictures/lane_index.hpp"
#include "pictures/waiting_index.hpp"

namespace flowtime::js {

/// What TypeScript holds as `Schedule.handle`. The indices are built when a picture first needs them.
class ScheduleHandle {
 public:
  explicit ScheduleHandle(Schedule schedule)
      : schedule_(std::make_shared<const Schedule>(std::move(schedule))) {}

  [[nodiscard]] const std::shared_ptr<const Schedule>& schedule() const { return schedule_; }
  const LaneIndex& lane() { return lane_ ? *lane_ : lane_.emplace(*schedule_); }
  const WaitingIndex& waiting() { return waiting_ ? *waiting_ : waiting_.emplace(*schedule_); }

 private:
  std::shared_ptr<const Schedule> schedule_;
  std::optional<LaneIndex> lane_;
  std::optional<WaitingIndex> waiting_;
};

}  // namespace flowtime::js
