// Raster and SVG images, for `image`, `feImage`, `img` and CSS.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>

#include "base/url.hpp"
#include "layout/core/references.hpp"
#include "layout/resources/subtree_layout.hpp"

namespace panto::layout {

struct ImageResource {
  Asset asset;
  /// Of the URL; it may choose a view of an SVG image.
  std::string fragment;
  NaturalDimensions natural;
  // Of an SVG image's root.
  bool has_view_box = false;
  Color background;
};

/// Like `split_url`, but a `data:` URL of SVG may hold a bare "#", as in `fill='#fff'`.
UrlParts split_image_url(std::string_view url);

/// Measures each image once, and lays an SVG image out once for each size.
class ImageCache {
 public:
  ImageCache(Documents& documents, Budget& budget, ReferenceStack& references,
             SubtreeLayout& subtrees)
      : documents_(documents), budget_(budget), references_(references), subtrees_(subtrees) {}

  Budget& budget() const { return budget_; }

  /// Null, with a warning at `where`, for one that cannot be had.
  const ImageResource* load(std::string_view url, Position where);

  /// The image fitted into `box` and cut to it, sampled as the style's `image-rendering` says.
  scene::NodePtr lay_out(const ImageResource& image, const Box& box, const AspectRatio& ratio,
                         const style::ComputedStyle& style);

 private:
  std::optional<ImageResource> measure(const Asset& asset, std::string fragment);
  scene::NodePtr fit_svg(const ImageResource& image, Size size, const Box& box,
                         const AspectRatio& ratio);
  scene::NodePtr svg_node(const ImageResource& image, Size size);
  scene::NodePtr lay_out_svg(const ExternalDocument& svg, std::string_view fragment, Size size);

  Documents& documents_;
  Budget& budget_;
  ReferenceStack& references_;
  SubtreeLayout& subtrees_;
  /// By the source that a URL was written in, and that URL.
  std::map<const Source*, std::map<std::string, std::optional<ImageResource>, std::less<>>> images_;
  /// By image, width and height.
  std::map<std::tuple<const ImageResource*, double, double>, Reusable<scene::NodePtr>> svg_nodes_;
};

}  // namespace panto::layout
