// Makes a document's elements from start tags, text and end tags, and resolves their namespaces.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "base/task.hpp"
#include "dom/arena.hpp"
#include "dom/document.hpp"
#include "dom/namespaces.hpp"

namespace panto::dom {

/// Views that are passed in must last as long as the document, unless a member says otherwise.
class TreeBuilder {
 public:
  TreeBuilder(std::shared_ptr<const Source> source, Task& task);

  /// Memory that lasts as long as the document.
  Arena& arena() { return arena_; }

  void reserve(std::size_t elements) { elements_.reserve(elements); }
  void add_stylesheet(StylesheetInstruction instruction);
  /// An included file, in which later positions may lie.
  void add_source(std::shared_ptr<const Source> source);

  /// Adds to the element that is started next. `name` is as written.
  void add_attribute(std::string_view name, std::string_view value, Position where);
  bool has_attribute(std::string_view name) const;
  /// Empty where there is no such attribute.
  std::string_view value_of(std::string_view name) const;
  /// The namespace that an element of this name would have if it were started next.
  std::string_view namespace_uri_of(std::string_view name) const;
  void start_element(std::string_view name, Position where);
  void end_element();
  /// For an element that is left out of the tree, though what it holds may not be.
  void start_scope(Position where);
  void end_scope();

  void add_text(std::string_view text, Position where);
  /// For text that lasts only as long as the call.
  void copy_text(std::string_view text, Position where);

  std::unique_ptr<Document> finish() && { return std::move(document_); }

 private:
  void bind_namespaces(Position where);
  void supply_missing_namespace(std::string_view name, Position where);
  NamespaceIndex resolve_prefix(std::string_view prefix, Position where);
  void resolve_attribute(StoredAttribute& attribute, Position where);
  void drop_repeated_attributes(Position where);
  void link(Element& element);
  void end_text();

  Task& task_;
  std::unique_ptr<Document> document_;
  std::vector<Element>& elements_;
  Arena& arena_;
  NamespaceTable& namespaces_;
  NamespaceScope scope_;
  /// The root has no namespace, as in markup cut from an HTML page.
  bool follows_html_namespaces_ = false;
  std::vector<StoredAttribute> attributes_;

  std::vector<std::uint32_t> open_;
  /// How many scopes are open; each open element is one.
  std::size_t depth_ = 0;
  /// The last child so far of the innermost open element; 0 while it has none.
  std::uint32_t previous_ = 0;

  // The text since the last tag is a view while it is in one piece, and then a copy.
  std::string_view whole_text_;
  std::string joined_text_;
  Position text_position_;
};

}  // namespace panto::dom
