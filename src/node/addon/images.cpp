// Pictures that are already pixels: PNG in and out, and comparing.
#include "exports.hpp"
#include "options.hpp"

namespace panto::node {
namespace {

struct Comparison {
  Image one;
  Image other;
  Tolerance tolerance{};
  Backdrop backdrop = Backdrop::none;
};

Comparison read_comparison(Arguments arguments) {
  Comparison comparison{read_as<Image>(arguments[0]), read_as<Image>(arguments[1])};
  read_member(arguments[2], "levels", comparison.tolerance.levels);
  read_member(arguments[2], "forgiveAntialiasing", comparison.tolerance.forgives_antialiasing);
  read_member(arguments[2], "pixels", comparison.tolerance.pixels);
  read_member(arguments[2], "share", comparison.tolerance.share);
  read_member(arguments[2], "backdrop", comparison.backdrop);
  return comparison;
}

template <auto judge>
Work compare_with(Arguments arguments) {
  return [given = read_comparison(arguments)](Call& call) {
    return call.reply(judge(given.one, given.other, given.tolerance, given.backdrop));
  };
}

Work encode_image(Arguments arguments) {
  Compression compression = Compression::standard;
  read_member(arguments[1], "compression", compression);
  return [image = read_as<Image>(arguments[0]), compression](Call& call) {
    Bytes png;
    call.adopt(write_png(sink_into(png), image, compression));
    return call.reply_with_buffer(std::move(png));
  };
}

Work decode_image(Arguments arguments) {
  return [png = read_as<std::string>(arguments[0]), limits = read_limits(arguments[1])](
             Call& call) { return call.reply(decode_png(png, limits)); };
}

}  // namespace

Exports image_exports() {
  return {.operations = {{"encodePng", encode_image},
                         {"decodePng", decode_image},
                         {"compare", compare_with<compare>},
                         {"drawDifference", compare_with<draw_difference>}}};
}

}  // namespace panto::node
