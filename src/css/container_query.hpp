// The conditions of `@container` (CSS Conditional Rules Level 5, sections 5 and 6).
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "css/condition.hpp"
#include "css/values/unit.hpp"

namespace panto::css {

/// What a query asks of its container, and so what kind of container it is put to.
struct QueriedFeatures {
  bool width = false;
  bool height = false;
  bool inline_size = false;
  bool block_size = false;
  bool scroll_state = false;
  /// No container can answer such a query.
  bool unknown = false;

  bool has_size() const { return width || height || inline_size || block_size; }
};

struct ContainerCondition {
  /// Empty for any container.
  std::string_view name;
  /// Empty where the name is all that is asked for.
  TokenSpan query;
  QueriedFeatures features;
};

/// The prelude of the rule. Empty if it is invalid.
std::vector<ContainerCondition> parse_container_conditions(TokenSpan prelude);
/// Whether it has `inherit` or `unset`, and so needs the values of the container's parent.
bool compares_with_inherited(const ContainerCondition& condition);
bool is_container_name(const Token& token);

/// Of a container's content box, along the axes in which it is known.
struct ContainerSize {
  std::optional<double> width;
  std::optional<double> height;

  bool operator==(const ContainerSize&) const = default;
};

/// `inside` is what the parentheses hold.
Truth test_size_feature(Cursor inside, const ContainerSize& size, bool is_vertical,
                        const ValueResolver& value_resolver);
/// The inside of `scroll-state()`, for a container that nobody has scrolled.
Truth test_scroll_state(Cursor query);

}  // namespace panto::css
