// A content stream and its resources (7.8): a page, a group or a pattern's cell being drawn.
#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <string_view>

#include "base/compositing.hpp"
#include "pdf/objects.hpp"
#include "pdf/operators.hpp"

namespace panto::pdf {

class Content : public Operators {
 public:
  Content(ObjectWriter& objects, int decimals, Task& task)
      : Operators(decimals, task), objects_(objects) {}

  void set_pattern(Painting painting, Object pattern);
  void set_opacity(Painting painting, float opacity);
  void set_font(Object font);
  /// 9.3.6.
  void set_text_mode(int mode);
  /// These two are for use within a saved state. PDF lacks `plus_lighter`.
  void set_blend_mode(BlendMode mode);
  void set_soft_mask(Object luminosity_group);

  void draw(Object x_object);
  void draw_group(Object group, float opacity);
  /// Over all that the clip leaves.
  void draw_shading(Object shading);

  /// Like "/Resources<<...>>".
  std::string resources() const;
  /// As a stream whose dictionary has `entries`.
  Object store(std::string_view entries) const;
  /// As an isolated transparency group (11.6.6), which is cut to `bounds`.
  Object store_as_group(const Box& bounds) const;
  Object store_as_form(const Box& bounds) const;
  /// As the cell of a tiling pattern (8.7.3), from the origin to `size`.
  Object store_as_pattern(Size size, const Matrix& base_from_cell) const;

 private:
  enum class Resource : std::uint8_t { graphics_state, pattern, shading, x_object, font };

  /// The name by which operators may now refer to `object`.
  std::string name_of(Resource kind, Object object);
  void set_graphics_state(std::string_view entries);

  ObjectWriter& objects_;
  std::map<Resource, std::set<Object>> resources_;
};

}  // namespace panto::pdf
