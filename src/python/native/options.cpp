// The structures that calls take. `_options.py` checks the values and fills them in.
#include <cstdint>
#include <stop_token>

#include "bindings.hpp"
#include "callback.hpp"
#include "runner.hpp"

namespace panto::python {
namespace {

void bind_enumerations(nb::module_& module) {
  nb::enum_<ColorScheme>(module, "ColorScheme")
      .value("light", ColorScheme::light)
      .value("dark", ColorScheme::dark);
  nb::enum_<Compression>(module, "Compression")
      .value("fast", Compression::fast)
      .value("standard", Compression::standard)
      .value("best", Compression::best);
  nb::enum_<Limit>(module, "Limit")
      .value("input_bytes", Limit::input_bytes)
      .value("entity_bytes", Limit::entity_bytes)
      .value("elements", Limit::elements)
      .value("attributes", Limit::attributes)
      .value("css_tokens", Limit::css_tokens)
      .value("nesting", Limit::nesting)
      .value("instances", Limit::instances)
      .value("variable_tokens", Limit::variable_tokens)
      .value("selector_work", Limit::selector_work)
      .value("outside_files", Limit::outside_files)
      .value("output_pixels", Limit::output_pixels)
      .value("image_pixels", Limit::image_pixels)
      .value("layer_bytes", Limit::layer_bytes)
      .value("dashes", Limit::dashes)
      .value("filter_work", Limit::filter_work)
      .value("animation_intervals", Limit::animation_intervals)
      .value("glyphs", Limit::glyphs)
      .value("font_bytes", Limit::font_bytes)
      .value("memory_bytes", Limit::memory_bytes)
      .value("paint_work", Limit::paint_work);
}

void bind_control(nb::module_& module) {
  nb::class_<std::stop_source>(module, "Stop")
      .def(nb::init())
      .def("request", [](std::stop_source& stop) { stop.request_stop(); })
      .def("is_requested", [](const std::stop_source& stop) { return stop.stop_requested(); });
  nb::class_<Control>(module, "Control")
      .def(nb::init())
      .def_rw("threads", &Control::threads)
      .def_rw("strict", &Control::strict)
      .def("set_timeout",
           [](Control& control, double seconds) { control.deadline = deadline_after(seconds); })
      .def("set_stop",
           [](Control& control, const std::stop_source& stop) { control.stop = stop.get_token(); });
}

ResourceLoader loader_calling(nb::object function) {
  return [callback = Callback(std::move(function))](std::string_view url) {
    return callback.with_gil([url](const nb::object& load) {
      const nb::object found = load(lenient_str(url));
      return found.is_none() ? std::nullopt
                             : std::optional<std::string>(view_of(nb::cast<nb::bytes>(found)));
    });
  };
}

nb::tuple load_fonts(bool system_fonts, std::vector<std::filesystem::path> paths,
                     const GenericFamilies& families) {
  const FontOptions options{.system_fonts = system_fonts, .paths = std::move(paths)};
  return outcome_of(released([&] { return Fonts::load(options, families); }));
}

void bind_load_options(nb::module_& module) {
  nb::class_<Limits>(module, "Limits")
      .def(nb::init())
      .def_static("none", &Limits::none)
      .def("get", &Limits::get)
      .def("set", &Limits::set);
  nb::class_<GenericFamilies>(module, "GenericFamilies")
      .def(nb::init<std::string, std::string, std::string, std::string, std::string>());
  nb::class_<Fonts>(module, "Fonts").def_static("load", load_fonts);
  nb::class_<LoadOptions>(module, "LoadOptions")
      .def(nb::init())
      .def_rw("resource_roots", &LoadOptions::resource_roots)
      .def_rw("fonts", &LoadOptions::fonts)
      .def_rw("user_style_sheet", &LoadOptions::user_style_sheet)
      .def_rw("languages", &LoadOptions::languages)
      .def_rw("color_scheme", &LoadOptions::color_scheme)
      .def_rw("dpi_x", &LoadOptions::dpi_x)
      .def_rw("dpi_y", &LoadOptions::dpi_y)
      .def_rw("limits", &LoadOptions::limits)
      .def_rw("control", &LoadOptions::control)
      .def("set_name",
           [](LoadOptions& options, const nb::bytes& name) { options.name = view_of(name); })
      .def("set_resource_loader", [](LoadOptions& options, nb::object function) {
        options.resource_loader = loader_calling(std::move(function));
      });
}

void bind_render_options(nb::module_& module) {
  nb::class_<Time>(module, "Time")
      .def_static("settled", &Time::settled)
      .def_static("none", &Time::none)
      .def_static("poster", &Time::poster)
      .def_static("at", &Time::at);
  nb::class_<Crop>(module, "Crop")
      .def_static("none", &Crop::none)
      .def_static("painted", &Crop::painted)
      .def_static("to", &Crop::to);
  nb::class_<RenderOptions>(module, "RenderOptions")
      .def(nb::init())
      .def_rw("width", &RenderOptions::width)
      .def_rw("height", &RenderOptions::height)
      .def_rw("matrix", &RenderOptions::matrix)
      .def_rw("canvas", &RenderOptions::canvas)
      .def_rw("viewport", &RenderOptions::viewport)
      .def_rw("time", &RenderOptions::time)
      .def_rw("element", &RenderOptions::element)
      .def_rw("crop", &RenderOptions::crop)
      .def_rw("padding", &RenderOptions::padding)
      .def_rw("background", &RenderOptions::background)
      .def_rw("compression", &RenderOptions::compression)
      .def_rw("control", &RenderOptions::control);
  nb::class_<Frames>(module, "Frames")
      .def(nb::init())
      .def_rw("start", &Frames::start)
      .def_rw("count", &Frames::count)
      .def_rw("per_second", &Frames::per_second)
      .def_rw("plays", &Frames::plays)
      .def("set_progress", [](Frames& frames, nb::object function) {
        frames.progress = [callback = Callback(std::move(function))](int done) {
          callback.with_gil([done](const nb::object& tell) { tell(done); });
        };
      });
  module.def("parse_color", [](std::string_view text) { return outcome_of(parse_color(text)); });
}

}  // namespace

void bind_options(nb::module_& module) {
  bind_enumerations(module);
  bind_control(module);
  bind_load_options(module);
  bind_render_options(module);
}

}  // namespace panto::python
