#pragma once

#include <array>
#include <utility>

#include "casters.hpp"

namespace panto::python {

/// An image with the description that the buffer protocol points into.
struct Pixels {
  static constexpr Py_ssize_t channels = 4;

  explicit Pixels(Image taken) : image(std::move(taken)) {}

  Image image;
  std::array<Py_ssize_t, 3> shape{image.height, image.width, channels};
  std::array<Py_ssize_t, 3> strides{image.width * channels, channels, 1};
};

}  // namespace panto::python
