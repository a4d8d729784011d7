// The operators for paths and the graphics state (8.4 and 8.5), which our PostScript defines too.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

#include "base/task.hpp"
#include "geometry/path.hpp"
#include "geometry/pen.hpp"
#include "panto/color.hpp"

namespace panto::pdf {

/// Fills and strokes each have a colour and an opacity of their own.
enum class Painting : std::uint8_t { fill, stroke };

/// The parts of the graphics state that are written only when they change.
enum class Setting : std::uint8_t {
  fill_color,
  stroke_color,
  fill_opacity,
  stroke_opacity,
  line_width,
  line_cap,
  line_join,
  miter_limit,
  dashes,
  font,
  text_mode,
};

/// From 0 to 1.
std::string fraction(float value);

/// What is written counts against Limit::layer_bytes while this lives.
class Operators {
 public:
  /// Coordinates are rounded to `decimals` places.
  Operators(int decimals, Task& task) : decimals_(decimals), task_(task) {}
  Operators(const Operators&) = delete;
  Operators& operator=(const Operators&) = delete;
  ~Operators();

  int decimals() const { return decimals_; }
  Task& task() const { return task_; }
  const std::string& text() const { return text_; }

  /// One or more operators with their operands.
  void write(std::string_view operators);
  /// Writes them unless they are what made the setting last.
  void set(Setting setting, std::string operators);
  /// Puts the graphics state back after `draw`.
  void with_saved_state(const std::function<void()>& draw);

  void add_path(const Path& path, const Matrix& user_from_path);
  void transform(const Matrix& old_from_new);

  /// Without its alpha.
  void set_color(Painting painting, const Color& color);
  /// With every length multiplied by `scale`. Its join is not `miter_clip`.
  void set_pen(const Pen& pen, double scale);

 protected:
  /// Takes note of a setting's value, and says whether it is new. Each is empty at first.
  bool change(Setting setting, std::string value);

 private:
  using State = std::array<std::string, static_cast<std::size_t>(Setting::text_mode) + 1>;

  void add_point(Point point);
  void charge();

  int decimals_;
  Task& task_;
  std::string text_;
  std::size_t charged_ = 0;
  State state_;
};

}  // namespace panto::pdf
