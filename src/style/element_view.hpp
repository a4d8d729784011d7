#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string_view>

#include "css/element_state.hpp"
#include "css/pseudo_element.hpp"
#include "css/work_meter.hpp"
#include "dom/element.hpp"

namespace panto::style {

/// An element as selectors see it (`css::SelectorElement`). In a `use` instance the tree ends at
/// the instance's root, which has neither a parent nor siblings (SVG 2, section 5.6.3).
class ElementView {
 public:
  ElementView() = default;
  explicit ElementView(const dom::Element& element, const dom::Element* instance_root = nullptr)
      : element_(&element), instance_root_(instance_root) {}

  explicit operator bool() const { return element_ != nullptr; }
  bool operator==(const ElementView&) const = default;
  std::size_t hash() const {
    const std::hash<const void*> address;
    return address(element_) + address(instance_root_) / 8 + address(language_source_) * 31;
  }
  /// For a pseudo-element, the originating element.
  const dom::Element& element() const { return *element_; }

  css::PseudoElement pseudo_element() const { return pseudo_element_; }
  bool is_pseudo_element() const { return pseudo_element_ != css::PseudoElement::none; }
  ElementView with_pseudo_element(css::PseudoElement pseudo_element) const {
    ElementView view = *this;
    view.pseudo_element_ = pseudo_element;
    return view;
  }
  ElementView originating() const { return with_pseudo_element(css::PseudoElement::none); }

  ElementView parent() const { return outwards(element_->parent()); }
  ElementView previous_sibling() const { return outwards(element_->previous_sibling()); }
  ElementView next_sibling() const { return outwards(element_->next_sibling()); }
  ElementView first_child() const { return in_same_tree(element_->first_child()); }

  std::string_view name() const { return element_->name(); }
  std::string_view namespace_uri() const { return element_->namespace_uri(); }
  std::size_t attribute_count() const { return element_->attributes().size(); }

  /// Whether an attribute of this local name has a value that `accepts`. Without a `space` it may
  /// be in any namespace.
  template <class Predicate>
  bool any_attribute(std::optional<std::string_view> space, std::string_view name,
                     const Predicate& accepts) const {
    if (space && space->empty()) {
      const std::optional<dom::Attribute> attribute = element_->attribute(name);
      return attribute && accepts(attribute->value);
    }
    for (const dom::Attribute attribute : element_->attributes()) {
      if (local_name(attribute.name) == name &&
          (!space || element_->attribute_namespace_uri(attribute.name) == *space) &&
          accepts(attribute.value)) {
        return true;
      }
    }
    return false;
  }

  /// In an instance: the same, where `source` declares the language of the `use`. It may be null.
  ElementView with_language_from(const dom::Element* source) const {
    ElementView view = *this;
    view.language_source_ = instance_root_ != nullptr ? source : nullptr;
    return view;
  }
  /// The element that declares this one's language; may be null.
  const dom::Element* language_source(css::WorkMeter& work) const;

  std::optional<std::string_view> language(css::WorkMeter& work) const;
  std::optional<std::string_view> direction(css::WorkMeter& work) const;
  bool has_state(css::ElementState state, css::WorkMeter& work) const;
  bool is_root() const { return element_->parent() == nullptr && instance_root_ == nullptr; }
  bool is_empty() const { return element_->first_child() == nullptr && element_->text().empty(); }
  bool is_link() const {
    return (element_->tag() == dom::Tag::a || element_->tag() == dom::Tag::html_a) &&
           element_->href();
  }
  /// See visited_links.hpp.
  bool is_visited_link() const { return is_link() && element_->href()->value.empty(); }

  static std::string_view local_name(std::string_view name) {
    return name.substr(name.find(':') + 1);
  }

 private:
  ElementView in_same_tree(const dom::Element* other) const {
    return other != nullptr
               ? ElementView(*other, instance_root_).with_language_from(language_source_)
               : ElementView();
  }
  ElementView outwards(const dom::Element* other) const {
    return in_same_tree(element_ != instance_root_ ? other : nullptr);
  }

  const dom::Element* element_ = nullptr;
  const dom::Element* instance_root_ = nullptr;
  const dom::Element* language_source_ = nullptr;
  css::PseudoElement pseudo_element_ = css::PseudoElement::none;
};

}  // namespace panto::style
