#pragma once

#include "layout/resources/gradient.hpp"
#include "layout/resources/images.hpp"

namespace panto::layout {

/// What it takes to follow a reference to a paint server, an effect or an image.
struct Resources {
  Budget& budget;
  ReferenceStack& references;
  SubtreeLayout& subtrees;
  ImageCache images;
  GradientCache gradients;
};

}  // namespace panto::layout
