#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <set>
#include <utility>
#include <vector>

#include "animation/smil/group.hpp"
#include "animation/smil/interval_state.hpp"

namespace panto::animation::smil {

/// Plays a group forward from one beginning or end of an interval to the next.
class Player {
 public:
  /// The group must outlive the player.
  Player(const SyncGroup& group, Meter meter);

  const SyncGroup& group() const { return group_; }
  const std::vector<IntervalState>& states() const { return states_; }
  void charge(std::uint64_t steps) const { meter_(steps); }

  /// Of the next milestone; `indefinite` if nothing more will happen.
  Ticks next_time() const { return agenda_.empty() ? indefinite : agenda_.begin()->first; }
  /// Passes that milestone, and says whose it was.
  std::size_t step();
  /// For skipping whole cycles.
  void replace(std::size_t member, IntervalState state);

 private:
  void pass_milestone(std::size_t member, Ticks time);
  void announce_repeat(std::size_t member, Ticks time);
  void change_current(std::size_t member, std::optional<Interval> interval);
  void move_instance_time(const Dependent& dependent, Ticks from, Ticks to);
  void mark_stale(std::size_t member);
  void settle();
  void reschedule(std::size_t member);

  struct Notes {
    /// Its key in the agenda.
    Ticks milestone = indefinite;
    bool is_stale = false;
    /// How often its interval has changed in this round of `settle`.
    int changes = 0;
  };

  const SyncGroup& group_;
  Meter meter_;
  std::vector<IntervalState> states_;
  std::vector<Notes> notes_;
  std::set<std::pair<Ticks, std::size_t>> agenda_;
  std::deque<std::size_t> stale_;
};

}  // namespace panto::animation::smil
