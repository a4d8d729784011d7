// What a group means, beyond what it paints. Only vector formats have a use for it, so only a scene
// that is laid out for one has any.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "geometry/box.hpp"
#include "geometry/path.hpp"

namespace panto::scene {

/// The font that some glyphs came from. Lengths are in ems.
struct Typeface {
  /// Its PostScript name, as the font gives it. It may be empty.
  std::string name;
  double ascent = 0;
  double descent = 0;
  double cap_height = 0;
  /// Whether its licence lets a document hold a subset of it.
  bool is_embeddable = true;
  bool is_web_font = false;

  bool operator==(const Typeface&) const = default;
};

/// What the document asked of its fonts, for a reader that sets the text again. Lengths are in the
/// node's units.
struct TextStyle {
  /// As CSS writes the list.
  std::string families;
  double size = 0;
  double weight = 0;
  /// In percent.
  double stretch = 0;
  bool is_italic = false;
  bool is_small_caps = false;
  double letter_spacing = 0;
  double word_spacing = 0;
  /// Whether shaping went by more than these members say, such as OpenType features.
  bool has_other_settings = false;
};

struct Glyph {
  /// In ems, with y downwards. Null for a glyph with no outline.
  std::shared_ptr<const Path> outline;
  /// From ems.
  Matrix node_from_glyph;
  /// In ems: the font's own advance, and the one that shaping and spacing made of it.
  double width = 0;
  double advance = 0;
  /// The characters of its cluster. Empty for each glyph of a cluster but the first.
  std::string text;
};

/// Glyphs of one font, size, direction and paint.
struct GlyphRun {
  Typeface typeface;
  TextStyle style;
  /// Units of the node to the em, before any stretching. Synthetic capitals are smaller than their
  /// style says.
  double size = 0;
  bool is_right_to_left = false;
  /// Whether the glyphs are pictures. If not, the group's children are their outlines and nothing
  /// else: shapes without effects, which all have the same fill and stroke.
  bool is_colored = false;
  /// From left to right; at least one.
  std::vector<Glyph> glyphs;
};

struct Link {
  /// An http, https or mailto URL, or "#" and an id.
  std::string url;
  /// In the node's space. It has an area, which lies within the node's extent.
  Box area;

  /// The id that it leads to, if it stays within the document.
  std::optional<std::string> target_id() const {
    return url.starts_with('#') ? std::optional(url.substr(1)) : std::nullopt;
  }
};

struct Annotation {
  /// Of the element. Several nodes may have the same.
  std::string id;
  /// Whether the element is drawn through a `use`, so that its id may belong elsewhere.
  bool is_instance = false;
  std::optional<Link> link;
  /// The text that the group's children show.
  std::optional<GlyphRun> text;
};

}  // namespace panto::scene
