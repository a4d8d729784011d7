#include "layout/resources/templates.hpp"

#include "layout/coordinates/transforms.hpp"

namespace panto::layout {

Templates::Templates(Context& context, const StyledElement& server,
                     std::initializer_list<dom::Tag> tags)
    : context_(context), chain_{server} {
  while (const std::optional<dom::Attribute> href = context.href(chain_.back().element)) {
    const dom::Element* next =
        context.find(href->value, href->position, chain_.back().element, tags);
    if (next == nullptr) {
      break;
    }
    if (first_that([next](const StyledElement& link) { return &link.element == next; }) !=
        nullptr) {
      context.warn_of_cycle(*next, href->position);
      break;
    }
    context.task().require(Limit::nesting, chain_.size() + 1, href->position);
    context.count_instances(1, href->position);
    chain_.push_back(context.style_resource(*next, server));
  }
}

std::optional<Units> Templates::units(std::string_view name) const {
  return read([&](const StyledElement& link) { return read_units(context_, link.element, name); });
}

std::optional<double> Templates::length(std::string_view name, Units units, Axis axis) const {
  const StyledElement& server = chain_.front();
  const double reference = reference_length(reference_size(units, server.inherited), axis);
  return read([&](const StyledElement& link) {
    return link.element.tag() == server.element.tag()
               ? read_length(context_, link.element, link.style, name, reference)
               : std::nullopt;
  });
}

Matrix Templates::transform(Units units, const Box& box) const {
  // As in browsers, an empty list or `none` leaves the template's in force.
  const StyledElement* declaring =
      first_that([](const StyledElement& link) { return !link.style.transform().empty(); });
  return resource_transform(declaring != nullptr ? *declaring : chain_.front(), units, box);
}

}  // namespace panto::layout
