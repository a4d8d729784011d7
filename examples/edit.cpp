// Turns a gauge's needle, says where it then lies, and draws the result.
//
//   edit gauge.svg turned.png
#include <cstdio>
#include <optional>

#include <panto/panto.hpp>

namespace {

void print(const panto::Diagnostic& problem) {
  std::fprintf(stderr, "%s:%d: %s\n", problem.file.c_str(), problem.line, problem.message.c_str());
}

bool succeeded(const panto::Result<>& result) {
  for (const panto::Diagnostic& warning : result.warnings()) {
    print(warning);
  }
  if (!result) {
    print(result.error());
  }
  return static_cast<bool>(result);
}

bool turn_needle(panto::Document& gauge, const char* output) {
  const std::optional<panto::Element> needle = gauge.find("needle");
  if (!needle) {
    std::fputs("the document has no #needle\n", stderr);
    return false;
  }
  const panto::Transform quarter_turn = panto::Transform::rotate(90, {100, 100});
  if (!succeeded(gauge.transform_attribute(*needle).insert(0, quarter_turn)) ||
      !succeeded(gauge.set_style(*needle, "fill", "crimson"))) {
    return false;
  }

  const panto::RenderOptions picture{.width = 400, .background = {1, 1, 1, 1}};
  const panto::Result<panto::Geometry> geometry = gauge.measure(*needle, picture);
  if (!succeeded(geometry)) {
    return false;
  }
  const panto::Rect bounds = geometry->bounds.value_or(panto::Rect{});
  std::printf("needle: %gx%g at %g,%g\n", bounds.width, bounds.height, bounds.x, bounds.y);
  return succeeded(gauge.write_png(output, picture));
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 3) {
    std::fputs("usage: edit IN.svg OUT.png\n", stderr);
    return 2;
  }
  panto::Result<panto::Document> gauge = panto::Document::load(argv[1]);
  return succeeded(gauge) && turn_needle(*gauge, argv[2]) ? 0 : 1;
}
