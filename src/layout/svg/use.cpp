#include "layout/svg/use.hpp"

#include <algorithm>
#include <limits>

#include "base/url.hpp"
#include "layout/coordinates/geometry.hpp"
#include "layout/coordinates/viewport.hpp"
#include "layout/core/caches.hpp"
#include "layout/core/nodes.hpp"
#include "layout/resources/context_paints.hpp"
#include "layout/svg/reuse.hpp"
#include "layout/svg/scene_builder.hpp"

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

/// How many elements an instance of `target` would hold, worked out without making one.
std::uint64_t instance_size(Context& context, const dom::Element& target) {
  constexpr std::uint64_t beyond_counting = std::numeric_limits<std::uint64_t>::max() / 4;
  // While a size is being worked out it is zero, which cuts any cycle.
  const auto [entry, is_new] = context.caches().instance_sizes.try_emplace(&target, 0);
  std::uint64_t& known = entry->second;
  if (!is_new) {
    return known;
  }
  const NestingGuard nesting = context.descend(target);
  const InheritedState inherited{.instance_root = &target};
  std::uint64_t size = 1;
  if (const dom::Element* next = local_target(target)) {
    size += instance_size(context, *next);
  } else if (target.tag() != dom::Tag::use) {
    for (const dom::Element& child : target.children()) {
      size += is_rendered_kind(child, inherited) ? instance_size(context, child) : 0;
      size = std::min(size, beyond_counting);
    }
  }
  return known = size;
}

StyledElement style_instance(Context& context, const StyledElement& use, const dom::Element& target,
                             ContextPaints& paints) {
  StyledElement host = use;
  host.inherited.instance_root = &target;
  host.inherited.instance_width = read_size_attribute(context, use, Axis::horizontal);
  host.inherited.instance_height = read_size_attribute(context, use, Axis::vertical);
  host.inherited.context_paints = &paints;
  return context.style_child(target, host);
}

}  // namespace

Point offset_of_use(const StyledElement& styled) {
  return styled.element.tag() == dom::Tag::use ? position_of(styled) : Point();
}

Content lay_out_use(Context& context, const StyledElement& use) {
  const std::optional<dom::Attribute> href = context.href(use.element);
  const dom::Element* target =
      href ? context.find(href->value, href->position, use.element) : nullptr;
  if (target == nullptr) {
    return {};
  }
  context.task().require(Limit::instances, context.instances() + instance_size(context, *target),
                         href->position);
  const Context::Visit visit(context, use.element);
  if (context.closes_instance_cycle(*target, href->position)) {
    return {};
  }
  ContextPaints paints(use);
  const StyledElement root = style_instance(context, use, *target, paints);
  const RenderedElement instance = lay_out_instance(context, root, href->position);
  return {make_group({paints.apply(context, instance.node, instance.boxes.fill)}), instance.boxes};
}

}  // namespace panto::layout
