#include "dom/namespaces.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace panto::dom {
namespace {

// In the order of `Namespace`.
constexpr std::array<std::string_view, index_of(Namespace::other)> known_uris{
    "",
    "http://www.w3.org/2000/svg",
    "http://www.w3.org/1999/xhtml",
    "http://www.w3.org/1998/Math/MathML",
    "http://www.w3.org/1999/xlink",
    "http://www.w3.org/XML/1998/namespace",
};

}  // namespace

NamespaceIndex NamespaceTable::add(std::string_view uri) {
  const auto* const known = std::ranges::find(known_uris, uri);
  if (known != known_uris.end()) {
    return known - known_uris.begin();
  }
  others_.push_back(uri);
  return known_uris.size() + others_.size() - 1;
}

std::string_view NamespaceTable::uri(NamespaceIndex index) const {
  return index < known_uris.size() ? known_uris[index] : others_[index - known_uris.size()];
}

void NamespaceScope::bind(std::string_view prefix, NamespaceIndex index, std::size_t depth) {
  shadowed_.push_back({prefix, std::exchange(binding(prefix), index), depth});
}

void NamespaceScope::leave(std::size_t depth) {
  for (; !shadowed_.empty() && shadowed_.back().depth == depth; shadowed_.pop_back()) {
    binding(shadowed_.back().prefix) = shadowed_.back().index;
  }
}

NamespaceIndex NamespaceScope::find(std::string_view prefix) const {
  if (prefix == "xml") {
    return index_of(Namespace::xml);
  }
  const auto found = prefixed_.find(prefix);
  return found != prefixed_.end() ? found->second : index_of(Namespace::none);
}

NamespaceIndex& NamespaceScope::binding(std::string_view prefix) {
  return prefix.empty() ? default_ : prefixed_[prefix];
}

}  // namespace panto::dom
