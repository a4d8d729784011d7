// The values of CSS Containment Level 2, and of the properties that make query containers.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "style/properties/vocabulary.hpp"

namespace panto::style {

class ComputedStyle;
class Expansion;

PANTO_KEYWORD_ENUM(Containment, size, inline_size, layout, style, paint);
using Containments = KeywordSet<Containment>;

PANTO_KEYWORD_ENUM(ContentVisibility, visible, automatic, hidden);

PANTO_KEYWORD_ENUM(ContainerType, size, inline_size, scroll_state, anchored);
struct ContainerTypes : KeywordSet<ContainerType> {
  bool has_size() const { return has(ContainerType::size) || has(ContainerType::inline_size); }
};

struct ContainerNames {
  std::vector<std::string> names;

  bool operator==(const ContainerNames&) const = default;
};

std::optional<Containments> take_containments(Reader& in);
/// `auto` is dropped: a box has no earlier size to remember.
std::optional<NoneOr<Length>> take_intrinsic_size(Reader& in);
std::optional<ContainerTypes> take_container_types(Reader& in);
std::optional<ContainerNames> take_container_names(Reader& in);
bool expand_container(Reader& in, Expansion& out);

std::string serialize(const ContainerTypes& types);
std::string serialize(const ContainerNames& container);

/// What `contain`, `container-type` and `content-visibility` ask for together. `size` comes with
/// `inline-size`.
Containments containments_of(const ComputedStyle& style);

}  // namespace panto::style
