#include "codec/film_writer.hpp"

#include <algorithm>
#include <random>
#include <string>
#include <vector>

#include "codec/palette.hpp"
#include "codec/spool.hpp"
#include "codec/testing.hpp"

namespace panto::codec {
namespace {

/// Each frame differs from the one before.
std::string film_of(const std::vector<Bitmap>& frames, const Encoding& encoding,
                    Compression compression = Compression::standard, double seconds = 0.1) {
  const PixelBox whole{0, 0, frames[0].width(), frames[0].height()};
  std::vector<FrameChange> changes{{{}, frames[0].view(), whole}};
  for (std::size_t index = 1; index < frames.size(); ++index) {
    const ConstBitmapView before = frames[index - 1].view();
    const ConstBitmapView now = frames[index].view();
    changes.push_back({before, now, changed_box(before, now, whole)});
  }
  std::string file;
  const auto writer =
      make_film_writer({{whole.right, whole.bottom, AlphaHint::unknown, compression, encoding}},
                       [&file](std::string_view bytes) { file += bytes; });
  for (const FrameChange& change : changes) {
    writer->survey(change);
  }
  writer->end_survey();
  for (int index = 0; index < std::ssize(changes); ++index) {
    writer->write(writer->encode(changes[index], Task()), {index * seconds, (index + 1) * seconds});
  }
  writer->finish();
  return file;
}

PixelBox random_box(std::mt19937& random, int width, int height) {
  const auto left = static_cast<int>(random() % width);
  const auto top = static_cast<int>(random() % height);
  return {left, top, left + 1 + static_cast<int>(random() % (width - left)),
          top + 1 + static_cast<int>(random() % (height - top))};
}

/// Noise, and then frames that each redraw two boxes of it.
std::vector<Bitmap> random_frames(unsigned seed, int color_count,
                                  const std::vector<unsigned>& alphas) {
  std::mt19937 random(seed);
  Palette colors(color_count);
  for (Pixel& color : colors) {
    color = alphas[random() % alphas.size()] << 24 | (random() & 0xffffff);
  }
  premultiply(colors);
  Bitmap picture(41, 30);
  for (int y = 0; y < picture.height(); ++y) {
    std::ranges::generate(picture.row(y), [&] { return colors[random() % colors.size()]; });
  }
  std::vector<Bitmap> frames;
  while (frames.size() < 8) {
    if (frames.empty() || !same_pixels(frames.back().view(), picture.view())) {
      frames.push_back(Bitmap::copy_of(picture.view()));
    }
    for (int box = 0; box < 2; ++box) {
      fill_box(picture, random_box(random, 41, 30), colors[random() % colors.size()]);
    }
  }
  return frames;
}

void check_plays_as(const std::string& file, const std::vector<Bitmap>& frames) {
  const PlayedFilm film = play(file);
  REQUIRE(film.frames.size() == frames.size());
  for (std::size_t index = 0; index < frames.size(); ++index) {
    CAPTURE(index);
    CHECK(same_pixels(film.frames[index].picture.view(), frames[index].view()));
  }
}

/// 225 colours that lie close together, in the corner of the colour cube that `corner` numbers.
void draw_swatches(BitmapView area, unsigned corner) {
  for (int y = 0; y < area.height; ++y) {
    for (int x = 0; x < area.width; ++x) {
      area.row(y)[x] = pack_pixel((corner & 1) * 128 + x % 15 * 8,
                                  (corner >> 1 & 1) * 128 + y % 15 * 8, (corner >> 2) * 255, 0xff);
    }
  }
}

}  // namespace

TEST_CASE("a PNG or WebP film plays its frames exactly") {
  const ImageFormat format = GENERATE(ImageFormat::png, ImageFormat::webp);
  const Compression compression =
      GENERATE(Compression::fast, Compression::standard, Compression::best);
  const int colors = GENERATE(2, 200, 2000);
  const auto alphas = GENERATE(std::vector{255U}, std::vector{0U, 1U, 130U, 255U, 255U, 255U});
  const unsigned seed = GENERATE(1, 2);
  CAPTURE(format, compression, colors, alphas, seed);
  const std::vector<Bitmap> frames = random_frames(seed, colors, alphas);
  check_plays_as(film_of(frames, {format}, compression), frames);
}

TEST_CASE("a GIF film of few colours plays exactly, with pixels that become clear too") {
  const auto alphas = GENERATE(std::vector{255U}, std::vector{0U, 255U});
  const std::vector<Bitmap> frames = random_frames(GENERATE(range(1, 6)), GENERATE(8, 255), alphas);
  check_plays_as(film_of(frames, {ImageFormat::gif}), frames);
}

TEST_CASE("an animated PNG has a palette if all its frames together fit one") {
  const int colors = GENERATE(256, 257);
  std::vector<Bitmap> frames;
  for (int index = 0; index < colors; ++index) {
    frames.emplace_back(1, 1).row(0)[0] = pack_pixel(index % 256, index / 256, 0, 0xff);
  }
  const std::string file = film_of(frames, {});
  CHECK(number_at(chunks_of(file)[0].data, 9, 1) == (colors == 256 ? 3 : 6));
  check_plays_as(file, frames);
}

TEST_CASE("a GIF frame that the film's palette serves badly has its own, and nothing flickers") {
  std::vector<Bitmap> frames;
  for (unsigned corner = 0; corner < 8; ++corner) {
    const BitmapView picture = frames.emplace_back(90, 30).view();
    draw_swatches(picture, corner);
    draw_swatches(picture.part(30, 0, 30, 30), 0);
  }
  check_plays_as(film_of(frames, {ImageFormat::gif}), frames);
}

TEST_CASE("pixels that have not changed cost next to nothing") {
  const Encoding encoding{GENERATE(ImageFormat::png, ImageFormat::webp, ImageFormat::gif)};
  std::vector<Bitmap> frames = random_frames(1, 2000, {255});
  frames.resize(1);
  const std::size_t first_size = film_of(frames, encoding).size();
  frames.push_back(Bitmap::copy_of(frames[0].view()));
  frames[1].row(0).front() = frames[1].row(29).back() = pack_pixel(0, 0, 0, 0xff);
  CHECK(film_of(frames, encoding).size() < first_size + 150);
}

TEST_CASE("the changed box is the least that holds every change") {
  std::mt19937 random(1);
  const Bitmap before(9, 7);
  for (int trial = 0; trial < 300; ++trial) {
    const PixelBox damage = random_box(random, 9, 7);
    Bitmap now(9, 7);
    PixelBox expected;
    for (int change = 0; change < trial % 4; ++change) {
      const int x = damage.left + static_cast<int>(random() % damage.width());
      const int y = damage.top + static_cast<int>(random() % damage.height());
      now.row(y)[x] = 1;
      expected = united(expected, {x, y, x + 1, y + 1});
    }
    CHECK(changed_box(before.view(), now.view(), damage) == expected);
  }
}

TEST_CASE("an animated PNG's delay is the nearest fraction") {
  const auto [seconds, top, bottom] = GENERATE(table<double, int, int>({
      {1.0 / 30, 1, 30},
      {1 / 29.97, 100, 2997},
      {1001.0 / 30000, 1001, 30000},
      {2.5, 5, 2},
      {0, 0, 1},
      {1e-9, 0, 1},
      {1e38, 65535, 1},
  }));
  const std::vector<Chunk> chunks =
      chunks_of(film_of(random_frames(1, 2, {255}), {}, Compression::fast, seconds));
  const Chunk& control = *std::ranges::find(chunks, "fcTL", &Chunk::type);
  CHECK(number_at(control.data, 20, 2) == top);
  CHECK(number_at(control.data, 22, 2) == bottom);
}

TEST_CASE("a census of more colours than it can hold does not depend on their order") {
  std::mt19937 random(1);
  std::vector<Palette> rows(100, Palette(1000));
  for (Palette& row : rows) {
    std::ranges::generate(row, [&random] { return random() | 0xff000000; });
  }
  const Pixel flat = pack_pixel(1, 2, 3, 0xff);
  rows.emplace_back(1000, flat);
  ColorCensus forward;
  ColorCensus most;
  ColorCensus rest;
  for (std::size_t index = 0; index < rows.size(); ++index) {
    forward.add(rows[index]);
    (index < 10 ? rest : most).add(rows[rows.size() - 1 - index]);
  }
  rest.add(most);
  CHECK(forward.counts().size() < 40'000);
  const Palette palette = choose_palette(forward.counts(), largest_palette);
  CHECK(palette.size() == largest_palette);
  CHECK(choose_palette(rest.counts(), largest_palette) == palette);
  CHECK(std::ranges::count(palette, flat) == 1);
}

TEST_CASE("a spool gives back what it was given, in memory or not") {
  Spool spool(GENERATE(0, 6, 7, 1'000'000));
  std::string given;
  for (const std::string& piece : {std::string("first"), {"2"}, std::string(300'000, 'x'), {"z"}}) {
    spool.write(piece);
    given += piece;
  }
  std::string replayed;
  spool.replay([&replayed](std::string_view bytes) { replayed += bytes; });
  CHECK(spool.size() == given.size());
  CHECK((replayed == given));
}

}  // namespace panto::codec
