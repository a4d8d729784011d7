// The timing attributes of one animation element (SMIL Animation, section 3.3).
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "animation/smil/clock.hpp"
#include "base/task.hpp"
#include "dom/element.hpp"

namespace panto::animation::smil {

/// A time that follows from the intervals of an animation element, which may be the same one.
struct Syncbase {
  enum class Event : std::uint8_t { begin, end, numbered_repeat, every_repeat };

  const dom::Element* source = nullptr;
  Event event = Event::begin;
  /// For `repeat(2)`.
  double repeat_number = 0;
  Ticks offset = 0;
};

/// `begin` or `end`.
struct TimeList {
  /// In order.
  std::vector<Ticks> offsets;
  std::vector<Syncbase> syncbases;
  /// Whether more times could come: from a syncbase, a user or a script.
  bool is_open = false;
};

enum class Restart : std::uint8_t { always, when_not_active, never };

struct Interval {
  Ticks begin = 0;
  Ticks end = 0;

  bool operator==(const Interval&) const = default;
};

/// How far through its values an animation is.
struct Progress {
  /// Of the simple duration, from 0 to 1.
  double fraction = 0;
  /// How many iterations came before.
  double iteration = 0;
};

struct ElementTiming {
  TimeList begin;
  TimeList end;
  /// Positive.
  Ticks simple_duration = indefinite;
  /// Of all iterations together.
  Ticks repeating_duration = indefinite;
  Ticks min = 0;
  Ticks max = indefinite;
  Restart restart = Restart::always;
  bool freezes = false;

  /// Where an interval ends if the `end` attribute gives `end_time` (section 3.3.4).
  Ticks active_end(Ticks begin_time, Ticks end_time) const;
  /// In or after `interval`; nothing where the animation then has no effect.
  std::optional<Progress> progress_at(Ticks time, Interval interval) const;
};

/// An invalid attribute, or item of a list, counts as absent and gives a warning.
ElementTiming read_timing(const dom::Element& element, Task& task);

}  // namespace panto::animation::smil
