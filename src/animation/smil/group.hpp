// Animations whose intervals depend on one another through syncbases.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "animation/smil/timing.hpp"

namespace panto::animation::smil {

/// One syncbase, seen from its source.
struct Dependent {
  std::size_t member = 0;
  bool sets_end = false;
  Syncbase syncbase;
};

struct GroupMember {
  ElementTiming timing;
  std::vector<Dependent> dependents;
  /// Whether any dependent waits for every repeat.
  bool announces_repeats = false;
};

/// Most have one member.
using SyncGroup = std::vector<GroupMember>;

struct MemberIndex {
  std::size_t group = 0;
  std::size_t member = 0;
};

struct Grouping {
  std::vector<SyncGroup> groups;
  /// For each element in turn.
  std::vector<MemberIndex> places;
};

/// `elements` are the animation elements whose conditions hold, in document order.
Grouping group_by_syncbases(std::span<const dom::Element* const> elements, Task& task);

}  // namespace panto::animation::smil
