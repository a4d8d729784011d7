// Documents to pixels and to files.
#include "exports.hpp"
#include "handle.hpp"
#include "options.hpp"

namespace panto::node {
namespace {

/// Without a path, the bytes are the reply.
using Destination = std::optional<std::filesystem::path>;

struct Page {
  SharedDocument document;
  RenderOptions options;
};

Page read_page(const Napi::Value& object) {
  return {from_handle<SharedDocument>(member(object, "document")),
          read_render_options(member(object, "options"))};
}

Reply write_to(const Destination& path, Call& call,
               const std::function<Result<>(const Output&)>& write) {
  if (path) {
    return call.reply(write(*path));
  }
  Bytes bytes;
  call.adopt(write(sink_into(bytes)));
  return call.reply_with_buffer(std::move(bytes));
}

Work render(Arguments arguments) {
  return [page = read_page(arguments[0])](Call& call) {
    return call.reply(page.document->render(call.with_control(page.options)));
  };
}

/// JavaScript sees to it that the memory stays where it is until the call is done.
Work render_into(Arguments arguments) {
  PixelBuffer buffer{.bytes = bytes_of(member(arguments[1], "data"))};
  read_member(arguments[1], "width", buffer.width);
  read_member(arguments[1], "height", buffer.height);
  read_member(arguments[1], "format", buffer.format);
  buffer.stride = read_as<std::optional<int>>(member(arguments[1], "stride")).value_or(0);
  return [page = read_page(arguments[0]), buffer](Call& call) {
    return call.reply(page.document->render_into(buffer, call.with_control(page.options)));
  };
}

Encoding read_encoding(const Napi::Value& object) {
  Encoding encoding;
  read_member(object, "format", encoding.format);
  read_member(object, "quality", encoding.quality);
  if (const auto dpi = read_as<std::optional<Point>>(member(object, "dpi"))) {
    encoding.dpi = Size{dpi->x, dpi->y};
  }
  return encoding;
}

Work write_image(Arguments arguments) {
  return [path = read_as<Destination>(arguments[0]), page = read_page(arguments[1]),
          encoding = read_encoding(arguments[2])](Call& call) {
    return write_to(path, call, [&](const Output& output) {
      return page.document->write_image(output, encoding, call.with_control(page.options));
    });
  };
}

Work write_film(Arguments arguments) {
  Frames frames;
  read_member(arguments[3], "start", frames.start);
  read_member(arguments[3], "count", frames.count);
  read_member(arguments[3], "perSecond", frames.per_second);
  read_member(arguments[3], "plays", frames.plays);
  return [path = read_as<Destination>(arguments[0]), page = read_page(arguments[1]),
          encoding = read_encoding(arguments[2]), frames](Call& call) mutable {
    frames.progress = call.progress();
    return write_to(path, call, [&](const Output& output) {
      return page.document->write_film(output, frames, encoding, call.with_control(page.options));
    });
  };
}

Work write_pages(Arguments arguments) {
  PageOptions options;
  read_member(arguments[2], "format", options.format);
  read_member(arguments[2], "creationTime", options.creation_time);
  read_member(arguments[2], "svgText", options.svg_text);
  bool keeps_image_data = true;
  read_member(arguments[2], "keepImageData", keeps_image_data);
  options.image_data = keeps_image_data ? ImageData::keep : ImageData::decode;
  return [path = read_as<Destination>(arguments[0]), pages = read_each(arguments[1], read_page),
          options](Call& call) {
    return write_to(path, call, [&](const Output& output) {
      PageWriter writer = call.adopt_value(PageWriter::open(output, options));
      for (const Page& page : pages) {
        call.adopt(writer.add_page(*page.document, call.with_control(page.options)));
      }
      return writer.finish();
    });
  };
}

}  // namespace

Exports rendering_exports() {
  return {.operations = {{"render", render},
                         {"renderInto", render_into},
                         {"writeImage", write_image},
                         {"writeFilm", write_film},
                         {"writePages", write_pages}}};
}

}  // namespace panto::node
