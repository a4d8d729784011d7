#include "layout/svg/reuse.hpp"

#include <functional>
#include <utility>

#include "layout/core/caches.hpp"
#include "layout/core/nodes.hpp"
#include "layout/resources/context_paints.hpp"
#include "layout/svg/scene_builder.hpp"

namespace panto::layout {
namespace {

RenderedElement lay_out_resource_children(Context& context, const StyledElement& resource) {
  const Context::Visit visit(context, resource.element);
  return {.node = place(lay_out_children(context, resource).node)};
}

RenderedElement reuse_or(RenderedElement (*lay_out)(Context&, const StyledElement&),
                         Context& context, const StyledElement& styled, Position where) {
  // Context paints differ for each reference, so what has used them is not kept.
  InheritedState inherited = styled.inherited;
  const ContextPaints* paints = std::exchange(inherited.context_paints, nullptr);
  const std::size_t hash = std::hash<const void*>()(&styled.element) ^
                           styled.style.inherited_hash() ^ std::size_t{inherited.is_clip};

  auto& fragments = context.caches().fragments;
  if (const auto found = fragments.find(hash); found != fragments.end()) {
    const ReusableElement& known = found->second;
    if (known.element == &styled.element && known.inherited == inherited &&
        known.style == styled.style) {
      context.count_instances(known.instances, where);
      return known.value;
    }
  }
  const std::uint64_t instances_before = context.instances();
  RenderedElement fragment = lay_out(context, styled);
  if (paints == nullptr || !paints->are_used()) {
    fragments[hash] = {{fragment, context.instances() - instances_before},
                       &styled.element,
                       styled.style,
                       inherited};
  }
  return fragment;
}

}  // namespace

RenderedElement lay_out_instance(Context& context, const StyledElement& root, Position where) {
  return reuse_or(lay_out_element, context, root, where);
}

scene::NodePtr lay_out_resource(Context& context, const StyledElement& resource, Position where) {
  return reuse_or(lay_out_resource_children, context, resource, where).node;
}

}  // namespace panto::layout
