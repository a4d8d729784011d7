// A scene to a page's drawing commands, so that shapes stay shapes.
#pragma once

#include <functional>
#include <memory>
#include <string_view>

#include "base/task.hpp"
#include "paint/view.hpp"
#include "panto/pages.hpp"
#include "scene/node.hpp"

// NOLINTNEXTLINE(bugprone-reserved-identifier): Cairo's own name.
using cairo_t = struct _cairo;

namespace panto::paint {

/// Draws over what `cairo` holds, within its clip. The output is the rectangle from the origin of
/// its user space to `size`. Its state and path are left as they were.
void paint_on_cairo(const scene::Scene& scene, const OutputView& view, Size size, cairo_t* cairo,
                    Task& task, ImageData image_data = ImageData::keep);

/// Writes a file of pages. The caller adds at least one, and no more than the format holds.
class PageFile {
 public:
  /// Whatever it throws comes out of the call that was writing.
  using Sink = std::function<void(std::string_view bytes)>;

  PageFile(const PageOptions& options, Sink sink);
  PageFile(const PageFile&) = delete;
  PageFile& operator=(const PageFile&) = delete;
  /// Without `finish`, nothing more reaches the sink.
  ~PageFile();

  /// The output's unit is the CSS pixel, at 96 to the inch.
  void add_page(const scene::Scene& scene, const OutputView& view, Size size, Task& task);
  void finish();

 private:
  class Stream;
  class PdfStream;
  class PostScriptStream;

  std::unique_ptr<Stream> stream_;
};

}  // namespace panto::paint
