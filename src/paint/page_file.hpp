// Scenes to a file of PDF or PostScript.
#pragma once

#include <functional>
#include <memory>
#include <string_view>

#include "base/task.hpp"
#include "paint/view.hpp"
#include "panto/pages.hpp"
#include "scene/node.hpp"

namespace panto::paint {

/// The caller adds at least one page, and no more than the format holds.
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
  void finish(Task& task);

 private:
  class Stream;
  class PdfStream;
  class PostScriptStream;

  std::unique_ptr<Stream> stream_;
};

}  // namespace panto::paint
