// What a document owns besides its elements.
#pragma once

#include <cstdint>
#include <memory>
#include <mutex>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "dom/arena.hpp"
#include "dom/document.hpp"
#include "dom/namespaces.hpp"

namespace panto::dom {

/// What parsing made. It never changes afterwards, so clones share it.
struct ParsedData {
  std::shared_ptr<const Source> source;
  std::vector<std::shared_ptr<const Source>> included_sources;
  Arena arena;
  NamespaceTable namespaces;
};

/// All attributes of an element that has been edited. A further edit replaces the whole.
struct EditedAttributes {
  std::string characters;
  std::vector<StoredAttribute> list;
};

/// By element index.
using Edits = std::unordered_map<std::uint32_t, std::shared_ptr<const EditedAttributes>>;

/// Built by the first search, since many documents refer to none of their ids. Clones share it
/// until an id is edited.
struct IdIndex {
  std::once_flag built;
  std::unordered_map<std::string_view, std::uint32_t> elements;
  /// Those that the keys may be views of.
  Edits edits;
};

struct Document::Storage {
  std::shared_ptr<ParsedData> parsed = std::make_shared<ParsedData>();
  std::shared_ptr<IdIndex> ids = std::make_shared<IdIndex>();
  Edits edited_attributes;
  std::unordered_map<const Source*, DocumentContext> included_contexts;
};

}  // namespace panto::dom
