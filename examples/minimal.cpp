#include <panto/panto.hpp>

int main() {
  const auto document = panto::Document::load("gauge.svg");
  return document && document->write_png("gauge.png", {.width = 512}) ? 0 : 1;
}
