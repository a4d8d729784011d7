#include "layout/svg/instance_cache.hpp"

#include <utility>

namespace panto::layout {

std::size_t InstanceCache::inherited_hash_of(const style::ComputedStyle& style) {
  if (style.inherited_identity() != hashed_style_.inherited_identity() ||
      style.custom_properties() != hashed_style_.custom_properties()) {
    hashed_style_ = style;
    hash_ = style.inherited_hash();
  }
  return hash_;
}

RenderedElement InstanceCache::find_or(const StyledElement& styled, Position where,
                                       const std::function<RenderedElement()>& lay_out) {
  // Context paints and places differ for each reference, so what has used them is not kept.
  InheritedState inherited = styled.inherited;
  const ContextElement* context = std::exchange(inherited.context_element, nullptr);
  const std::size_t hash = std::hash<const void*>()(&styled.element) ^
                           inherited_hash_of(styled.style) ^ std::size_t{inherited.is_clip};

  if (const auto found = entries_.find(hash); found != entries_.end()) {
    const Entry& known = found->second;
    if (known.element == &styled.element && known.inherited == inherited &&
        known.style == styled.style) {
      budget_.count_instances(known.instances, where);
      return known.value;
    }
  }

  const std::uint64_t instances_before = budget_.instances();
  RenderedElement rendered = lay_out();
  if (context == nullptr || !(context->is_used || context->is_place_read)) {
    entries_[hash] = {{rendered, budget_.instances() - instances_before},
                      &styled.element,
                      styled.style,
                      inherited};
  }
  return rendered;
}

}  // namespace panto::layout
