// HarfBuzz, loaded when text first needs it. With the libraries that it needs in turn it takes
// longer to load than a small picture takes to draw, and most pictures have no text.
#pragma once

#include <memory>
#include <string_view>

#include <hb-ot.h>
#include <hb.h>

// HarfBuzz 7 renamed this function.
#if HB_VERSION_ATLEAST(7, 0, 0)
#define PANTO_HARFBUZZ_DRAW(ALIAS) ALIAS(font_draw_glyph, font_draw_glyph)
#else
#define PANTO_HARFBUZZ_DRAW(ALIAS) ALIAS(font_draw_glyph, font_get_glyph_shape)
#endif

// clang-format off
#define PANTO_HARFBUZZ_FUNCTIONS(F)          \
  F(blob_create)                             \
  F(blob_create_from_file_or_fail)           \
  F(blob_destroy)                            \
  F(blob_get_data)                           \
  F(buffer_add_codepoints)                   \
  F(buffer_allocation_successful)            \
  F(buffer_clear_contents)                   \
  F(buffer_create)                           \
  F(buffer_destroy)                          \
  F(buffer_get_glyph_infos)                  \
  F(buffer_get_glyph_positions)              \
  F(buffer_set_direction)                    \
  F(buffer_set_language)                     \
  F(buffer_set_script)                       \
  F(draw_funcs_create)                       \
  F(draw_funcs_destroy)                      \
  F(draw_funcs_set_close_path_func)          \
  F(draw_funcs_set_cubic_to_func)            \
  F(draw_funcs_set_line_to_func)             \
  F(draw_funcs_set_move_to_func)             \
  F(face_count)                              \
  F(face_create)                             \
  F(face_destroy)                            \
  F(face_get_glyph_count)                    \
  F(face_get_upem)                           \
  F(face_reference_table)                    \
  F(font_create)                             \
  F(font_destroy)                            \
  F(font_get_glyph_extents)                  \
  F(font_get_glyph_h_advance)                \
  F(font_get_h_extents)                      \
  F(font_get_nominal_glyph)                  \
  F(font_make_immutable)                     \
  F(font_set_variations)                     \
  F(language_from_string)                    \
  F(ot_color_glyph_reference_png)            \
  F(ot_color_palette_get_colors)             \
  F(ot_color_palette_get_count)              \
  F(ot_color_palette_get_flags)              \
  F(ot_layout_table_get_feature_tags)        \
  F(ot_math_get_constant)                    \
  F(ot_math_get_glyph_assembly)              \
  F(ot_math_get_glyph_italics_correction)    \
  F(ot_math_get_glyph_variants)              \
  F(ot_math_get_min_connector_overlap)       \
  F(ot_math_has_data)                        \
  F(ot_metrics_get_position)                 \
  F(ot_name_get_utf8)                        \
  F(ot_name_list_names)                      \
  F(ot_var_find_axis_info)                   \
  F(shape)                                   \
  F(unicode_compose)                         \
  F(unicode_decompose)                       \
  F(unicode_funcs_get_default)               \
  F(unicode_script)
// clang-format on

namespace panto::text {

/// Each member is the function of that name, with "hb_" before it.
struct HarfBuzz {
// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a name that is being declared.
#define PANTO_DECLARE_AS(member, function) decltype(&hb_##function) member;
#define PANTO_DECLARE(function) PANTO_DECLARE_AS(function, function)
  // NOLINTEND(bugprone-macro-parentheses)
  PANTO_HARFBUZZ_FUNCTIONS(PANTO_DECLARE)
  PANTO_HARFBUZZ_DRAW(PANTO_DECLARE_AS)
#undef PANTO_DECLARE
#undef PANTO_DECLARE_AS
};

/// Fails with `internal` where the library is not installed.
const HarfBuzz& hb();

struct HarfBuzzRelease {
  void operator()(hb_blob_t* blob) const { hb().blob_destroy(blob); }
  void operator()(hb_buffer_t* buffer) const { hb().buffer_destroy(buffer); }
  void operator()(hb_draw_funcs_t* functions) const { hb().draw_funcs_destroy(functions); }
  void operator()(hb_face_t* face) const { hb().face_destroy(face); }
};

template <class Object>
using Owned = std::unique_ptr<Object, HarfBuzzRelease>;

std::string_view bytes_of(hb_blob_t* blob);

}  // namespace panto::text
