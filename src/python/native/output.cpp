// Rendering to pixels and to files.
#include <limits>
#include <memory>

#include <nanobind/ndarray.h>

#include "bindings.hpp"
#include "guarded_document.hpp"
#include "image.hpp"

namespace panto::python {
namespace {

/// A path, or else memory, from which Python takes the bytes once they are whole.
class Destination {
 public:
  Destination() = default;
  explicit Destination(std::filesystem::path path) : path_(std::move(path)) {}

  Output output() const {
    if (path_) {
      return *path_;
    }
    return [bytes = bytes_](std::string_view more) {
      bytes->append(more);
      return true;
    };
  }
  nb::bytes bytes() const { return nb::bytes(bytes_->data(), bytes_->size()); }

 private:
  std::optional<std::filesystem::path> path_;
  std::shared_ptr<std::string> bytes_ = std::make_shared<std::string>();
};

using Canvas = nb::ndarray<std::uint8_t, nb::shape<-1, -1, Pixels::channels>, nb::device::cpu>;

PixelBuffer buffer_in(const Canvas& canvas, PixelFormat format) {
  const std::size_t height = canvas.shape(0);
  const std::size_t width = canvas.shape(1);
  if (std::min(width, height) == 0 || std::max(width, height) > std::numeric_limits<int>::max()) {
    throw nb::value_error("the buffer's width and height must be above 0, and below 2**31");
  }
  // The stride along an axis of one item means nothing.
  const std::int64_t row = static_cast<std::int64_t>(width) * Pixels::channels;
  const std::int64_t stride = height == 1 ? row : canvas.stride(0);
  if (canvas.stride(2) != 1 || (width > 1 && canvas.stride(1) != Pixels::channels) ||
      stride < row) {
    throw nb::value_error("the buffer's rows must run downwards, with no gaps between pixels");
  }
  return {.bytes = {canvas.data(), stride * (height - 1) + row},
          .width = static_cast<int>(width),
          .height = static_cast<int>(height),
          .stride = static_cast<std::size_t>(stride),
          .format = format};
}

nb::tuple render(GuardedDocument& guarded, RenderOptions options) {
  const auto work = [&](const Document& document) { return document.render(options); };
  return outcome_of(guarded.read(options.control, work));
}

nb::tuple render_into(GuardedDocument& guarded, const Canvas& canvas, PixelFormat format,
                      RenderOptions options) {
  const PixelBuffer buffer = buffer_in(canvas, format);
  const auto work = [&](const Document& document) { return document.render_into(buffer, options); };
  return outcome(guarded.read(options.control, work));
}

nb::tuple write_image(GuardedDocument& guarded, const Destination& destination,
                      const Encoding& encoding, RenderOptions options) {
  const auto work = [&](const Document& document) {
    return document.write_image(destination.output(), encoding, options);
  };
  return outcome(guarded.read(options.control, work));
}

nb::tuple write_film(GuardedDocument& guarded, const Destination& destination, const Frames& frames,
                     const Encoding& encoding, RenderOptions options) {
  const auto work = [&](const Document& document) {
    return document.write_film(destination.output(), frames, encoding, options);
  };
  return outcome(guarded.read(options.control, work));
}

nb::tuple write_pixels_png(const Pixels& pixels, const Destination& destination,
                           Compression compression) {
  return outcome(
      released([&] { return write_png(destination.output(), pixels.image, compression); }));
}

/// It can be abandoned at a known moment, and not only when Python collects it.
class Pages {
 public:
  static nb::tuple open(const Destination& destination, const PageOptions& options) {
    const auto work = [&] { return PageWriter::open(destination.output(), options); };
    return outcome_of(released(work), [](PageWriter writer) { return Pages(std::move(writer)); });
  }

  nb::tuple add(GuardedDocument& guarded, RenderOptions options) {
    const auto work = [&](const Document& document) {
      return writer().add_page(document, options);
    };
    return outcome(guarded.read(options.control, work));
  }
  nb::tuple finish() {
    return outcome(released([this] { return writer().finish(); }));
  }
  void close() { writer_.reset(); }

 private:
  explicit Pages(PageWriter writer) : writer_(std::move(writer)) {}

  PageWriter& writer() {
    if (!writer_) {
      throw std::invalid_argument("the file is closed");
    }
    return *writer_;
  }

  std::optional<PageWriter> writer_;
};

}  // namespace

void bind_output(nb::module_& module) {
  nb::enum_<PixelFormat>(module, "PixelFormat")
      .value("rgba", PixelFormat::rgba)
      .value("bgra", PixelFormat::bgra)
      .value("rgba_premultiplied", PixelFormat::rgba_premultiplied)
      .value("bgra_premultiplied", PixelFormat::bgra_premultiplied);
  nb::enum_<ImageFormat>(module, "ImageFormat")
      .value("png", ImageFormat::png)
      .value("jpeg", ImageFormat::jpeg)
      .value("webp", ImageFormat::webp)
      .value("gif", ImageFormat::gif);
  nb::class_<Encoding>(module, "Encoding")
      .def(nb::init())
      .def_rw("format", &Encoding::format)
      .def_rw("quality", &Encoding::quality)
      .def_rw("dpi", &Encoding::dpi);
  nb::enum_<PageFormat>(module, "PageFormat")
      .value("pdf", PageFormat::pdf)
      .value("pdf_1_4", PageFormat::pdf_1_4)
      .value("ps", PageFormat::ps)
      .value("eps", PageFormat::eps)
      .value("svg", PageFormat::svg);
  nb::enum_<SvgText>(module, "SvgText")
      .value("outlines", SvgText::outlines)
      .value("text", SvgText::text);
  nb::enum_<ImageData>(module, "ImageData")
      .value("keep", ImageData::keep)
      .value("decode", ImageData::decode);
  nb::class_<PageOptions>(module, "PageOptions")
      .def(nb::init())
      .def_rw("format", &PageOptions::format)
      .def_rw("creation_time", &PageOptions::creation_time)
      .def_rw("svg_text", &PageOptions::svg_text)
      .def_rw("image_data", &PageOptions::image_data);
  nb::class_<Destination>(module, "Destination")
      .def(nb::init())
      .def(nb::init<std::filesystem::path>())
      .def("contents", &Destination::bytes);
  nb::class_<Pages>(module, "Pages")
      .def_static("open", &Pages::open)
      .def("add", &Pages::add)
      .def("finish", &Pages::finish)
      .def("close", &Pages::close);
  module.def("render", render);
  module.def("render_into", render_into, nb::arg(), nb::arg().noconvert(), nb::arg(), nb::arg());
  module.def("write_image", write_image);
  module.def("write_film", write_film);
  module.def("write_pixels_png", write_pixels_png);
}

}  // namespace panto::python
