// Editing attributes, styles and transform lists.
#include <algorithm>

#include "api/access.hpp"
#include "api/inspection.hpp"
#include "base/strings.hpp"
#include "style/inline_style.hpp"

namespace panto {
namespace {

/// Runs `work(node, task)` as one call.
template <class Work>
auto with_node(const api::DocumentState& state, Element element, Work work) {
  return api::run(state.terms({.threads = 1}), [&](api::Call& call) {
    return work(Access::node_in(state, element), call.task());
  });
}

std::string_view transform_attribute_name(const dom::Element& node) {
  if (node.name() == "linearGradient" || node.name() == "radialGradient") {
    return "gradientTransform";
  }
  return node.name() == "pattern" ? "patternTransform" : "transform";
}

transform::List base_list(const dom::Element& node) {
  return transform::parse_attribute(node.value_of(transform_attribute_name(node)))
      .value_or(transform::List{});
}

/// Rewrites an element's transform attribute with what `change` makes of its list.
template <class Change>
Result<> edit_list(Element element, Change change) {
  // Only a document that is not const gives out a TransformAttribute.
  auto& state = const_cast<api::DocumentState&>(Access::state_of(element));
  return with_node(state, element, [&](const dom::Element& node, Task&) {
    transform::List list = base_list(node);
    change(list);
    if (transform::has_percentage(list)) {
      api::reject_argument("a transform attribute cannot hold percentages");
    }
    const std::string text = transform::serialize_attribute(list);
    if (!transform::parse_attribute(text)) {
      api::reject_argument("a transform's numbers must be finite");
    }
    state.edit(node.index(), transform_attribute_name(node), text);
  });
}

void require_item(const transform::List& list, std::size_t index) {
  if (index >= list.size()) {
    api::reject_argument(concat("the transform list has no item ", std::to_string(index)));
  }
}

}  // namespace

Result<> Document::set_attribute(Element element, std::string_view name, std::string_view value) {
  return with_node(*state_, element, [&](const dom::Element& node, Task&) {
    if (name.empty() || std::ranges::any_of(name, is_space)) {
      api::reject_argument(concat(quote(name), " is not an attribute's name"));
    }
    state_->edit(node.index(), name, value);
  });
}

Result<> Document::remove_attribute(Element element, std::string_view name) {
  return with_node(*state_, element, [&](const dom::Element& node, Task&) {
    state_->edit(node.index(), name, std::nullopt);
  });
}

Result<> Document::set_style(Element element, std::string_view property, std::string_view value) {
  return with_node(*state_, element, [&](const dom::Element& node, Task&) {
    state_->edit(node.index(), "style",
                 style::with_declaration(node.value_of("style"), property, value), property);
  });
}

Result<> Document::remove_style(Element element, std::string_view property) {
  return set_style(element, property, {});
}

Result<> Document::set_edit_time(double seconds) {
  return api::run(state_->terms({.threads = 1}),
                  [&](api::Call& call) { state_->set_edit_time(seconds, call.task()); });
}

TransformAttribute Document::transform_attribute(Element element) {
  return TransformAttribute(element);
}

Result<TransformList> TransformAttribute::base() const {
  return with_node(Access::state_of(element_), element_,
                   [](const dom::Element& node, Task&) { return Access::wrap(base_list(node)); });
}

Result<TransformList> TransformAttribute::animated(const RenderOptions& options) const {
  const api::DocumentState& state = Access::state_of(element_);
  return api::run(state.terms(options.control), [&](api::Call& call) {
    const api::Measurement measurement =
        api::measure_elements(state, {&element_, 1}, options, call.task());
    return Access::wrap(measurement.inspection.elements.front().style.transform());
  });
}

Result<> TransformAttribute::assign(const TransformList& list) {
  return edit_list(element_, [&](transform::List& base) { base = Access::unwrap(list); });
}

Result<> TransformAttribute::insert(std::size_t index, const Transform& transform) {
  return edit_list(element_, [&](transform::List& base) {
    base.insert(base.begin() + static_cast<std::ptrdiff_t>(std::min(index, base.size())),
                Access::unwrap(transform));
  });
}

Result<> TransformAttribute::replace(std::size_t index, const Transform& transform) {
  return edit_list(element_, [&](transform::List& base) {
    require_item(base, index);
    base[index] = Access::unwrap(transform);
  });
}

Result<> TransformAttribute::remove(std::size_t index) {
  return edit_list(element_, [index](transform::List& base) {
    require_item(base, index);
    base.erase(base.begin() + static_cast<std::ptrdiff_t>(index));
  });
}

Result<> TransformAttribute::consolidate() {
  return edit_list(element_, [](transform::List& base) {
    if (!base.empty()) {
      base.assign(1, transform::to_matrix(base, {}));
    }
  });
}

}  // namespace panto
