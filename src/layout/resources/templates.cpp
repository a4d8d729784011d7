#include "layout/resources/templates.hpp"

#include <algorithm>

#include "layout/coordinates/transforms.hpp"
#include "layout/core/references.hpp"

namespace panto::layout {

Templates::Templates(const StyledElement& server, std::initializer_list<dom::Tag> tags,
                     Budget& budget)
    : chain_{server} {
  while (const std::optional<dom::Attribute> href = chain_.back().href()) {
    const std::optional<SampledElement> next =
        find_element(chain_.back(), href->value, href->position, tags);
    if (!next) {
      break;
    }
    if (std::ranges::any_of(chain_,
                            [&](const auto& link) { return &link.element == &next->element; })) {
      warn_of_cycle(next->element, href->position, server.task());
      break;
    }
    server.task().require(Limit::nesting, chain_.size() + 1, href->position);
    budget.count_instances(1, href->position);
    chain_.push_back(style_resource(*next, server));
  }
}

const StyledElement* Templates::first_holding(bool (*is_wanted)(dom::Tag)) const {
  for (const StyledElement& link : chain_) {
    link.count_children();
    for (const dom::Element& child : link.element.children()) {
      if (is_wanted(child.tag())) {
        return &link;
      }
    }
  }
  return nullptr;
}

std::optional<Units> Templates::units(std::string_view name) const {
  return read([&](const StyledElement& link) { return read_units(link, name); });
}

std::optional<double> Templates::length(std::string_view name, Units units, Axis axis) const {
  const StyledElement& server = chain_.front();
  const double reference = reference_length(reference_size(units, server.inherited), axis);
  return read([&](const StyledElement& link) {
    return link.tag() == server.tag() ? read_length(link, name, reference) : std::nullopt;
  });
}

Matrix Templates::transform(Units units, const Box& box) const {
  // As in browsers, an empty list or `none` leaves the template's in force.
  const auto declaring = std::ranges::find_if(
      chain_, [](const StyledElement& link) { return !link.style.transform().empty(); });
  return resource_transform(declaring != chain_.end() ? *declaring : chain_.front(), units, box);
}

}  // namespace panto::layout
