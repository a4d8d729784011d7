// Gradients and patterns take what they do not say themselves from those that they refer to.
#pragma once

#include <initializer_list>
#include <optional>
#include <string_view>
#include <vector>

#include "layout/core/attributes.hpp"
#include "layout/core/budget.hpp"

namespace panto::layout {

/// A paint server and the chain of templates that its `href` starts (SVG 2, section 13.1).
class Templates {
 public:
  /// Only elements with one of `tags` can be templates.
  Templates(const StyledElement& server, std::initializer_list<dom::Tag> tags, Budget& budget);

  /// The first in the chain that `accepts`, or null.
  template <class Predicate>
  const StyledElement* first_that(Predicate accepts) const {
    for (const StyledElement& link : chain_) {
      if (accepts(link)) {
        return &link;
      }
    }
    return nullptr;
  }

  /// The first optional value that `read_one` finds in the chain.
  template <class Read>
  std::invoke_result_t<Read, const StyledElement&> read(Read read_one) const {
    for (const StyledElement& link : chain_) {
      if (auto value = read_one(link)) {
        return value;
      }
    }
    return std::nullopt;
  }

  std::optional<Units> units(std::string_view name) const;
  /// From those of the server's own kind.
  std::optional<double> length(std::string_view name, Units units, Axis axis) const;
  /// `box` is as for `resource_transform`.
  Matrix transform(Units units, const Box& box) const;

 private:
  std::vector<StyledElement> chain_;
};

}  // namespace panto::layout
