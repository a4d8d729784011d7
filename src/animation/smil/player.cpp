#include "animation/smil/player.hpp"

#include <algorithm>

namespace panto::animation::smil {
namespace {

/// The time that an interval gives to a syncbase, or `indefinite`.
Ticks instance_time(const Syncbase& syncbase, const ElementTiming& source,
                    std::optional<Interval> interval) {
  if (!interval || syncbase.event == Syncbase::Event::every_repeat) {
    return indefinite;
  }
  if (syncbase.event != Syncbase::Event::numbered_repeat) {
    return later_by(syncbase.event == Syncbase::Event::begin ? interval->begin : interval->end,
                    syncbase.offset);
  }
  const Ticks elapsed =
      round_ticks(static_cast<double>(source.simple_duration) * syncbase.repeat_number);
  const bool happens =
      elapsed > 0 && elapsed < std::min(source.repeating_duration, interval->end - interval->begin);
  return happens ? later_by(later_by(interval->begin, elapsed), syncbase.offset) : indefinite;
}

/// The repeat after the iteration that starts at `time`, or `indefinite` if that is the last.
Ticks repeat_after(Ticks time, const ElementTiming& timing, Interval interval) {
  const Ticks next = later_by(time, timing.simple_duration);
  return next < later_by(interval.begin, timing.repeating_duration) ? next : indefinite;
}

}  // namespace

Player::Player(const SyncGroup& group, Meter meter)
    : group_(group), meter_(std::move(meter)), states_(group.size()), notes_(group.size()) {
  for (std::size_t member = 0; member < group.size(); ++member) {
    mark_stale(member);
  }
  settle();
}

std::size_t Player::step() {
  const auto [time, member] = *agenda_.begin();
  pass_milestone(member, time);
  settle();
  return member;
}

void Player::replace(std::size_t member, IntervalState state) {
  states_[member] = std::move(state);
  reschedule(member);
}

void Player::pass_milestone(std::size_t member, Ticks time) {
  IntervalState& state = states_[member];
  const ElementTiming& timing = group_[member].timing;
  const Interval interval = state.current.value_or(Interval());
  if (!state.is_active) {
    charge(1);
    state.is_active = true;
    state.next_repeat =
        group_[member].announces_repeats ? repeat_after(time, timing, interval) : indefinite;
  } else if (time == state.next_repeat && time < interval.end) {
    state.next_repeat = repeat_after(time, timing, interval);
    announce_repeat(member, time);
  } else {
    change_current(member, Interval{interval.begin, time});
    state.finish();
  }
  mark_stale(member);
}

void Player::announce_repeat(std::size_t member, Ticks time) {
  charge(group_[member].dependents.size());
  for (const Dependent& dependent : group_[member].dependents) {
    if (dependent.syncbase.event == Syncbase::Event::every_repeat) {
      move_instance_time(dependent, indefinite, later_by(time, dependent.syncbase.offset));
    }
  }
}

void Player::change_current(std::size_t member, std::optional<Interval> interval) {
  const std::optional<Interval> old = std::exchange(states_[member].current, interval);
  if (old == interval) {
    return;
  }
  const GroupMember& source = group_[member];
  charge(source.dependents.size());
  for (const Dependent& dependent : source.dependents) {
    move_instance_time(dependent, instance_time(dependent.syncbase, source.timing, old),
                       instance_time(dependent.syncbase, source.timing, interval));
  }
}

void Player::move_instance_time(const Dependent& dependent, Ticks from, Ticks to) {
  if (from == to) {
    return;
  }
  IntervalState& state = states_[dependent.member];
  std::multiset<Ticks>& times = dependent.sets_end ? state.end_times : state.begin_times;
  if (const auto old = times.find(from); old != times.end()) {
    times.erase(old);
  }
  if (to != indefinite &&
      (dependent.sets_end || !state.can_ignore_begin(group_[dependent.member].timing, to))) {
    times.insert(to);
  }
  mark_stale(dependent.member);
}

void Player::mark_stale(std::size_t member) {
  if (!std::exchange(notes_[member].is_stale, true)) {
    stale_.push_back(member);
  }
}

// Syncbases in a ring can push each other on for ever without any time passing. Section 3.6.8 has
// such a ring broken, and here that happens once a member has changed its mind a few times.
void Player::settle() {
  constexpr int most_changes = 16;
  std::vector<std::size_t> changed;
  for (; !stale_.empty(); stale_.pop_front()) {
    const std::size_t member = stale_.front();
    notes_[member].is_stale = false;
    const std::optional<Interval> planned = states_[member].plan(group_[member].timing, meter_);
    if (planned != states_[member].current && notes_[member].changes < most_changes) {
      ++notes_[member].changes;
      changed.push_back(member);
      change_current(member, planned);
    }
    reschedule(member);
  }
  for (const std::size_t member : changed) {
    notes_[member].changes = 0;
  }
}

void Player::reschedule(std::size_t member) {
  Ticks& milestone = notes_[member].milestone;
  agenda_.erase({milestone, member});
  milestone = states_[member].next_milestone(group_[member].timing);
  if (milestone != indefinite) {
    agenda_.emplace(milestone, member);
  }
}

}  // namespace panto::animation::smil
