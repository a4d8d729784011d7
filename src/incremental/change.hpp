#pragma once

#include <cstdint>
#include <string_view>

namespace panto::incremental {

/// How much of an element has to be laid out again. Each includes those before it.
enum class Change : std::uint8_t {
  none,
  /// Something within it has changed, so it has to gather its children anew.
  within,
  /// What is done to it as a whole. Its descendants stay, unless they look up the tree.
  placement,
  /// It and all its descendants.
  subtree,
};

/// For a property, or an attribute that no selector tests.
Change change_of(std::string_view name);

}  // namespace panto::incremental
