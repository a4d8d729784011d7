#pragma once

#include <cstddef>
#include <filesystem>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "panto/element.hpp"
#include "panto/export.h"
#include "panto/options.hpp"
#include "panto/output.hpp"
#include "panto/result.hpp"
#include "panto/transform.hpp"

namespace panto {

/// In seconds. Both are 0 for a document with no animation.
struct Timing {
  /// When the last finite animation has ended.
  double settled = 0;
  /// What it takes to see everything once: the finite animations, and a round of the endless ones.
  double duration = 0;
  Reserved reserved{};
};

class TransformAttribute;

/// A parsed SVG document. Any number of threads may call its const members at once; an edit needs
/// the document to itself.
class PANTO_API Document {
 public:
  /// The bytes may be gzipped, and in any encoding that XML can declare.
  static Result<Document> load(const std::filesystem::path& path, const LoadOptions& options = {});
  static Result<Document> parse(std::string bytes, const LoadOptions& options = {});

  Document(Document&& other) noexcept;
  Document& operator=(Document&& other) noexcept;
  ~Document();

  /// In CSS pixels: from `width` and `height`, else the `viewBox`, else the extent of the content.
  /// With `options.element`, the size of what that element paints. A crop and padding count, and
  /// are widened to whole pixels unless the options have a width or a height.
  Result<Size> natural_size(const RenderOptions& options = {}) const;
  Result<Timing> timing(const Control& control = {}) const;
  /// In seconds: of the settled time and 64 moments spread over the duration, the first that shows
  /// most, going by the sum of the differences between neighbouring pixels.
  Result<double> poster_time(const RenderOptions& options = {}) const;
  /// The box around the pixels that are not transparent, in CSS pixels of the document at its
  /// natural size. Backgrounds do not count. Fails with `invalid_size` if there are none.
  Result<Rect> painted_area(const RenderOptions& options = {}) const;
  /// The same around all of these frames.
  Result<Rect> painted_area(const Frames& frames, const RenderOptions& options) const;

  Result<Image> render(const RenderOptions& options = {}) const;
  /// Replaces the buffer's pixels. The buffer is the canvas.
  Result<> render_into(const PixelBuffer& buffer, const RenderOptions& options = {}) const;
  /// PNG and JPEG are painted and encoded in bands, so the picture is not in memory as a whole.
  /// A JPEG lies over the background, and that over white.
  Result<> write_image(const Output& output, const Encoding& encoding,
                       const RenderOptions& options = {}) const;
  /// An animated PNG, WebP or GIF. The picture keeps the size that it has at `options.time`.
  Result<> write_film(const Output& output, const Frames& frames, const Encoding& encoding,
                      const RenderOptions& options = {}) const;
  /// These two are the two above with the default encoding.
  Result<> write_png(const Output& output, const RenderOptions& options = {}) const;
  Result<> write_animated_png(const Output& output, const Frames& frames,
                              const RenderOptions& options = {}) const;

  Element root() const;
  std::optional<Element> find(std::string_view id) const;
  /// The elements that match a CSS selector list, in document order.
  Result<std::vector<Element>> select(std::string_view selectors,
                                      const Control& control = {}) const;

  /// Where elements lie in the picture that `options` describe.
  Result<Geometry> measure(Element element, const RenderOptions& options = {}) const;
  Result<std::vector<Geometry>> measure(std::span<const Element> elements,
                                        const RenderOptions& options = {}) const;
  /// The same, and each element's 4x4 matrix.
  Result<std::vector<Geometry3d>> measure_3d(std::span<const Element> elements,
                                             const RenderOptions& options = {}) const;
  /// As CSS serialises it. The property may be a custom one.
  Result<std::string> computed_value(Element element, std::string_view property,
                                     const RenderOptions& options = {}) const;
  /// With an empty `property`, covers each property that is declared for the element or inherited
  /// from a declaration.
  Result<Explanation> explain(Element element, std::string_view property = {},
                              const RenderOptions& options = {}) const;

  Result<> set_attribute(Element element, std::string_view name, std::string_view value);
  Result<> remove_attribute(Element element, std::string_view name);
  /// These edit one declaration of the `style` attribute. The value may end in `!important`.
  Result<> set_style(Element element, std::string_view property, std::string_view value);
  Result<> remove_style(Element element, std::string_view property);
  /// A gradient's `gradientTransform`, a pattern's `patternTransform`, or else `transform`.
  TransformAttribute transform_attribute(Element element);
  /// Edits from now on happen at this time, which is when the CSS transitions that they start
  /// begin. It is 0 at first, and cannot go back.
  Result<> set_edit_time(double seconds);

 private:
  friend struct Access;
  struct State;
  explicit Document(std::unique_ptr<State> state);

  std::unique_ptr<State> state_;
};

/// A live view of a transform attribute: SVG's `SVGAnimatedTransformList`. An edit rewrites the
/// attribute, so the cascade sees it at once.
class PANTO_API TransformAttribute {
 public:
  /// The attribute's own value; empty where it is absent or invalid.
  Result<TransformList> base() const;
  /// The computed `transform` at `options.time`, with style sheets and animation applied.
  Result<TransformList> animated(const RenderOptions& options = {}) const;

  Result<> assign(const TransformList& list);
  /// An index past the end appends.
  Result<> insert(std::size_t index, const Transform& transform);
  Result<> replace(std::size_t index, const Transform& transform);
  Result<> remove(std::size_t index);
  /// Replaces a list that is not empty by its one matrix.
  Result<> consolidate();

 private:
  friend class Document;
  explicit TransformAttribute(Element element) : element_(element) {}

  Element element_;
};

}  // namespace panto
