// rsvg-convert's rules for how large a picture comes out, and where it lies on its page.
#pragma once

#include <optional>

#include "panto/panto.hpp"
#include "values.hpp"

namespace panto::cli {

struct SizeRequest {
  std::optional<Length> width;
  std::optional<Length> height;
  bool keep_aspect_ratio = false;
  double zoom_x = 1;
  double zoom_y = 1;
  double dpi_x = 96;
  double dpi_y = 96;
  /// Both or neither.
  std::optional<Length> page_width;
  std::optional<Length> page_height;
  Length left;
  Length top;
};

enum class CanvasUnit { pixel, point };

struct Placement {
  /// Not rounded.
  Size canvas;
  Matrix canvas_from_picture;
};

/// `natural` is in pixels and has an area.
Placement place(Size natural, const SizeRequest& request, CanvasUnit unit);

}  // namespace panto::cli
