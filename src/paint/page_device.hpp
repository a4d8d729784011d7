#pragma once

#include "paint/vector_surface.hpp"
#include "paint/view.hpp"

namespace panto::paint {

/// The grid of a page: the space that its surface is told of, and that its pixels lie on.
class PageDevice {
 public:
  /// The output's unit is the point.
  PageDevice(const OutputView& view, Size size);

  /// With the device as its output.
  const OutputView& view() const { return view_; }
  const Box& page() const { return page_; }
  /// To points, with y upwards from the foot of a paper of that height.
  Matrix paper_from_device(double height) const;
  /// How many places coordinates need.
  int decimals() const;

  /// With its backgrounds.
  void draw(const scene::Scene& scene, VectorSurface& surface, Task& task) const;

 private:
  scene::Node whole_page(const scene::Scene& scene) const;

  double density_;
  OutputView view_;
  Box page_;
};

}  // namespace panto::paint
