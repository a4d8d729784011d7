// Parses prescanned markup with pugixml and passes what it holds to the tree's builder.
#pragma once

#include <string>

#include "base/task.hpp"
#include "dom/doctype.hpp"
#include "dom/entities.hpp"
#include "dom/prescan.hpp"
#include "dom/tree_builder.hpp"
#include "dom/xinclude.hpp"

namespace pugi {
class xml_node;
}

namespace panto::dom {

class ContentReader {
 public:
  ContentReader(TreeBuilder& builder, Includer& includer, Entities& entities,
                const DefaultAttributes& defaults, Task& task)
      : builder_(builder),
        includer_(includer),
        entities_(entities),
        defaults_(defaults),
        task_(task) {}

  void read(const Prescan& prescan);

 private:
  class ParsedChunk;

  void read_chunk(const Chunk& chunk);
  void read_node(const pugi::xml_node& node, const ParsedChunk& parsed);
  void read_element(const pugi::xml_node& node, const ParsedChunk& parsed);
  void add_default_attributes(std::string_view element, Position where);
  void add_escaped_attribute(std::string_view name, const Markup& value);
  void read_text(Markup text);
  void read_entity(const Markup& replacement);
  void add_characters(const Markup& text);

  TreeBuilder& builder_;
  Includer& includer_;
  Entities& entities_;
  const DefaultAttributes& defaults_;
  Task& task_;
  std::string scratch_;
};

}  // namespace panto::dom
