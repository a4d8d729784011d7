// The `use` element (SVG 2, section 5.5).
#pragma once

#include <cstdint>
#include <unordered_map>

#include "layout/resources/resources.hpp"

namespace panto::layout {

/// The `x` and `y` of a `use`, which act as a last translation in its transform. For any other
/// element, no offset.
Point offset_of_use(const StyledElement& styled);

class UseLayout {
 public:
  explicit UseLayout(Resources& resources) : resources_(resources) {}

  /// In the space after that translation, which is also the space of its clip, mask and filter.
  Content lay_out(const StyledElement& use);

 private:
  /// How many elements an instance of `target` would hold, worked out without making one.
  std::uint64_t instance_size(const dom::Element& target);

  Resources& resources_;
  std::unordered_map<const dom::Element*, std::uint64_t> instance_sizes_;
};

}  // namespace panto::layout
