#include "style/properties/alignment.hpp"

#include <algorithm>
#include <initializer_list>

namespace panto::style {
namespace {

std::optional<Alignment> take_any_alignment(Reader& in) {
  const bool is_last = in.take_ident("last");
  if (is_last || in.take_ident("first")) {
    const Alignment baseline{is_last ? Align::last_baseline : Align::baseline};
    return in.take_ident("baseline") ? std::optional(baseline) : std::nullopt;
  }
  const bool is_safe = in.take_ident("safe");
  const bool needs_position = is_safe || in.take_ident("unsafe");
  const std::optional<Align> align = css::take_keyword<Align>(in);
  if (!align || (needs_position && (*align < Align::center || *align > Align::right))) {
    return std::nullopt;
  }
  return Alignment{*align, is_safe};
}

std::optional<Alignment> take_alignment_but(Reader& in, std::initializer_list<Align> excluded) {
  return css::attempt(in, [excluded](Reader& ahead) {
    const std::optional<Alignment> alignment = take_any_alignment(ahead);
    return alignment && std::ranges::count(excluded, alignment->align) == 0 ? alignment
                                                                            : std::nullopt;
  });
}

bool is_legacy_position(const Reader& in) {
  return in.peek().is_ident("left") || in.peek().is_ident("right") || in.peek().is_ident("center");
}

}  // namespace

std::optional<Alignment> take_align_content(Reader& in) {
  using enum Align;
  return take_alignment_but(in, {automatic, self_start, self_end, left, right});
}

std::optional<Alignment> take_justify_content(Reader& in) {
  using enum Align;
  return take_alignment_but(in, {automatic, baseline, last_baseline, self_start, self_end});
}

std::optional<Alignment> take_align_self(Reader& in) {
  using enum Align;
  return take_alignment_but(in, {left, right, space_between, space_around, space_evenly});
}

std::optional<Alignment> take_justify_self(Reader& in) {
  using enum Align;
  return take_alignment_but(in, {space_between, space_around, space_evenly});
}

std::optional<Alignment> take_align_items(Reader& in) {
  return in.peek().is_ident("auto") ? std::nullopt : take_align_self(in);
}

std::optional<Alignment> take_justify_items(Reader& in) {
  if (in.take_ident("legacy")) {
    return is_legacy_position(in) ? take_justify_self(in) : Alignment();
  }
  if (is_legacy_position(in)) {
    const std::optional<Alignment> position = take_justify_self(in);
    in.take_ident("legacy");
    return position;
  }
  return in.peek().is_ident("auto") ? std::nullopt : take_justify_self(in);
}

std::string serialize(const Alignment& alignment) {
  if (alignment.align == Align::last_baseline) {
    return "last baseline";
  }
  return (alignment.is_safe ? "safe " : "") + css::serialize(alignment.align);
}

}  // namespace panto::style
