// Vector output. Shapes stay vectors; only what the format cannot express becomes pixels.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "panto/document.hpp"
#include "panto/export.h"

namespace panto {

/// `pdf` is version 1.5.
enum class PageFormat { pdf, pdf_1_4, ps, eps, svg };

/// A file in any other format takes exactly one page.
constexpr bool holds_many_pages(PageFormat format) {
  return format != PageFormat::eps && format != PageFormat::svg;
}

/// How `PageFormat::svg` writes text: as shapes, which need no font, or as `<text>`.
enum class SvgText { outlines, text };

/// Whether a file holds an image's own compressed bytes where it can, or always its pixels.
enum class ImageData { keep, decode };

struct PageOptions {
  PageFormat format = PageFormat::pdf;
  /// In seconds since 1970, for output that must be reproducible. The default is now.
  std::optional<std::int64_t> creation_time{};
  SvgText svg_text = SvgText::outlines;
  ImageData image_data = ImageData::keep;
  ReservedLess<1> reserved{};
};

/// A file of pages. One that is destroyed before `finish` is abandoned.
class PANTO_API PageWriter {
 public:
  static Result<PageWriter> open(const Output& output, const PageOptions& options = {});

  PageWriter(PageWriter&& other) noexcept;
  PageWriter& operator=(PageWriter&& other) noexcept;
  ~PageWriter();

  /// The page is the canvas, at 96 pixels to the inch. After a failure the file cannot be finished.
  Result<> add_page(const Document& document, const RenderOptions& options = {});
  Result<> finish();

 private:
  struct State;
  explicit PageWriter(std::unique_ptr<State> state);

  std::unique_ptr<State> state_;
};

}  // namespace panto
