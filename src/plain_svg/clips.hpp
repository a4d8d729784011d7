#pragma once

#include <map>
#include <span>
#include <string>
#include <utility>

#include "plain_svg/graphic.hpp"

namespace panto::plain_svg {

class ClipWriter {
 public:
  explicit ClipWriter(const Context& context) : context_(context) {}

  /// Clips that cut nothing that shows are left out. `space.box` holds all of `graphic`. With
  /// `lets_blending_through`, the clips must not make it a group of its own.
  void apply(std::span<const scene::Clip> clips, bool lets_blending_through, const Space& space,
             Graphic& graphic);

 private:
  void apply_one(const scene::Clip& clip, const Matrix& user_from_clip, const Space& space,
                 Graphic& graphic);
  Tag clip_path_tag(std::span<const scene::ClipShape> shapes, const Space& space);
  Tag geometry_of(const Path& path, const Precision& precision);
  std::string url_of_cuts(const scene::ClipShape& shape, const Space& space);

  const Context& context_;
  /// References to what is shared, by its address and the precision's step.
  std::map<std::pair<const void*, double>, std::string> written_;
};

}  // namespace panto::plain_svg
