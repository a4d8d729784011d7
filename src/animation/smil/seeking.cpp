#include "animation/smil/seeking.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdlib>

#include "animation/smil/player.hpp"

namespace panto::animation::smil {
namespace {

/// The group does the same every `period`, until something that is no part of that comes due.
struct Cycle {
  Ticks period = 0;
  Ticks holds_until = indefinite;
};

/// The first offset of either list that could still shape an interval.
Ticks next_offset(const ElementTiming& timing, const IntervalState& state) {
  const Ticks since = state.latest() ? state.latest()->begin : -indefinite;
  Ticks next = indefinite;
  for (const TimeList* list : {&timing.begin, &timing.end}) {
    const auto found = std::ranges::upper_bound(list->offsets, since);
    next = std::min(next, found != list->offsets.end() ? *found : indefinite);
  }
  return next;
}

/// How far ahead an interval reaches, or may have reached before a syncbase ended it sooner.
Ticks farthest_planned(const ElementTiming& timing, Interval interval) {
  const Ticks uncut_end = timing.active_end(interval.begin, indefinite);
  if (uncut_end != indefinite) {
    return uncut_end;
  }
  return interval.end != indefinite ? interval.end : interval.begin;
}

IntervalState moved_on(IntervalState state, const IntervalState& at_start_of_cycle, Ticks by) {
  if (!state.has_same_intervals(at_start_of_cycle)) {
    state.shift_intervals(by);
  }
  state.shift_times(by);
  return state;
}

/// How far a syncbase can put an instance time from what caused it.
Ticks largest_offset(const SyncGroup& group) {
  Ticks largest = 0;
  for (const GroupMember& member : group) {
    for (const Dependent& dependent : member.dependents) {
      largest = std::max(largest, std::abs(dependent.syncbase.offset));
    }
  }
  return largest;
}

/// Steps a player, and compares its state with one kept from earlier, which it renews after twice
/// as many steps each time (Brent's algorithm).
class CycleFinder {
 public:
  explicit CycleFinder(Player& player)
      : player_(player),
        largest_offset_(largest_offset(player.group())),
        patience_(2 * player.states().size()) {}

  std::optional<Cycle> step() {
    const Ticks time = player_.next_time();
    const std::size_t member = player_.step();
    latest_time_ = std::max(latest_time_, time);
    if (member == kept_member_ && !kept_.empty() && time > kept_time_) {
      if (const std::optional<Cycle> cycle = match(time - kept_time_)) {
        return cycle;
      }
    }
    if (++steps_ > patience_) {
      kept_ = player_.states();
      kept_time_ = time;
      kept_member_ = member;
      steps_ = 0;
      patience_ *= 2;
    }
    return std::nullopt;
  }

  bool has_new_intervals(std::size_t member) const {
    return !kept_.empty() && !player_.states()[member].has_same_intervals(kept_[member]);
  }

  /// After `step` has found `cycle`: skips all but the last of the periods before `time`.
  void skip(Cycle cycle, Ticks time) {
    const Ticks last_safe_time = std::min(time, cycle.holds_until - lookahead_ - largest_offset_);
    const Ticks periods = (last_safe_time - latest_time_) / cycle.period - 1;
    latest_time_ += std::max<Ticks>(periods, 0) * cycle.period;
    for (std::size_t member = 0; periods > 0 && member < kept_.size(); ++member) {
      const IntervalState& state = player_.states()[member];
      if (state != kept_[member]) {
        player_.replace(member, moved_on(state, kept_[member], periods * cycle.period));
      }
    }
    kept_.clear();
    steps_ = 0;
    patience_ = periods > 0 ? 2 * player_.states().size() : patience_;
  }

 private:
  /// Each member must be as it was, or else as it was but one period on.
  std::optional<Cycle> match(Ticks period) {
    Cycle cycle{period};
    lookahead_ = 0;
    // The member that was just played is the likeliest to differ, so it goes first.
    for (std::size_t i = 0; i < kept_.size(); ++i) {
      const std::size_t member = (kept_member_ + i) % kept_.size();
      const IntervalState& then = kept_[member];
      const IntervalState& now = player_.states()[member];
      const ElementTiming& timing = player_.group()[member].timing;
      player_.charge(1 + now.begin_times.size() + now.end_times.size());
      if (now != then && moved_on(then, now, period) != now) {
        return std::nullopt;
      }
      cycle.holds_until = std::min(cycle.holds_until, first_disturbance(timing, then, now));
      if (!now.has_same_intervals(then) && now.current) {
        lookahead_ = std::max(lookahead_, farthest_planned(timing, *now.current) - kept_time_);
      }
    }
    return cycle;
  }

  /// When a member first does something that the cycle does not account for.
  static Ticks first_disturbance(const ElementTiming& timing, const IntervalState& then,
                                 const IntervalState& now) {
    if (!now.has_same_intervals(then)) {
      return next_offset(timing, then);
    }
    if (now.next_repeat == then.next_repeat || !now.current) {
      return now.next_milestone(timing);
    }
    // Its repeats are part of the cycle, for as long as they last.
    IntervalState without_repeats = now;
    without_repeats.next_repeat = indefinite;
    return std::min(without_repeats.next_milestone(timing),
                    later_by(now.current->begin, timing.repeating_duration));
  }

  Player& player_;
  Ticks largest_offset_;
  /// Of any milestone so far. Negative offsets can take the clock back from it.
  Ticks latest_time_ = 0;
  std::vector<IntervalState> kept_;
  Ticks kept_time_ = 0;
  std::size_t kept_member_ = 0;
  std::size_t steps_ = 0;
  std::size_t patience_;
  /// How far ahead of the clock the cycle's intervals are planned, and so meet an offset early.
  Ticks lookahead_ = 0;
};

SteadyState steady_state_after_last_interval(const ElementTiming& timing,
                                             const IntervalState& state) {
  const std::optional<Interval> last = state.current ? state.current : state.previous;
  if (!last) {
    return {};
  }
  const Ticks end = std::min(last->end, later_by(last->begin, timing.repeating_duration));
  if (end != indefinite) {
    return {.last_change = end};
  }
  // Without a duration it holds one value from its beginning on.
  return timing.simple_duration == indefinite ? SteadyState{.last_change = last->begin}
                                              : SteadyState{.period = timing.simple_duration};
}

}  // namespace

std::vector<std::optional<Interval>> intervals_at(const SyncGroup& group, Ticks time, Task& task) {
  Player player(group,
                [&task](std::uint64_t steps) { task.spend(Limit::animation_intervals, steps); });
  CycleFinder finder(player);
  while (player.next_time() <= time) {
    task.checkpoint();
    if (const std::optional<Cycle> cycle = finder.step()) {
      finder.skip(*cycle, time);
    }
  }
  std::vector<std::optional<Interval>> intervals;
  for (const IntervalState& state : player.states()) {
    intervals.push_back(state.latest());
  }
  return intervals;
}

std::vector<SteadyState> steady_states_of(const SyncGroup& group, const Task& task) {
  std::uint64_t allowance = 0;
  for (const GroupMember& member : group) {
    constexpr std::uint64_t steps_for_each_time = 256;
    allowance +=
        steps_for_each_time * (1 + member.dependents.size() + member.timing.begin.offsets.size());
  }
  std::uint64_t spent = 0;
  Player player(group, [&](std::uint64_t steps) {
    spent += steps;
    // The allowance ends the search between milestones, but one alone can set off a long chain.
    task.require(Limit::animation_intervals, spent - std::min(spent, 2 * allowance));
  });
  CycleFinder finder(player);
  std::optional<Ticks> period;
  while (player.next_time() != indefinite && spent < allowance && !period) {
    task.checkpoint();
    const std::optional<Cycle> cycle = finder.step();
    if (cycle && cycle->holds_until == indefinite) {
      period = cycle->period;
    } else if (cycle) {
      finder.skip(*cycle, indefinite);
    }
  }

  std::vector<SteadyState> steady_states;
  for (std::size_t member = 0; member < group.size(); ++member) {
    const ElementTiming& timing = group[member].timing;
    if (player.next_time() != indefinite && finder.has_new_intervals(member)) {
      steady_states.push_back({.period = period});
    } else {
      steady_states.push_back(steady_state_after_last_interval(timing, player.states()[member]));
    }
  }
  return steady_states;
}

}  // namespace panto::animation::smil
