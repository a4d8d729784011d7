// One element of a document, and its attributes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "base/source.hpp"
#include "dom/tag.hpp"

namespace panto::dom {

class Document;
class Element;

/// The views live as long as the document.
struct Attribute {
  /// With its prefix, if it has one. The XLink and XML namespaces always read "xlink:" and "xml:",
  /// whatever prefix the document chose. Namespace declarations are not attributes.
  std::string_view name;
  /// References are replaced and tabs and line ends are spaces. Nothing is trimmed.
  std::string_view value;
  /// Of the value's first byte.
  Position position;
};

/// How an attribute is kept. Only this folder looks inside.
struct StoredAttribute {
  const char* name_data = nullptr;
  const char* value_data = nullptr;
  std::uint32_t name_size = 0;
  std::uint32_t value_size = 0;
  std::uint32_t offset = 0;
  std::uint32_t namespace_index = 0;

  std::string_view name() const { return {name_data, name_size}; }
  std::string_view value() const { return {value_data, value_size}; }
  Attribute in(const Source* source) const { return {name(), value(), {source, offset}}; }
};

/// For `for (const Attribute attribute : element.attributes())`.
class Attributes {
 public:
  struct Iterator {
    const StoredAttribute* stored = nullptr;
    const Source* source = nullptr;

    Attribute operator*() const { return stored->in(source); }
    void operator++() { ++stored; }
    bool operator==(const Iterator&) const = default;
  };

  Attributes(std::span<const StoredAttribute> stored, const Source* source)
      : stored_(stored), source_(source) {}
  Iterator begin() const { return {stored_.data(), source_}; }
  Iterator end() const { return {stored_.data() + stored_.size(), source_}; }
  std::size_t size() const { return stored_.size(); }

 private:
  std::span<const StoredAttribute> stored_;
  const Source* source_;
};

/// For `for (const Element& child : element.children())`.
struct Children {
  struct Iterator {
    const Element* element = nullptr;

    const Element& operator*() const { return *element; }
    void operator++();
    bool operator==(const Iterator&) const = default;
  };

  const Element* first = nullptr;

  Iterator begin() const { return {first}; }
  static Iterator end() { return {}; }
};

/// What the elements that one document has from one file share.
struct DocumentContext {
  const Document* document = nullptr;
  const Source* source = nullptr;
};

/// Elements lie in one array in document order, and keep their address while the document lives.
class Element {
 public:
  Element() = default;
  Element(Element&&) = default;
  Element& operator=(Element&&) = default;
  ~Element() = default;

  const Document& document() const { return *context_->document; }
  /// The place in document order; the root's is 0.
  std::uint32_t index() const { return index_; }
  /// Of the "<" of the start tag.
  Position position() const { return {context_->source, offset_}; }

  Tag tag() const { return tag_; }
  /// Without its prefix.
  std::string_view name() const { return {name_, name_size_}; }
  Namespace space() const { return space_; }
  std::string_view namespace_uri() const;
  /// An `svg` that is neither the root nor a CSS box in a `foreignObject`.
  bool is_nested_svg() const {
    return tag_ == Tag::svg && parent() != nullptr && parent()->space_ == Namespace::svg &&
           parent()->tag_ != Tag::foreign_object;
  }

  Attributes attributes() const { return {stored_attributes(), context_->source}; }
  std::optional<Attribute> attribute(std::string_view name) const {
    for (const StoredAttribute& stored : stored_attributes()) {
      if (stored.name() == name) {
        return stored.in(context_->source);
      }
    }
    return std::nullopt;
  }
  /// Empty where the attribute is absent.
  std::string_view value_of(std::string_view name) const {
    const std::optional<Attribute> found = attribute(name);
    return found ? found->value : std::string_view();
  }
  std::string_view id() const { return value_of("id"); }
  /// `href`, or else `xlink:href`.
  std::optional<Attribute> href() const;
  /// The namespace of the attribute of this name; empty for one without a prefix.
  std::string_view attribute_namespace_uri(std::string_view name) const;

  /// The characters between the start tag and the first child or the end tag. CDATA sections are
  /// joined in, comments are left out and line ends are "\n".
  std::string_view text() const { return {text_, text_size_}; }
  Position text_position() const { return {context_->source, text_offset_}; }
  /// The characters between the end tag and the next sibling or the parent's end tag.
  std::string_view tail() const { return {tail_, tail_size_}; }

  // Each is null where there is none.
  const Element* parent() const { return to_parent_ != 0 ? this - to_parent_ : nullptr; }
  const Element* first_child() const { return descendant_count_ != 0 ? this + 1 : nullptr; }
  const Element* previous_sibling() const {
    return to_previous_ != 0 ? this - to_previous_ : nullptr;
  }
  const Element* next_sibling() const {
    return has_next_sibling_ ? this + 1 + descendant_count_ : nullptr;
  }
  Children children() const { return {first_child()}; }
  /// In document order.
  std::span<const Element> descendants() const { return {this + 1, descendant_count_}; }
  /// Whether `other` is this element or lies inside it.
  bool contains(const Element& other) const {
    return &document() == &other.document() && other.index_ >= index_ &&
           other.index_ - index_ <= descendant_count_;
  }

 private:
  friend class Document;
  friend class TreeBuilder;

  // Links are distances within the array, so a copy outside it would point at nothing.
  Element(const Element&) = default;
  Element& operator=(const Element&) = default;

  std::span<const StoredAttribute> stored_attributes() const {
    return {attributes_, attribute_count_};
  }

  const DocumentContext* context_ = nullptr;
  const StoredAttribute* attributes_ = nullptr;
  const char* name_ = nullptr;
  const char* text_ = nullptr;
  const char* tail_ = nullptr;
  std::uint32_t attribute_count_ = 0;
  std::uint32_t name_size_ = 0;
  std::uint32_t text_size_ = 0;
  std::uint32_t tail_size_ = 0;
  std::uint32_t offset_ = 0;
  std::uint32_t text_offset_ = 0;
  std::uint32_t index_ = 0;
  std::uint32_t to_parent_ = 0;
  std::uint32_t to_previous_ = 0;
  std::uint32_t descendant_count_ = 0;
  std::uint32_t namespace_index_ = 0;
  Tag tag_ = Tag::unknown;
  Namespace space_ = Namespace::none;
  bool has_next_sibling_ = false;
};

inline void Children::Iterator::operator++() {
  element = element->next_sibling();
}

}  // namespace panto::dom
