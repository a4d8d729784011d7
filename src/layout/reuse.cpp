#include "layout/reuse.hpp"

#include <functional>
#include <utility>

#include "layout/caches.hpp"
#include "layout/context_paints.hpp"
#include "layout/element.hpp"
#include "layout/nodes.hpp"

namespace panto::layout {
namespace {

Fragment lay_out_resource_children(Context& context, const Styled& resource) {
  const Context::Visit visit(context, resource.element);
  return {.node = place(lay_out_children(context, resource).node)};
}

Fragment reuse_or(Fragment (*lay_out)(Context&, const Styled&), Context& context,
                  const Styled& styled, Position where) {
  // Context paints differ for each reference, so what has used them is not kept.
  Scope scope = styled.scope;
  const ContextPaints* paints = std::exchange(scope.context_paints, nullptr);
  const std::size_t hash = std::hash<const void*>()(&styled.element) ^
                           styled.style.inherited_hash() ^ std::size_t{scope.is_clip};

  auto& fragments = context.caches().fragments;
  if (const auto found = fragments.find(hash); found != fragments.end()) {
    const ReusableFragment& known = found->second;
    if (known.element == &styled.element && known.scope == scope && known.style == styled.style) {
      context.count_instances(known.instances, where);
      return known.value;
    }
  }
  const std::uint64_t instances_before = context.instances();
  Fragment fragment = lay_out(context, styled);
  if (paints == nullptr || !paints->are_used()) {
    fragments[hash] = {
        {fragment, context.instances() - instances_before}, &styled.element, styled.style, scope};
  }
  return fragment;
}

}  // namespace

Fragment lay_out_instance(Context& context, const Styled& root, Position where) {
  return reuse_or(lay_out_element, context, root, where);
}

scene::NodePtr lay_out_resource(Context& context, const Styled& resource, Position where) {
  return reuse_or(lay_out_resource_children, context, resource, where).node;
}

}  // namespace panto::layout
