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

  bool operator==(const SizeRequest&) const = default;
};

/// On paper the resolution turns pixels into inches; on a screen it turns inches into pixels.
enum class OutputMedium { screen, paper };

/// In the document's pixels.
double measure_padding(const SizeRequest& request, Length padding);

/// Widens a crop to whole pixels of the output, so that a zoom keeps sharp edges sharp. One that is
/// to fit a width or a height stays as it is.
Rect align_crop(const SizeRequest& request, const Rect& crop);

/// Sets the size, matrix and canvas for a document of this natural size, which has an area.
void apply_size(const SizeRequest& request, Size natural, OutputMedium medium,
                RenderOptions& options);

}  // namespace panto::cli
