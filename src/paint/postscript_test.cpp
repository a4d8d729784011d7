#include <algorithm>
#include <sstream>
#include <string>

#include "paint/page_file.hpp"
#include "paint/testing.hpp"
#include "testing/catch.hpp"

namespace panto::paint::testing {
namespace {

/// A CSS pixel is three of the device's.
std::string postscript_of(const scene::NodePtr& root, Task& task, Size size = {80, 80}) {
  std::string bytes;
  PageFile file({PageFormat::eps, 0}, [&](std::string_view more) { bytes += more; });
  file.add_page({.root = root}, {}, size, task);
  file.finish(task);
  return bytes;
}

std::string postscript_of(const scene::NodePtr& root) {
  Task task;
  return postscript_of(root, task);
}

int occurrences(const std::string& text, std::string_view part) {
  int count = 0;
  for (auto at = text.find(part); at != std::string::npos; at = text.find(part, at + 1)) {
    ++count;
  }
  return count;
}

constexpr Color half_red{1, 0, 0, 0.5F};

TEST_CASE("in PostScript, what is translucent on bare paper stays a shape") {
  const std::string file =
      postscript_of(group({filled(Box{0, 0, 8, 8}, blue), filled(Box{20, 20, 40, 40}, half_red)}));
  CHECK(occurrences(file, "1 .5 .5 rg\n60 60 m") == 1);
  CHECK(occurrences(file, ">>image") == 0);
  CHECK(occurrences(file, "%%LanguageLevel: 2\n") == 1);
  CHECK(occurrences(file, "%%BoundingBox: 0 30 30 60\n") == 1);
}

TEST_CASE("PostScript flattens only the box of what is translucent over something") {
  const scene::NodePtr ground = filled(Box{0, 0, 80, 80}, blue);
  const scene::NodePtr hidden = filled(Box{24, 24, 28, 28}, white);
  const std::string file =
      postscript_of(group({ground, filled(Box{20, 20, 40, 32}, half_red), hidden}));
  CHECK(occurrences(file, "0 0 1 rg") == 1);
  CHECK(occurrences(file, "\n1 g\n") == 0);
  CHECK(occurrences(file, ">>image") == 1);
  CHECK(occurrences(file, "1 0 0 1 60 60 cm") == 1);
  CHECK(occurrences(file, "/Width 60/Height 36/") == 1);
  CHECK(occurrences(file, "%%LanguageLevel: 3\n") == 1);
}

TEST_CASE("PostScript flattens masks, blends, faded groups and translucent tiles") {
  const Box box{8, 8, 40, 40};
  const scene::NodePtr square = filled(box, red);
  const scene::NodePtr root = GENERATE_COPY(
      with(square, {.masks = {{square, box}}}), with(square, {.blend = BlendMode::multiply}),
      with(group({square, square}), {.opacity = 0.5F}),
      filled(box, pattern({8, 8}, filled(Box{0, 0, 4, 4}, half_red))));
  const std::string file = postscript_of(root);
  CHECK(occurrences(file, ">>image") == 1);
  CHECK(occurrences(file, " rg\n") == 0);
}

TEST_CASE("in PostScript, opaque gradients and tiles stay vectors, in short lines") {
  const Box box{8, 8, 40, 40};
  const std::string file = postscript_of(
      group({filled(box, gradient(scene::LinearGeometry{{8, 0}, {8.25, 0}}, scene::Spread::repeat)),
             filled(box, pattern({8, 8}, filled(Box{0, 0, 4, 4}, red)))}));
  CHECK(occurrences(file, "makepattern") == 2);
  CHECK(occurrences(file, ">>image") == 0);
  std::istringstream lines(file);
  std::size_t longest = 0;
  for (std::string line; std::getline(lines, line);) {
    longest = std::max(longest, line.size());
  }
  CHECK(longest <= 255);
}

TEST_CASE("PostScript holds an image once, however often it is drawn") {
  const scene::NodePtr picture = image(checkerboard(4, 4), scaling(2, 2), scene::Sampling::nearest);
  const std::string file = postscript_of(group({picture, group({picture}, translation(20, 0))}));
  CHECK(occurrences(file, ">>image") == 2);
  CHECK(occurrences(file, "/ReusableStreamDecode") == 1);
}

TEST_CASE("flattening holds no layer of the page's size, and is the same on any threads") {
  const scene::NodePtr wash = filled(Box{0, 0, 400, 400}, half_red);
  TaskOptions options;
  options.limits.set(Limit::layer_bytes, 1200 * 1200);
  Task alone(options);
  const std::string file = postscript_of(group({wash, wash}), alone, {400, 400});
  CHECK(occurrences(file, "/Width 1200/Height 1200/") == 1);
  options.threads = 3;
  Task together(options);
  CHECK(postscript_of(group({wash, wash}), together, {400, 400}) == file);
}

}  // namespace
}  // namespace panto::paint::testing
