#include "animation/smil/group.hpp"

#include <algorithm>
#include <numeric>
#include <optional>
#include <utility>

namespace panto::animation::smil {
namespace {

class DisjointSets {
 public:
  explicit DisjointSets(std::size_t count) : parents_(count) {
    std::iota(parents_.begin(), parents_.end(), 0);
  }

  /// The least member of the set.
  std::size_t find(std::size_t item) {
    while (parents_[item] != item) {
      item = parents_[item] = parents_[parents_[item]];
    }
    return item;
  }
  void join(std::size_t one, std::size_t other) {
    const auto [least, most] = std::minmax({find(one), find(other)});
    parents_[most] = least;
  }

 private:
  std::vector<std::size_t> parents_;
};

/// Calls `visit(source, syncbase, sets_end)` with the index of each syncbase's source. A source
/// that conditional processing leaves out has no intervals, and so gives no times.
template <class Visit>
void for_each_syncbase(const ElementTiming& timing, std::span<const dom::Element* const> elements,
                       Visit visit) {
  for (const TimeList* list : {&timing.begin, &timing.end}) {
    for (const Syncbase& syncbase : list->syncbases) {
      const auto source = std::ranges::lower_bound(elements, syncbase.source);
      if (source != elements.end() && *source == syncbase.source) {
        visit(static_cast<std::size_t>(source - elements.begin()), syncbase, list == &timing.end);
      }
    }
  }
}

}  // namespace

Grouping group_by_syncbases(std::span<const dom::Element* const> elements, Task& task) {
  std::vector<ElementTiming> timings;
  DisjointSets sets(elements.size());
  for (std::size_t i = 0; i < elements.size(); ++i) {
    task.checkpoint();
    timings.push_back(read_timing(*elements[i], task));
    for_each_syncbase(timings[i], elements,
                      [&](std::size_t source, const Syncbase&, bool) { sets.join(i, source); });
  }

  Grouping grouping;
  for (std::size_t i = 0; i < elements.size(); ++i) {
    const std::size_t first = sets.find(i);
    if (first == i) {
      grouping.groups.emplace_back();
    }
    const std::size_t group =
        first == i ? grouping.groups.size() - 1 : grouping.places[first].group;
    grouping.places.push_back({group, grouping.groups[group].size()});
    grouping.groups[group].push_back({std::move(timings[i])});
  }

  for (const MemberIndex place : grouping.places) {
    SyncGroup& group = grouping.groups[place.group];
    for_each_syncbase(group[place.member].timing, elements,
                      [&](std::size_t index, const Syncbase& syncbase, bool sets_end) {
                        GroupMember& source = group[grouping.places[index].member];
                        source.dependents.push_back({place.member, sets_end, syncbase});
                        source.announces_repeats = source.announces_repeats ||
                                                   syncbase.event == Syncbase::Event::every_repeat;
                      });
  }
  return grouping;
}

}  // namespace panto::animation::smil
