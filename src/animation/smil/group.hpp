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
  Timing timing;
  std::vector<Dependent> dependents;
  /// Whether any dependent waits for every repeat.
  bool announces_repeats = false;
};

/// Most have one member.
using Group = std::vector<GroupMember>;

struct GroupPlace {
  std::size_t group = 0;
  std::size_t member = 0;
};

struct Grouping {
  std::vector<Group> groups;
  /// For each element in turn.
  std::vector<GroupPlace> places;
};

/// `elements` are all of a document's animation elements, in document order.
Grouping group_by_syncbases(std::span<const dom::Element* const> elements, Task& task);

}  // namespace panto::animation::smil
