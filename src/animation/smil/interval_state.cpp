#include "animation/smil/interval_state.hpp"

#include <algorithm>
#include <utility>

namespace panto::animation::smil {
namespace {

/// The first instance time later than `time`, or `indefinite`.
Ticks first_after(const TimeList& list, const std::multiset<Ticks>& given, Ticks time) {
  const auto offset = std::ranges::upper_bound(list.offsets, time);
  const auto other = given.upper_bound(time);
  return std::min(offset != list.offsets.end() ? *offset : indefinite,
                  other != given.end() ? *other : indefinite);
}

/// The next interval begins after this: where the last ended, unless that is also where it began.
Ticks last_used_time(Interval interval) {
  return std::max(interval.end - 1, interval.begin);
}

std::multiset<Ticks> shifted_times(const std::multiset<Ticks>& times, Ticks by) {
  std::multiset<Ticks> shifted;
  for (const Ticks time : times) {
    shifted.insert(shifted.end(), later_by(time, by));
  }
  return shifted;
}

}  // namespace

std::optional<Interval> IntervalState::plan(const ElementTiming& timing, const Meter& meter) const {
  if (is_active && current) {
    return Interval{
        current->begin,
        timing.active_end(current->begin, first_after(timing.end, end_times, current->begin))};
  }
  if (previous && timing.restart == Restart::never) {
    return std::nullopt;
  }
  for (Ticks after = previous ? last_used_time(*previous) : -indefinite;;) {
    const Ticks begin = first_after(timing.begin, begin_times, after);
    const Ticks end = first_after(timing.end, end_times, begin);
    if (begin == indefinite || (end == indefinite && !timing.end.is_open)) {
      return std::nullopt;
    }
    const Interval interval{begin, timing.active_end(begin, end)};
    // What is over before the document starts never happened.
    if (interval.end > 0 || begin >= 0) {
      return interval;
    }
    meter(1);
    after = timing.restart == Restart::always ? begin : last_used_time(interval);
  }
}

bool IntervalState::can_ignore_begin(const ElementTiming& timing, Ticks time) const {
  if (timing.restart == Restart::never) {
    return latest().has_value();
  }
  const bool plays_to_its_end =
      timing.restart == Restart::when_not_active && timing.end.syncbases.empty();
  return plays_to_its_end && is_active && current && time < current->end;
}

Ticks IntervalState::next_milestone(const ElementTiming& timing) const {
  if (!current) {
    return indefinite;
  }
  if (!is_active) {
    return current->begin;
  }
  const Ticks restart = timing.restart == Restart::always
                            ? first_after(timing.begin, begin_times, current->begin)
                            : indefinite;
  return std::min({current->end, restart, next_repeat});
}

void IntervalState::finish() {
  previous = std::exchange(current, std::nullopt);
  is_active = false;
  next_repeat = indefinite;
  if (previous) {
    begin_times.erase(begin_times.begin(), begin_times.upper_bound(last_used_time(*previous)));
    end_times.erase(end_times.begin(), end_times.upper_bound(previous->end));
  }
}

bool IntervalState::has_same_intervals(const IntervalState& other) const {
  return previous == other.previous && current == other.current && is_active == other.is_active;
}

void IntervalState::shift_intervals(Ticks by) {
  for (std::optional<Interval>* interval : {&previous, &current}) {
    if (*interval) {
      *interval = Interval{later_by((*interval)->begin, by), later_by((*interval)->end, by)};
    }
  }
}

void IntervalState::shift_times(Ticks by) {
  begin_times = shifted_times(begin_times, by);
  end_times = shifted_times(end_times, by);
  next_repeat = later_by(next_repeat, by);
}

}  // namespace panto::animation::smil
