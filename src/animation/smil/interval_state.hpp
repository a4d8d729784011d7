// One animation's way through its intervals (SMIL Animation, section 3.6.8).
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <set>

#include "animation/smil/timing.hpp"

namespace panto::animation::smil {

/// Is told of work before it is done, and may throw.
using Meter = std::function<void(std::uint64_t steps)>;

struct IntervalState {
  /// Instance times that syncbases have given, and that may still matter.
  std::multiset<Ticks> begin_times;
  std::multiset<Ticks> end_times;
  std::optional<Interval> previous;
  /// The interval that is playing, or else the one that comes next as far as is known.
  std::optional<Interval> current;
  bool is_active = false;
  /// Kept only where something waits for it.
  Ticks next_repeat = indefinite;

  /// What `current` should be, given the instance times.
  std::optional<Interval> plan(const ElementTiming& timing, const Meter& meter) const;
  /// Whether `restart` rules this begin time out. Dropping such times lets a cycle be recognised.
  bool can_ignore_begin(const ElementTiming& timing, Ticks time) const;
  /// When the current interval begins, repeats, ends or is cut short by a restart.
  Ticks next_milestone(const ElementTiming& timing) const;
  /// Makes the current interval the previous one, and forgets the times that it passed.
  void finish();

  /// The interval that gives the animation's value, if any has begun.
  std::optional<Interval> latest() const { return is_active ? current : previous; }
  bool has_same_intervals(const IntervalState& other) const;
  void shift_intervals(Ticks by);
  void shift_times(Ticks by);

  bool operator==(const IntervalState&) const = default;
};

}  // namespace panto::animation::smil
