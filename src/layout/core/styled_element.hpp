// An element as layout meets it.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

#include "layout/core/documents.hpp"
#include "scene/node.hpp"

namespace panto::layout {

/// An element at the moment that is being laid out.
struct SampledElement {
  const dom::Element& element;
  SampledDocument& document;

  dom::Tag tag() const { return element.tag(); }
  Position position() const { return element.position(); }
  Task& task() const { return document.documents().task(); }

  /// The animated value of an attribute that is not a property.
  std::optional<dom::Attribute> attribute(std::string_view name) const {
    const std::optional<dom::Attribute> found = document.sampler().attribute(element, name);
    count_reading(found ? found->value.size() : 0);
    return found;
  }
  std::optional<dom::Attribute> href() const { return document.sampler().href(element); }

  /// For a caller that looks up the tree, so that a change there lays this element out again.
  void note_reads_ancestors() const {
    if (LayoutCache* cache = document.cache()) {
      cache->note_ancestor_reader(element);
    }
  }

  // An attribute is read again for each instance and each referrer, and a declaration for each
  // element that it reaches. These charge for what is long. Unlike the Budget they count work that
  // is done, so instances that share their nodes pay once.
  void count_reading(std::size_t bytes) const {
    constexpr std::size_t bytes_per_instance = 128;
    if (bytes >= bytes_per_instance) {
      task().spend(Limit::instances, bytes / bytes_per_instance, position());
    }
  }
  void count_items(std::size_t count) const {
    constexpr std::size_t bytes_per_item = 16;
    count_reading(count * bytes_per_item);
  }
  void count_children() const;
  /// All that stands between its tags.
  void count_markup() const;
};

struct ContextElement;

/// In the order of their enumeration.
inline constexpr std::array drawn_decorations{style::DecorationLine::underline,
                                              style::DecorationLine::overline,
                                              style::DecorationLine::line_through};

/// What an element takes from those around it, besides inherited properties.
struct InheritedState {
  /// What percentages refer to: the nearest viewBox, or else viewport.
  Size viewport;
  /// Within an instance, the element that the innermost `use` refers to.
  const dom::Element* instance_root = nullptr;
  /// That `use`'s own size, which overrides the size of an `svg` or `symbol` at the root.
  std::optional<double> instance_width;
  std::optional<double> instance_height;
  /// What `context-fill` and `context-stroke` stand for; null outside instances and markers.
  ContextElement* context_element = nullptr;
  /// The ancestors' `text-decoration-line`, which is not inherited but reaches all text within.
  style::KeywordSet<style::DecorationLine> decorations;
  /// Inside a `clipPath` only outlines count: every shape is filled, under its `clip-rule`, and
  /// none is stroked. Text there has no shadows or decorations and no colour glyphs.
  bool is_clip = false;
  /// Whether someone will read the stroke box, which is dear to work out.
  bool measures_strokes = false;

  bool operator==(const InheritedState&) const = default;
};

struct StyledElement : SampledElement {
  style::ComputedStyle style;
  InheritedState inherited;
  /// With one, `element` is the originating element.
  css::PseudoElement pseudo_element = css::PseudoElement::none;

  bool is_pseudo_element() const { return pseudo_element != css::PseudoElement::none; }
  /// Whether it is a document's root and so a CSS box. One that a `use` brings in is a nested
  /// `svg`.
  bool is_root() const { return element.parent() == nullptr && inherited.instance_root == nullptr; }
};

/// The `use`, or the shape with markers, whose paints `context-fill` and `context-stroke` stand for
/// (SVG 2, section 11.2).
struct ContextElement {
  const StyledElement& owner;
  bool is_used = false;
  /// Whether what lies within has asked where the owner is drawn.
  bool is_place_read = false;
  /// The content of the patterns that stand in for its paint servers, once they are asked for.
  scene::NodePtr fill_token;
  scene::NodePtr stroke_token;
};

/// Inheriting from `parent`, which for the root of an instance is the `use`.
StyledElement style_child(const SampledElement& child, const StyledElement& parent);
StyledElement style_child(const dom::Element& child, const StyledElement& parent);

/// Inheriting from its own ancestors, and taking only the viewport from what refers to it.
StyledElement style_resource(const SampledElement& resource, const StyledElement& referrer);

/// `size` is what its `width` and `height` come to, which it then holds as its viewport.
StyledElement style_root(SampledDocument& document, Size size);

/// The nearest ancestor that draws any of `lines` through the element's text. Nothing within an
/// instance, where the ancestors' styles are not to be had.
std::optional<StyledElement> decorating_ancestor(const StyledElement& styled,
                                                 std::span<const style::DecorationLine> lines);

}  // namespace panto::layout
