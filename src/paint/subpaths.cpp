#include "paint/subpaths.hpp"

#include "geometry/bounds.hpp"
#include "geometry/culling.hpp"
#include "geometry/curve.hpp"

namespace panto::paint {
namespace {

struct SubpathSplitter {
  const Matrix& device_from_path;
  const Box& seen;
  const std::function<void(const Path&)>& receive;
  Path subpath;

  void move(Point to) {
    finish();
    subpath.move_to(to);
  }
  void line(Point /*from*/, Point to) { subpath.line_to(to); }
  void cubic(const Cubic& curve) {
    subpath.cubic_to(curve.first_control, curve.second_control, curve.end);
  }
  void close(Point /*from*/, Point /*to*/) { subpath.close(); }

  void finish() {
    if (overlaps(device_from_path * control_bounds(subpath), seen)) {
      receive(subpath);
    }
    subpath.clear();
  }
};

}  // namespace

void for_each_subpath(const Path& path, const Matrix& device_from_path, const Box& seen,
                      const std::function<void(const Path&)>& receive) {
  SubpathSplitter splitter{device_from_path, seen, receive, {}};
  walk(path, splitter);
  splitter.finish();
}

}  // namespace panto::paint
