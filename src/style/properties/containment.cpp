#include "style/properties/containment.hpp"

#include <initializer_list>

#include "base/strings.hpp"
#include "css/container_query.hpp"
#include "css/values/numeric.hpp"
#include "style/properties/expansion.hpp"

namespace panto::style {
namespace {

Containments with_containments(Containments set, std::initializer_list<Containment> more) {
  for (const Containment containment : more) {
    set.add(containment);
  }
  return set;
}

/// `[size | inline-size] || ...`: one or more keywords, none of them twice.
template <class Set, class Keyword>
std::optional<Set> take_containment_keywords(Reader& in) {
  Set set;
  while (const std::optional<Keyword> keyword = css::take_keyword<Keyword>(in)) {
    if (set.has(*keyword)) {
      return std::nullopt;
    }
    set.add(*keyword);
  }
  const bool is_valid =
      !set.is_empty() && !(set.has(Keyword::size) && set.has(Keyword::inline_size));
  return is_valid ? std::optional(set) : std::nullopt;
}

}  // namespace

std::optional<Containments> take_containments(Reader& in) {
  using enum Containment;
  if (in.take_ident("none")) {
    return Containments();
  }
  if (in.take_ident("strict")) {
    return with_containments({}, {size, layout, style, paint});
  }
  if (in.take_ident("content")) {
    return with_containments({}, {layout, style, paint});
  }
  return css::attempt(in, take_containment_keywords<Containments, Containment>);
}

std::optional<NoneOr<Length>> take_intrinsic_size(Reader& in) {
  return css::attempt(in, [](Reader& ahead) {
    ahead.take_ident("auto");
    return css::take_keyword_or<None, css::take_non_negative_length>(ahead);
  });
}

std::optional<ContainerTypes> take_container_types(Reader& in) {
  return in.take_ident("normal")
             ? ContainerTypes()
             : css::attempt(in, take_containment_keywords<ContainerTypes, ContainerType>);
}

std::optional<ContainerNames> take_container_names(Reader& in) {
  ContainerNames container;
  while (css::is_container_name(in.peek())) {
    container.names.emplace_back(in.take().text);
  }
  return !container.names.empty() || in.take_ident("none") ? std::optional(container)
                                                           : std::nullopt;
}

bool expand_container(Reader& in, Expansion& out) {
  return out.take(in, Property::container_name) &&
         (!in.take_delim('/') || out.take(in, Property::container_type));
}

std::string serialize(const ContainerTypes& types) {
  return types.is_empty() ? "normal"
                          : serialize(static_cast<const KeywordSet<ContainerType>&>(types));
}

std::string serialize(const ContainerNames& container) {
  std::string text;
  for (const std::string& name : container.names) {
    text += concat(text.empty() ? "" : " ", name);
  }
  return text.empty() ? "none" : text;
}

Containments containments_of(const ComputedStyle& style) {
  Containments set = style.contain();
  if (const ContainerTypes types = style.container_type(); types.has_size()) {
    set.add(types.has(ContainerType::size) ? Containment::size : Containment::inline_size);
    set.add(Containment::style);
  }
  // What is `auto` is never skipped, as the whole of a picture is in view.
  if (style.content_visibility() != ContentVisibility::visible) {
    set = with_containments(set, {Containment::layout, Containment::style, Containment::paint});
  }
  if (style.content_visibility() == ContentVisibility::hidden) {
    set.add(Containment::size);
  }
  if (set.has(Containment::size)) {
    set.add(Containment::inline_size);
  }
  return set;
}

}  // namespace panto::style
