// A content stream and its resources (7.8): a page, a group or a pattern's cell being drawn.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <map>
#include <set>
#include <string>
#include <string_view>

#include "base/compositing.hpp"
#include "base/task.hpp"
#include "geometry/path.hpp"
#include "geometry/pen.hpp"
#include "panto/color.hpp"
#include "pdf/objects.hpp"

namespace panto::pdf {

/// Fills and strokes each have a colour and an opacity of their own.
enum class Painting : std::uint8_t { fill, stroke };

/// A setting is written only if it changes something. What is written counts against
/// Limit::layer_bytes while this lives.
class Content {
 public:
  /// Coordinates are rounded to `decimals` places.
  Content(ObjectWriter& objects, int decimals, Task& task);
  Content(const Content&) = delete;
  Content& operator=(const Content&) = delete;
  ~Content();

  int decimals() const { return decimals_; }

  /// One or more operators with their operands.
  void write(std::string_view operators);
  /// Puts the graphics state back after `draw`.
  void with_saved_state(const std::function<void()>& draw);

  void add_path(const Path& path, const Matrix& user_from_path);
  void transform(const Matrix& old_from_new);

  /// Without its alpha.
  void set_color(Painting painting, const Color& color);
  void set_pattern(Painting painting, Object pattern);
  void set_opacity(Painting painting, float opacity);
  /// With every length multiplied by `scale`. Its join is not `miter_clip`.
  void set_pen(const Pen& pen, double scale);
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

  /// The operators that made each setting. A form inherits its state, so at first only the
  /// opacities are known, which a group resets.
  struct State {
    std::array<std::string, 2> color;
    std::array<float, 2> opacity{1, 1};
    std::string line_width;
    std::string line_cap;
    std::string line_join;
    std::string miter_limit;
    std::string dashes;
    std::string font;
    std::string text_mode;
  };

  /// The name by which operators may now refer to `object`.
  std::string name_of(Resource kind, Object object);
  void set(std::string& setting, std::string operators);
  void set_graphics_state(std::string_view entries);
  void add_point(Point point);
  void charge();

  ObjectWriter& objects_;
  int decimals_;
  Task& task_;
  std::string bytes_;
  std::size_t charged_ = 0;
  State state_;
  std::map<Resource, std::set<Object>> resources_;
};

}  // namespace panto::pdf
