// panto-redraw FILE: prints the median milliseconds that pass during a document's first render,
// during moving one element and rendering again, during a first tile, and during a second one.
#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>
#include <exception>
#include <stdexcept>
#include <utility>
#include <vector>

#include "panto/panto.hpp"

namespace {

constexpr int rounds = 9;
constexpr double tile_side = 256;

using Times = std::array<double, 4>;

void require(const panto::Result<>& result) {
  if (!result) {
    throw std::runtime_error(result.error().message);
  }
}

template <class T>
T value_of(panto::Result<T> result) {
  require(result);
  return *std::move(result);
}

template <class Work>
double milliseconds_of(const Work& work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  const std::chrono::duration<double, std::milli> passed = std::chrono::steady_clock::now() - start;
  return passed.count();
}

panto::RenderOptions tile(int column) {
  return {.matrix = {.e = -tile_side * column, .f = -tile_side},
          .canvas = panto::Size{tile_side, tile_side}};
}

/// Each round moves another element.
Times measure(const char* file, int round) {
  panto::Document whole = value_of(panto::Document::load(file));
  const std::vector<panto::Element> leaves = value_of(whole.select(":empty"));
  const panto::Element moved = leaves.at(leaves.size() * (round + 1) / (rounds + 1));
  const panto::Document tiled = value_of(panto::Document::load(file));
  return {milliseconds_of([&] { require(whole.render()); }), milliseconds_of([&] {
            require(whole.set_attribute(moved, "transform", "translate(12, 7)"));
            require(whole.render());
          }),
          milliseconds_of([&] { require(tiled.render(tile(1))); }),
          milliseconds_of([&] { require(tiled.render(tile(2))); })};
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) {
    std::fputs("usage: panto-redraw FILE\n", stderr);
    return 2;
  }
  try {
    std::array<Times, rounds> all{};
    for (int round = 0; round < rounds; ++round) {
      all[round] = measure(argv[1], round);
    }
    for (std::size_t column = 0; column < all.front().size(); ++column) {
      std::ranges::sort(all, {}, [column](const Times& times) { return times[column]; });
      std::printf("%.3f ", all[rounds / 2][column]);
    }
    std::puts("");
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s: %s\n", argv[1], error.what());
    return 1;
  }
}
