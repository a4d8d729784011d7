// Namespaces in XML 1.0: which URI a prefix stands for at the current element.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "dom/tag.hpp"

namespace panto::dom {

/// A value of `Namespace`, or from `Namespace::other` up, a place in the document's own list.
using NamespaceIndex = std::uint32_t;

constexpr NamespaceIndex index_of(Namespace space) {
  return static_cast<NamespaceIndex>(space);
}
constexpr Namespace space_of(NamespaceIndex index) {
  return index < index_of(Namespace::other) ? static_cast<Namespace>(index) : Namespace::other;
}

class NamespaceTable {
 public:
  /// `uri` must outlive the table.
  NamespaceIndex add(std::string_view uri);
  std::string_view uri(NamespaceIndex index) const;

 private:
  std::vector<std::string_view> others_;
};

class NamespaceScope {
 public:
  /// The empty prefix is the default namespace's. `depth` is that of the declaring element.
  void bind(std::string_view prefix, NamespaceIndex index, std::size_t depth);
  /// Undoes what the element at `depth` bound.
  void leave(std::size_t depth);

  NamespaceIndex default_namespace() const { return default_; }
  /// `Namespace::none` for a prefix that is not bound.
  NamespaceIndex find(std::string_view prefix) const;

 private:
  struct Shadowed {
    std::string_view prefix;
    NamespaceIndex index;
    std::size_t depth;
  };
  NamespaceIndex& binding(std::string_view prefix);

  NamespaceIndex default_ = index_of(Namespace::none);
  std::unordered_map<std::string_view, NamespaceIndex> prefixed_;
  std::vector<Shadowed> shadowed_;
};

}  // namespace panto::dom
