#include "style/element_view.hpp"

#include "style/directionality.hpp"
#include "style/html_states.hpp"

namespace panto::style {
namespace {

std::optional<std::string_view> declared_language(const dom::Element& element) {
  std::optional<dom::Attribute> attribute = element.attribute("xml:lang");
  if (!attribute) {
    attribute = element.attribute("lang");
  }
  return attribute ? std::optional(attribute->value) : std::nullopt;
}

}  // namespace

const dom::Element* ElementView::language_source(css::WorkMeter& work) const {
  for (ElementView view = *this; view; view = view.parent()) {
    work.add(1 + view.attribute_count());
    if (declared_language(view.element())) {
      return &view.element();
    }
  }
  return language_source_;
}

std::optional<std::string_view> ElementView::language(css::WorkMeter& /*work*/) const {
  const std::optional<std::string_view> own = declared_language(*element_);
  return !own && element_ == instance_root_ && language_source_ != nullptr
             ? declared_language(*language_source_)
             : own;
}

std::optional<std::string_view> ElementView::direction(css::WorkMeter& work) const {
  return own_directionality(*element_, work);
}

bool ElementView::has_state(css::ElementState state, css::WorkMeter& work) const {
  return has_html_state(*element_, state, work);
}

}  // namespace panto::style
