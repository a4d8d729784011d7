// What the public types hide, and the one friend that may look.
#pragma once

#include <memory>

#include "api/document_state.hpp"
#include "panto/panto.hpp"
#include "text/font_library.hpp"
#include "transform/list.hpp"

namespace panto {

struct Document::State : api::DocumentState {
  using DocumentState::DocumentState;
};

struct Fonts::Library : text::FontLibrary {
  using FontLibrary::FontLibrary;
};

struct Transform::Function {
  transform::Function value;
};

struct Access {
  static const api::DocumentState& state_of(const Document& document) { return *document.state_; }
  static const api::DocumentState& state_of(Element element) {
    return *static_cast<const api::DocumentState*>(element.document_);
  }

  static Element element_of(const api::DocumentState& state, const dom::Element& node) {
    return {&state, node.index()};
  }
  static const dom::Element& node_of(Element element) {
    return state_of(element).tree().elements()[element.index_];
  }
  /// Fails for an element of another document.
  static const dom::Element& node_in(const api::DocumentState& state, Element element) {
    if (&state_of(element) != &state) {
      api::reject_argument("the element belongs to another document");
    }
    return node_of(element);
  }

  static std::shared_ptr<const text::FontLibrary> library_of(const Fonts& fonts);

  static Transform wrap(transform::Function function);
  static TransformList wrap(const transform::List& list);
  static const transform::Function& unwrap(const Transform& item) { return item.function_->value; }
  static transform::List unwrap(const TransformList& list);
};

}  // namespace panto
