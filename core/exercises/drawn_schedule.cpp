#include "exercises/drawn_schedule.hpp"

#include <algorithm>
#include <map>

namespace flowtime {
namespace {

// How each job's share changes, at each time at which one may.
using ShareChanges = std::map<Time, std::map<Row, Number>>;

void addChanges(ShareChanges& changes, std::span<const Slice> slices, int sign) {
  for (const Slice& slice : slices) {
    if (slice.end <= slice.start) continue;
    changes[slice.start][slice.row] += slice.rate * sign;
    changes[slice.end][slice.row] -= slice.rate * sign;
  }
}

// Walks through a schedule in time, and keeps its earliest fault.
class Inspection {
 public:
  Inspection(const Instance& instance, Number speed)
      : instance_(instance), speed_(std::move(speed)), accounts_(instance.size()) {}

  void checkAlone(const Slice& slice) {
    if (slice.end < slice.start) {
      report({"backwards", slice.row, slice.start, slice.end});
    } else if (slice.rate.sign() < 0 || slice.rate > 1) {
      report({"share", slice.row, slice.start, slice.rate});
    } else if (slice.rate.sign() > 0 && slice.start < slice.end && slice.start < jobOf(slice.row).release) {
      report({"early", slice.row, slice.start, jobOf(slice.row).release});
    }
  }

  void pass(const Time& time, const std::map<Row, Number>& changes) {
    Row joiner = 0;
    for (const auto& [row, change] : changes) {
      bookWork(row, time);
      accounts_[row].share += change;
      load_ += change;
      if (change.sign() > 0) joiner = row;
    }
    if (load_ > 1) report({"overload", joiner, time, load_});
  }

  Verdict finish() {
    for (Row row = 0; row < instance_.size() && !verdict_.fault; ++row) {
      const Account& account = accounts_[row];
      const Job& job = jobOf(row);
      if (account.work < job.processing) {
        report({"unfinished", row, account.lastWorked, job.processing - account.work});
      }
      verdict_.weightedFlowTime += job.weight * (account.lastWorked - job.release);
    }
    return verdict_;
  }

 private:
  struct Account {
    Number share;
    Work work;
    Time bookedTo;
    Time lastWorked;
  };

  [[nodiscard]] const Job& jobOf(Row row) const { return instance_.job(instance_.indexOf(row)); }

  void report(const ScheduleFault& fault) {
    if (!verdict_.fault || fault.time < verdict_.fault->time) verdict_.fault = fault;
  }

  void bookWork(Row row, const Time& time) {
    Account& account = accounts_[row];
    if (account.share.sign() > 0) {
      const Work& needed = jobOf(row).processing;
      const Number pace = account.share * speed_;
      const Time completion = account.bookedTo + (needed - account.work) / pace;
      if (account.work <= needed && completion < time) report({"overrun", row, completion, needed});
      account.work += (time - account.bookedTo) * pace;
      account.lastWorked = time;
    }
    account.bookedTo = time;
  }

  const Instance& instance_;
  Number speed_;
  std::vector<Account> accounts_;
  Number load_;
  Verdict verdict_;
};

}  // namespace

Verdict judgeSchedule(const Instance& instance, std::span<const Slice> slices, const Number& speed) {
  Inspection inspection(instance, speed);
  for (const Slice& slice : slices) inspection.checkAlone(slice);
  ShareChanges changes;
  addChanges(changes, slices, 1);
  for (const auto& [time, atTime] : changes) inspection.pass(time, atTime);
  return inspection.finish();
}

std::optional<Time> firstDifference(std::span<const Slice> left, std::span<const Slice> right) {
  ShareChanges changes;
  addChanges(changes, left, 1);
  addChanges(changes, right, -1);
  for (const auto& [time, atTime] : changes) {
    for (const auto& [row, change] : atTime) {
      if (change.sign() != 0) return time;
    }
  }
  return std::nullopt;
}

std::vector<Row> runningAt(std::span<const Slice> slices, const Time& time) {
  std::vector<Row> rows;
  for (const Slice& slice : slices) {
    if (slice.start > time || slice.end <= time) continue;
    const auto place = std::lower_bound(rows.begin(), rows.end(), slice.row);
    if (place == rows.end() || *place != slice.row) rows.insert(place, slice.row);
  }
  return rows;
}

Work workBy(std::span<const Slice> slices, Row row, const Time& time) {
  Work work;
  for (const Slice& slice : slices) {
    if (slice.row == row && slice.start < time)
      work += (std::min(slice.end, time) - slice.start) * slice.rate;
  }
  return work;
}

}  // namespace flowtime
