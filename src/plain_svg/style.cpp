#include "plain_svg/style.hpp"

#include <algorithm>
#include <array>
#include <map>

namespace panto::plain_svg {
namespace {

struct PropertyRow {
  std::string_view name;
  /// Empty where it is up to the reader, so that no value goes without saying.
  std::string_view initial;
};

// In the order of Property.
constexpr std::array<PropertyRow, property_count> property_rows{{
    {"fill", "#000"},
    {"fill-opacity", "1"},
    {"fill-rule", "nonzero"},
    {"stroke", "none"},
    {"stroke-opacity", "1"},
    {"stroke-width", "1"},
    {"stroke-linecap", "butt"},
    {"stroke-linejoin", "miter"},
    {"stroke-miterlimit", "4"},
    {"stroke-dasharray", "none"},
    {"stroke-dashoffset", "0"},
    {"shape-rendering", "auto"},
    {"font-family", ""},
    {"font-size", ""},
    {"font-weight", "normal"},
    {"font-style", "normal"},
    {"font-stretch", "normal"},
    {"font-variant", "normal"},
    {"letter-spacing", "normal"},
    {"word-spacing", "normal"},
}};

std::string_view initial_value(Property property) {
  return property_rows[static_cast<std::size_t>(property)].initial;
}

}  // namespace

std::string_view name_of(Property property) {
  return property_rows[static_cast<std::size_t>(property)].name;
}

Style Style::commonest_of(std::span<const Style* const> children) {
  Style parent;
  for (std::size_t index = 0; index < property_count; ++index) {
    const auto property = static_cast<Property>(index);
    std::map<std::string_view, std::size_t> votes;
    for (const Style* child : children) {
      if (child->needed_[index]) {
        ++votes[child->get(property)];
      }
    }
    if (!votes.empty()) {
      const auto winner = std::ranges::max_element(votes, {}, [&](const auto& vote) {
        return std::pair(vote.second, vote.first == initial_value(property));
      });
      parent.set(property, std::string(winner->first));
      parent.declared_[index] = winner->second > 1;
    }
  }
  return parent;
}

void Style::set(Property property, std::string value) {
  needed_.set(static_cast<std::size_t>(property));
  declared_.set(static_cast<std::size_t>(property));
  std::erase_if(values_, [&](const auto& entry) { return entry.first == property; });
  if (value != initial_value(property)) {
    values_.emplace_back(property, std::move(value));
  }
}

std::string_view Style::get(Property property) const {
  for (const auto& [candidate, value] : values_) {
    if (candidate == property) {
      return value;
    }
  }
  return initial_value(property);
}

Style Style::for_use() const {
  Style style;
  for (std::size_t index = 0; index < property_count; ++index) {
    style.needed_[index] = needed_[index] && !property_rows[index].initial.empty();
  }
  style.declared_ = style.needed_;
  return style;
}

std::size_t Style::bytes_held() const {
  std::size_t bytes = 0;
  for (const auto& entry : values_) {
    bytes += entry.second.size();
  }
  return bytes;
}

}  // namespace panto::plain_svg
