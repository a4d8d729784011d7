#include "pdf/content.hpp"

#include <array>
#include <cstddef>

#include "base/strings.hpp"
#include "pdf/syntax.hpp"

namespace panto::pdf {
namespace {

std::string resource_name(Object object) {
  return concat("/R", std::to_string(static_cast<std::size_t>(object)));
}

}  // namespace

std::string Content::name_of(Resource kind, Object object) {
  resources_[kind].insert(object);
  return resource_name(object);
}

void Content::set_pattern(Painting painting, Object pattern) {
  const std::string name = name_of(Resource::pattern, pattern);
  if (painting == Painting::fill) {
    set(Setting::fill_color, concat("/Pattern cs", name, " scn"));
  } else {
    set(Setting::stroke_color, concat("/Pattern CS", name, " SCN"));
  }
}

// A form inherits its state, so at first only the opacities are known, which a group resets to 1.
void Content::set_opacity(Painting painting, float opacity) {
  const bool fills = painting == Painting::fill;
  if (change(fills ? Setting::fill_opacity : Setting::stroke_opacity,
             opacity == 1 ? "" : fraction(opacity))) {
    set_graphics_state(concat(fills ? "/ca " : "/CA ", fraction(opacity)));
  }
}

void Content::set_font(Object font) {
  set(Setting::font, concat(name_of(Resource::font, font), " 1 Tf"));
}

void Content::set_text_mode(int mode) {
  set(Setting::text_mode, concat(std::to_string(mode), " Tr"));
}

void Content::set_blend_mode(BlendMode mode) {
  // In the order of BlendMode.
  constexpr std::array names{"Normal",    "Multiply",   "Screen",     "Overlay",
                             "Darken",    "Lighten",    "ColorDodge", "ColorBurn",
                             "HardLight", "SoftLight",  "Difference", "Exclusion",
                             "Hue",       "Saturation", "Color",      "Luminosity"};
  set_graphics_state(concat("/BM/", names.at(static_cast<std::size_t>(mode))));
}

void Content::set_soft_mask(Object luminosity_group) {
  set_graphics_state(concat("/SMask<</S/Luminosity/G ", reference(luminosity_group), ">>"));
}

void Content::draw(Object x_object) {
  write(concat(name_of(Resource::x_object, x_object), " Do"));
}

void Content::draw_group(Object group, float opacity) {
  // The fill's is the one that counts, but some readers pass the stroke's on to the content.
  set_opacity(Painting::fill, opacity);
  set_opacity(Painting::stroke, opacity);
  draw(group);
}

void Content::draw_shading(Object shading) {
  write(concat(name_of(Resource::shading, shading), " sh"));
}

std::string Content::resources() const {
  // In the order of Resource.
  constexpr std::array kinds{"/ExtGState", "/Pattern", "/Shading", "/XObject", "/Font"};
  std::string entry = "/Resources<<";
  for (const auto& [kind, objects] : resources_) {
    entry += concat(kinds.at(static_cast<std::size_t>(kind)), "<<");
    for (const Object object : objects) {
      entry += concat(resource_name(object), " ", reference(object));
    }
    entry += ">>";
  }
  return entry + ">>";
}

Object Content::store(std::string_view entries) const {
  return objects_.add_deflated(entries, text(), task());
}

Object Content::store_as_group(const Box& bounds) const {
  return store(concat("/Subtype/Form/BBox[", numbers(bounds),
                      "]/Group<</S/Transparency/I true/CS/DeviceRGB>>", resources()));
}

Object Content::store_as_form(const Box& bounds) const {
  return store(concat("/Subtype/Form/BBox[", numbers(bounds), "]", resources()));
}

Object Content::store_as_pattern(Size size, const Matrix& base_from_cell) const {
  return store(concat("/PatternType 1/PaintType 1/TilingType 2/BBox[",
                      numbers(Box::from_size(size)), "]/XStep ", number(size.width), "/YStep ",
                      number(size.height), "/Matrix[", numbers(base_from_cell), "]", resources()));
}

void Content::set_graphics_state(std::string_view entries) {
  const Object state = objects_.add(concat("<<", entries, ">>"));
  write(concat(name_of(Resource::graphics_state, state), " gs"));
}

}  // namespace panto::pdf
