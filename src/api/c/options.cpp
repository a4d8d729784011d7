#include <algorithm>
#include <exception>
#include <limits>

#include "api/c/handles.hpp"
#include "api/image_options.hpp"
#include "base/limits.hpp"
#include "base/strings.hpp"

namespace panto::api {
namespace {

/// Runs `change(options, call)`.
template <class Change>
panto_code change_options(panto_options* options, Change change) {
  return run_for_c(nullptr, [&](Call& call) { change(required(options), call); });
}

std::optional<double> unless_zero(double length) {
  return length != 0 ? std::optional(length) : std::nullopt;
}

std::optional<Size> unless_zero(Size size) {
  return size != Size{} ? std::optional(size) : std::nullopt;
}

/// What a loader in C has given so far. No exception may pass through its frames.
struct LoadedResource {
  static bool append(void* context, const uint8_t* more, size_t size) {
    auto& resource = *static_cast<LoadedResource*>(context);
    try {
      resource.bytes.append(size > 0 ? reinterpret_cast<const char*>(&required(more)) : "", size);
    } catch (...) {
      resource.error = std::current_exception();
    }
    return !resource.error;
  }

  std::string bytes;
  std::exception_ptr error;
};

ResourceLoader loader_of(panto_resource_loader loader, void* context) {
  if (loader == nullptr) {
    return {};
  }
  return [loader, context](std::string_view url) -> std::optional<std::string> {
    LoadedResource resource;
    const bool is_found =
        loader(context, std::string(url).c_str(), LoadedResource::append, &resource);
    if (resource.error) {
      std::rethrow_exception(resource.error);
    }
    return is_found ? std::optional(std::move(resource.bytes)) : std::nullopt;
  };
}

Limit limit_named(std::string_view name) {
  const auto rows = limit_table();
  const auto found = std::ranges::find(rows, name, &LimitRow::name);
  if (found == rows.end()) {
    reject_argument("there is no such limit");
  }
  return found->limit;
}

/// A program that was written against 1.0.0 chose its value without the later limits in mind.
void set_all_limits(Limits& limits, std::uint64_t value) {
  for (const LimitRow& row : limit_table()) {
    const bool is_later = row.limit > Limit::font_bytes;
    limits.set(row.limit, is_later ? std::max(value, row.default_value) : value);
  }
}

}  // namespace

Control control_of(const panto_options* options) {
  if (options == nullptr) {
    return {};
  }
  Control control{
      .threads = options->threads, .stop = options->stop.get_token(), .strict = options->is_strict};
  if (options->timeout > 0) {
    control.deadline = deadline_after(options->timeout);
  }
  return control;
}

LoadOptions load_options_of(const panto_options* options) {
  LoadOptions load = options != nullptr ? options->load : LoadOptions{};
  load.control = control_of(options);
  return load;
}

RenderOptions render_options_of(const panto_options* options, const Document& document) {
  if (options == nullptr) {
    return {};
  }
  RenderOptions render = options->render;
  render.control = control_of(options);
  if (options->element_id) {
    render.element = document.find(*options->element_id);
    if (!render.element) {
      throw Failure(Code::broken_reference, {},
                    concat("no element has the id ", quote(*options->element_id)));
    }
  }
  return render;
}

}  // namespace panto::api

using panto::api::Call;
using panto::api::change_options;
using panto::api::required_text;

panto_options* panto_options_new() {
  return panto::api::make_for_c<panto_options>(nullptr, [](Call&) { return panto_options(); });
}

void panto_options_free(panto_options* options) {
  delete options;
}

panto_code panto_options_add_resource_root(panto_options* options, const char* folder) {
  return change_options(options, [folder](panto_options& changed, Call&) {
    changed.load.resource_roots.emplace_back(required_text(folder));
  });
}

panto_code panto_options_add_language(panto_options* options, const char* tag) {
  return change_options(options, [tag](panto_options& changed, Call&) {
    changed.load.languages.emplace_back(required_text(tag));
  });
}

panto_code panto_options_set_style_sheet(panto_options* options, const char* css) {
  return change_options(options, [css](panto_options& changed, Call&) {
    changed.load.user_style_sheet = required_text(css);
  });
}

panto_code panto_options_set_dark_scheme(panto_options* options, bool is_dark) {
  return change_options(options, [is_dark](panto_options& changed, Call&) {
    changed.load.color_scheme = is_dark ? panto::ColorScheme::dark : panto::ColorScheme::light;
  });
}

panto_code panto_options_set_dpi(panto_options* options, double x, double y) {
  return change_options(options, [x, y](panto_options& changed, Call&) {
    changed.load.dpi_x = x;
    changed.load.dpi_y = y;
    // A resolution that no file can hold still sizes the picture.
    const panto::Size dpi{x, y};
    changed.dpi = panto::api::is_recordable_dpi(dpi) ? std::optional(dpi) : std::nullopt;
  });
}

panto_code panto_options_set_fonts(panto_options* options, const char* const* paths, size_t count,
                                   bool with_system_fonts) {
  return change_options(options, [=](panto_options& changed, Call& call) {
    panto::FontOptions fonts{.system_fonts = with_system_fonts};
    for (size_t index = 0; index < count; ++index) {
      fonts.paths.emplace_back(required_text((&panto::api::required(paths))[index]));
    }
    changed.load.fonts = panto::api::adopt_value(panto::Fonts::load(fonts), call);
  });
}

panto_code panto_options_set_limit(panto_options* options, const char* name, uint64_t value) {
  return change_options(options, [name, value](panto_options& changed, Call&) {
    if (name == nullptr) {
      panto::api::set_all_limits(changed.load.limits, value);
    } else {
      changed.load.limits.set(panto::api::limit_named(name), value);
    }
  });
}

panto_code panto_options_set_resource_loader(panto_options* options, panto_resource_loader loader,
                                             void* context) {
  return change_options(options, [loader, context](panto_options& changed, Call&) {
    changed.load.resource_loader = panto::api::loader_of(loader, context);
  });
}

panto_code panto_options_set_size(panto_options* options, double width, double height) {
  return change_options(options, [width, height](panto_options& changed, Call&) {
    changed.render.width = panto::api::unless_zero(width);
    changed.render.height = panto::api::unless_zero(height);
  });
}

panto_code panto_options_set_matrix(panto_options* options, const double matrix[6]) {
  return change_options(options, [matrix](panto_options& changed, Call&) {
    panto::api::required(matrix);
    changed.render.matrix = {matrix[0], matrix[1], matrix[2], matrix[3], matrix[4], matrix[5]};
  });
}

panto_code panto_options_set_canvas(panto_options* options, double width, double height) {
  return change_options(options, [width, height](panto_options& changed, Call&) {
    changed.render.canvas = panto::api::unless_zero(panto::Size{width, height});
  });
}

panto_code panto_options_set_viewport(panto_options* options, double width, double height) {
  return change_options(options, [width, height](panto_options& changed, Call&) {
    changed.render.viewport = panto::api::unless_zero(panto::Size{width, height});
  });
}

panto_code panto_options_set_time(panto_options* options, double seconds) {
  return change_options(options, [seconds](panto_options& changed, Call&) {
    changed.render.time = seconds == PANTO_TIME_SETTLED  ? panto::Time::settled()
                          : seconds == PANTO_TIME_NONE   ? panto::Time::none()
                          : seconds == PANTO_TIME_POSTER ? panto::Time::poster()
                                                         : panto::Time::at(seconds);
  });
}

panto_code panto_options_set_background(panto_options* options, const char* css_color) {
  return change_options(options, [css_color](panto_options& changed, Call& call) {
    changed.render.background =
        panto::api::adopt_value(panto::parse_color(required_text(css_color)), call);
  });
}

panto_code panto_options_set_element(panto_options* options, const char* id) {
  return change_options(options, [id](panto_options& changed, Call&) {
    changed.element_id = id != nullptr ? std::optional<std::string>(id) : std::nullopt;
  });
}

panto_code panto_options_set_crop(panto_options* options, bool is_cropped) {
  return change_options(options, [is_cropped](panto_options& changed, Call&) {
    changed.render.crop = is_cropped ? panto::Crop::painted() : panto::Crop::none();
  });
}

panto_code panto_options_set_crop_area(panto_options* options, const double area[4]) {
  return change_options(options, [area](panto_options& changed, Call&) {
    panto::api::required(area);
    changed.render.crop = panto::Crop::to({area[0], area[1], area[2], area[3]});
  });
}

panto_code panto_options_set_padding(panto_options* options, double padding) {
  return change_options(
      options, [padding](panto_options& changed, Call&) { changed.render.padding = padding; });
}

panto_code panto_options_set_quality(panto_options* options, int quality) {
  return change_options(options, [quality](panto_options& changed, Call&) {
    constexpr int best = 100;
    if (quality < 0 || quality > best) {
      panto::api::reject_argument("the quality must be from 0 to 100");
    }
    changed.quality = quality != 0 ? std::optional(quality) : std::nullopt;
  });
}

panto_code panto_options_set_compression(panto_options* options, panto_compression compression) {
  return change_options(options, [compression](panto_options& changed, Call&) {
    changed.render.compression = static_cast<panto::Compression>(compression);
  });
}

panto_code panto_options_set_frames(panto_options* options, double start, int count,
                                    double per_second, int plays) {
  return change_options(options, [=](panto_options& changed, Call&) {
    changed.frames.start = start;
    changed.frames.count = count;
    changed.frames.per_second = per_second;
    changed.frames.plays = plays;
  });
}

panto_code panto_options_set_progress(panto_options* options, panto_progress progress,
                                      void* context) {
  return change_options(options, [progress, context](panto_options& changed, Call&) {
    changed.frames.progress = nullptr;
    if (progress != nullptr) {
      changed.frames.progress = [progress, context](int done) { progress(context, done); };
    }
  });
}

panto_code panto_options_set_creation_time(panto_options* options, int64_t seconds) {
  return change_options(
      options, [seconds](panto_options& changed, Call&) { changed.pages.creation_time = seconds; });
}

panto_code panto_options_set_svg_text(panto_options* options, panto_svg_text text) {
  return change_options(options, [text](panto_options& changed, Call&) {
    if (text != PANTO_SVG_TEXT_OUTLINES && text != PANTO_SVG_TEXT_TEXT) {
      panto::api::reject_argument("there is no such way to write text");
    }
    changed.pages.svg_text =
        text == PANTO_SVG_TEXT_TEXT ? panto::SvgText::text : panto::SvgText::outlines;
  });
}

panto_code panto_options_set_keep_image_data(panto_options* options, bool keeps) {
  return change_options(options, [keeps](panto_options& changed, Call&) {
    changed.pages.image_data = keeps ? panto::ImageData::keep : panto::ImageData::decode;
  });
}

panto_code panto_options_set_threads(panto_options* options, int threads) {
  return change_options(options,
                        [threads](panto_options& changed, Call&) { changed.threads = threads; });
}

panto_code panto_options_set_timeout(panto_options* options, double seconds) {
  return change_options(options,
                        [seconds](panto_options& changed, Call&) { changed.timeout = seconds; });
}

panto_code panto_options_set_strict(panto_options* options, bool is_strict) {
  return change_options(
      options, [is_strict](panto_options& changed, Call&) { changed.is_strict = is_strict; });
}

void panto_options_cancel(const panto_options* options) {
  if (options != nullptr) {
    std::stop_source(options->stop).request_stop();
  }
}
