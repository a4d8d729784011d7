#include "dom/tag.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace panto::dom {
namespace {

struct NamedTag {
  std::pair<Namespace, std::string_view> name;
  Tag tag;
};

constexpr auto tags_by_name = [] {
  auto tags = std::to_array<NamedTag>({
#define PANTO_TAG(id, space, name) {{Namespace::space, name}, Tag::id},
#include "dom/tags.def"
  });
  std::ranges::sort(tags, {}, &NamedTag::name);
  return tags;
}();

}  // namespace

Tag find_tag(Namespace space, std::string_view name) {
  const std::pair wanted(space, name);
  const auto* const found = std::ranges::lower_bound(tags_by_name, wanted, {}, &NamedTag::name);
  return found != tags_by_name.end() && found->name == wanted ? found->tag : Tag::unknown;
}

}  // namespace panto::dom
