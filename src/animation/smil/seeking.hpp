// Reaching a moment without playing every interval before it.
//
// Syncbases in a cycle make intervals without end, but sooner or later the whole state of the group
// is an earlier one moved on in time. From then on whole periods can be skipped at once.
#pragma once

#include <optional>
#include <vector>

#include "animation/smil/group.hpp"

namespace panto::animation::smil {

/// For each member, the interval that is playing at `time`, or else the last that has ended. Spends
/// from `Limit::animation_intervals`.
std::vector<std::optional<Interval>> intervals_at(const SyncGroup& group, Ticks time, Task& task);

/// How a member goes on for ever.
struct SteadyState {
  /// After this nothing changes, or else all repeats. Nothing if it never begins or never settles.
  std::optional<Ticks> last_change;
  std::optional<Ticks> period;
};

/// Gives up after a bounded effort, and then takes what is still going on as endless.
std::vector<SteadyState> steady_states_of(const SyncGroup& group, const Task& task);

}  // namespace panto::animation::smil
