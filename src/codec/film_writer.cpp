#include "codec/film_writer.hpp"

#include <cmath>
#include <limits>
#include <utility>

namespace panto::codec {

FilmTiming film_timing(ImageFormat format) {
  // Browsers show a frame for 100 ms if its delay is 10 ms or less. A GIF's next step is 20 ms.
  switch (format) {
    case ImageFormat::gif:
      return {50, 655};
    case ImageFormat::webp:
      return {90, 16'777};
    default:
      return {std::numeric_limits<double>::infinity(), 65'535};
  }
}

int Interval::ticks(int per_second, int most) const {
  const double length = std::round(until * per_second) - std::round(from * per_second);
  return length < most ? static_cast<int>(length) : most;
}

std::unique_ptr<FilmWriter> make_film_writer(const FilmOptions& options, ByteSink sink) {
  switch (options.image.encoding.format) {
    case ImageFormat::gif:
      return make_gif_film_writer(options, std::move(sink));
    case ImageFormat::webp:
      return make_webp_film_writer(options, std::move(sink));
    default:
      return make_png_film_writer(options, std::move(sink));
  }
}

}  // namespace panto::codec
