#include "style/element_view.hpp"

#include "base/strings.hpp"
#include "dom/document.hpp"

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

std::optional<std::string_view> ElementView::language() const {
  const std::optional<std::string_view> own = declared_language(*element_);
  // An instance takes the language of its `use`, for which the document's stands in.
  return !own && element_ == instance_root_ ? declared_language(element_->document().root()) : own;
}

std::optional<std::string_view> ElementView::direction() const {
  const std::string_view value = element_->value_of("dir");
  const bool is_fixed = equals_ignoring_case(value, "ltr") || equals_ignoring_case(value, "rtl");
  return is_fixed && element_->space() == dom::Namespace::html ? std::optional(value)
                                                               : std::nullopt;
}

}  // namespace panto::style
