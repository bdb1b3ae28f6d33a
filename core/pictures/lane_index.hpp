#pragma once

#include <optional>

#include "model/range_maximum.hpp"
#include "pictures/pictures.hpp"
#include "simulation/slice_reader.hpp"

namespace flowtime {

/// Pictures of any window of a schedule's lane. The schedule must outlive it.
class LaneIndex {
 public:
  explicit LaneIndex(const Schedule& schedule);

  /// None when the window holds more bands than its pixels could show.
  [[nodiscard]] std::optional<Bands> bands(const TimeWindow& window) const;
  [[nodiscard]] PixelSummary summary(const TimeWindow& window) const;
  /// The exact values of the bands that cross this time, from the base up.
  [[nodiscard]] std::vector<Slice> slicesAt(double time, std::size_t limit) const;
  /// The times at which a share changes.
  [[nodiscard]] const std::vector<double>& changes() const { return starts_; }

 private:
  /// The phases that overlap the range. `end` is left out, and so is the endless last phase.
  struct PhaseRange {
    std::size_t begin;
    std::size_t end;
  };

  [[nodiscard]] PhaseRange phasesIn(double from, double to) const;
  [[nodiscard]] double busyUntil(double time) const;
  [[nodiscard]] std::optional<std::size_t> longestIn(double from, double to) const;

  const Schedule& schedule_;
  std::vector<double> starts_;
  // Idle phases have the length -1.
  RangeMaximum lengths_;
  std::vector<double> busyBefore_;
};

}  // namespace flowtime
