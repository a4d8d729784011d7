#include "layout/formatting/grid/baselines.hpp"

namespace panto::layout {

void BaselineGroups::add(std::size_t item, style::Align kind, LineRange tracks,
                         const BaselineExtent& extent) {
  const Group group{kind, kind == style::Align::baseline ? tracks.start : tracks.end};
  members_[item] = {group, extent};
  groups_[group].include(extent);
}

void BaselineGroups::clear() {
  members_.clear();
  groups_.clear();
}

std::optional<style::Align> BaselineGroups::kind_of(std::size_t item) const {
  const auto found = members_.find(item);
  return found != members_.end() ? std::optional(found->second.group.first) : std::nullopt;
}

double BaselineGroups::shift(std::size_t item) const {
  const auto found = members_.find(item);
  if (found == members_.end()) {
    return 0;
  }
  const Member& member = found->second;
  const BaselineExtent& group = groups_.at(member.group);
  const bool is_at_left_or_top = (member.group.first == style::Align::baseline) != runs_backwards_;
  return is_at_left_or_top ? group.ascent - member.extent.ascent
                           : member.extent.descent - group.descent;
}

}  // namespace panto::layout
