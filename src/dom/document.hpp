// A parsed SVG file. It is safe to read from any number of threads while nobody edits it.
#pragma once

#include <bitset>
#include <filesystem>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/resource_gate.hpp"
#include "base/source.hpp"
#include "base/task.hpp"
#include "dom/element.hpp"

namespace panto::dom {

/// An `<?xml-stylesheet?>` before the root. Pseudo-attributes that it lacks are empty.
struct StylesheetInstruction {
  std::string href;
  std::string type;
  std::string media;
  bool alternate = false;
  Position position;
};

class Document {
 public:
  Document(const Document&) = delete;
  Document& operator=(const Document&) = delete;
  ~Document();

  /// The file as UTF-8, which positions point into unless they lie in a file that it includes.
  const Source& source() const { return *context_.source; }
  /// Always an `svg` element.
  const Element& root() const { return elements_.front(); }
  /// In document order, so that `elements()[element.index()]` is `element`.
  std::span<const Element> elements() const { return elements_; }
  /// The first element with this id, or null.
  const Element* find(std::string_view id) const;
  /// Whether any element has this tag, so that a search for it can be skipped.
  bool has(Tag tag) const { return tags_[static_cast<std::size_t>(tag)]; }
  std::span<const StylesheetInstruction> stylesheets() const { return stylesheets_; }

  /// An equal document that can be edited by itself. The two share their source text.
  std::unique_ptr<Document> clone() const;

  // Edits keep every element's address and index, and end the views of that element's attributes.
  // A new value has the position of its element.
  void set_attribute(const Element& element, std::string_view name, std::string_view value);
  void remove_attribute(const Element& element, std::string_view name);

 private:
  friend class Element;
  friend class TreeBuilder;
  struct Storage;

  explicit Document(std::shared_ptr<const Source> source);
  void add_context(const Source* included);
  const DocumentContext& context_of(const Source* source) const;
  void replace_attributes(const Element& element, std::vector<StoredAttribute> list);

  DocumentContext context_;
  std::vector<Element> elements_;
  std::bitset<256> tags_;
  std::vector<StylesheetInstruction> stylesheets_;
  std::unique_ptr<Storage> storage_;
};

/// Reads SVG in any encoding, gzipped or not. `name` and `location` are the Source's. Repairs give
/// warnings. Fails with `not_svg`, `bad_encoding`, `malformed_xml` or `limit_exceeded`. Elements
/// nest no deeper than the limit on nesting. `gate` serves XInclude.
std::unique_ptr<Document> parse_document(std::string bytes, std::string name,
                                         std::filesystem::path location, Task& task,
                                         const ResourceGate& gate = {});

}  // namespace panto::dom
