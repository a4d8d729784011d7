// A scene to Cairo's drawing commands, so that shapes stay shapes.
#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string_view>

#include "base/task.hpp"
#include "paint/view.hpp"
#include "scene/node.hpp"

// NOLINTNEXTLINE(bugprone-reserved-identifier): Cairo's own name.
using cairo_t = struct _cairo;

namespace panto::paint {

/// Draws over what `cairo` holds, within its clip. The output is the rectangle from the origin of
/// its user space to `size`. Its state and path are left as they were.
void paint_on_cairo(const scene::Scene& scene, const View& view, Size size, cairo_t* cairo,
                    Task& task);

enum class PageFormat : std::uint8_t { pdf, pdf_1_4, ps, eps, svg };

struct PageOptions {
  PageFormat format = PageFormat::pdf;
  /// Written into PDF and PostScript. Without one, Cairo may write the present time.
  std::optional<std::chrono::sys_seconds> creation_date;
};

/// Writes a file of pages. EPS and SVG take exactly one.
class PageWriter {
 public:
  /// Whatever it throws comes out of the call that was writing.
  using Sink = std::function<void(std::string_view bytes)>;

  PageWriter(const PageOptions& options, Sink sink);
  PageWriter(const PageWriter&) = delete;
  PageWriter& operator=(const PageWriter&) = delete;
  /// Without `finish`, nothing more reaches the sink.
  ~PageWriter();

  /// The output's unit is the point in PDF and PostScript, and the CSS pixel in SVG.
  void add_page(const scene::Scene& scene, const View& view, Size size, Task& task);
  void finish();

 private:
  class File;
  std::unique_ptr<File> file_;
};

}  // namespace panto::paint
