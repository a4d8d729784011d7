#pragma once

#include <unordered_map>

#include "layout/resources/gradient.hpp"
#include "layout/resources/images.hpp"

namespace panto::layout {

/// The clip that a `clipPath`'s content makes under one matrix.
struct PlacedClip {
  scene::NodePtr content;
  Matrix user_from_content;
  scene::Clip clip;
};

/// What it takes to follow a reference to a paint server, an effect or an image.
struct Resources {
  Budget& budget;
  ReferenceStack& references;
  SubtreeLayout& subtrees;
  ImageCache images;
  GradientCache gradients;
  /// The latest of each `clipPath`, which most elements that refer to it can share.
  std::unordered_map<const dom::Element*, PlacedClip> clips;
};

}  // namespace panto::layout
