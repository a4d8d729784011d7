#include "layout/svg/use.hpp"

#include <algorithm>
#include <limits>

#include "base/url.hpp"
#include "layout/coordinates/geometry.hpp"
#include "layout/coordinates/viewport.hpp"
#include "layout/core/conditions.hpp"
#include "layout/core/nodes.hpp"
#include "layout/resources/context_paints.hpp"

namespace panto::layout {
namespace {

/// The element in the same document that a `use` names, quietly.
const dom::Element* local_target(const dom::Element& use) {
  const std::optional<dom::Attribute> href = use.href();
  if (use.tag() != dom::Tag::use || !href) {
    return nullptr;
  }
  const UrlParts url = split_url(href->value);
  return url.resource.empty() ? use.document().find(url.fragment) : nullptr;
}

StyledElement style_instance(const StyledElement& use, const SampledElement& target,
                             ContextElement& context) {
  StyledElement host = use;
  host.inherited.instance_root = &target.element;
  host.inherited.instance_width = read_size_attribute(use, Axis::horizontal);
  host.inherited.instance_height = read_size_attribute(use, Axis::vertical);
  host.inherited.context_element = &context;
  return style_child(target, host);
}

}  // namespace

Point offset_of_use(const StyledElement& styled) {
  return styled.tag() == dom::Tag::use ? position_of(styled) : Point();
}

std::uint64_t UseLayout::instance_size(const dom::Element& target) {
  constexpr std::uint64_t beyond_counting = std::numeric_limits<std::uint64_t>::max() / 4;
  // While a size is being worked out it is zero, which cuts any cycle.
  const auto [entry, is_new] = instance_sizes_.try_emplace(&target, 0);
  std::uint64_t& known = entry->second;
  if (!is_new) {
    return known;
  }
  const NestingGuard nesting = resources_.budget.descend(target);
  const InheritedState inherited{.instance_root = &target};
  std::uint64_t size = 1;
  if (const dom::Element* next = local_target(target)) {
    size += instance_size(*next);
  } else if (target.tag() != dom::Tag::use) {
    for (const dom::Element& child : target.children()) {
      size += is_rendered_kind(child, inherited) ? instance_size(child) : 0;
      size = std::min(size, beyond_counting);
    }
  }
  return known = size;
}

Content UseLayout::lay_out(const StyledElement& use) {
  const std::optional<dom::Attribute> href = use.href();
  const std::optional<SampledElement> target =
      href ? find_element(use, href->value, href->position) : std::nullopt;
  if (!target) {
    return {};
  }
  use.task().require(Limit::instances,
                     resources_.budget.instances() + instance_size(target->element),
                     href->position);
  const ReferenceStack::Guard guard(resources_.references, use.element);
  if (resources_.references.closes_instance_cycle(target->element, href->position)) {
    return {};
  }
  ContextElement context{use};
  const StyledElement root = style_instance(use, *target, context);
  const RenderedElement instance = resources_.subtrees.lay_out_instance(root, href->position);
  return {make_group({replace_stand_ins(resources_, context, instance.node, instance.boxes.fill)}),
          instance.boxes};
}

}  // namespace panto::layout
