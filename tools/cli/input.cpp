#include "input.hpp"

#include <exception>
#include <utility>

#include "memory_limit.hpp"
#include "streams.hpp"
#include "text.hpp"

namespace panto::cli {
namespace {

Control control_for(const Settings& settings, int threads) {
  Control control = settings.load.control;
  control.threads = threads;
  control.stop = memory_stop_token();
  if (settings.timeout) {
    control.deadline = deadline_after(*settings.timeout);
  }
  return control;
}

/// /dev/stdin and a shell's process substitutions lie in folders that are not the document's.
bool holds_streams(const std::filesystem::path& folder) {
  return folder == "/dev" || folder == "/dev/fd" || folder == "/proc/self/fd";
}

Result<Document> load_document(std::string_view path, const Settings& settings,
                               const Control& control) {
  LoadOptions options = settings.load;
  options.control = control;
  if (path == standard_stream) {
    options.name = "stdin";
    return Document::parse(read_bytes(path, options.limits.get(Limit::input_bytes)), options);
  }
  if (std::optional<std::filesystem::path> root = own_resource_root(path, settings)) {
    options.resource_roots.push_back(std::move(*root));
  }
  return Document::load(path, options);
}

}  // namespace

std::optional<std::filesystem::path> own_resource_root(const std::filesystem::path& file,
                                                       const Settings& settings) {
  const std::filesystem::path folder = file.has_parent_path() ? file.parent_path() : ".";
  return settings.reads_resources && !holds_streams(folder) ? std::optional(folder) : std::nullopt;
}

Input::Input(std::string_view path, const Settings& settings, Console& console, int threads)
    : settings_(settings),
      name_(path == standard_stream ? "stdin" : path),
      warnings_(console, name_),
      control_(control_for(settings, threads)),
      watchdog_(settings.has_watchdog ? control_.deadline : std::nullopt, name_, console),
      document_(warnings_.take(load_document(path, settings, control_))) {}

Input::~Input() {
  if (std::uncaught_exceptions() == 0) {
    mark_done();
  }
}

void Input::require_time() const {
  if (control_.deadline && std::chrono::steady_clock::now() >= *control_.deadline) {
    throw Failed(timeout_error(name_));
  }
}

RenderOptions Input::unsized_options() const {
  RenderOptions options{
      .time = settings_.time, .background = settings_.background, .control = control_};
  if (settings_.export_id) {
    options.element = document_.find(*settings_.export_id);
    if (!options.element) {
      throw Failed({.code = Code::broken_reference,
                    .message = join("no element has the id \"", *settings_.export_id, "\""),
                    .file = name_});
    }
  }
  return options;
}

RenderOptions Input::render_options(OutputMedium medium) const {
  RenderOptions options = unsized_options();
  // The moment and the crop are each searched for once, however many calls use them.
  if (options.time == Time::poster()) {
    options.time = Time::at(warnings_.take(document_.poster_time(options)));
  }
  if (settings_.crops && settings_.size == SizeRequest{}) {
    options.crop = Crop::painted();
  } else if (settings_.crops) {
    const Rect painted = warnings_.take(document_.painted_area(options));
    options.crop = Crop::to(align_crop(settings_.size, painted));
  }
  return sized(options, medium);
}

RenderOptions Input::film_options(const Frames& frames) const {
  RenderOptions options = unsized_options();
  if (settings_.crops) {
    const Rect painted = warnings_.take(document_.painted_area(frames, options));
    options.crop = Crop::to(align_crop(settings_.size, painted));
  }
  return sized(options, OutputMedium::screen);
}

RenderOptions Input::sized(RenderOptions options, OutputMedium medium) const {
  options.padding = measure_padding(settings_.size, settings_.padding);
  if (settings_.size != SizeRequest{}) {
    // Without a width, a crop's size would be rounded to the document's pixels.
    RenderOptions scaled = options;
    scaled.width = 1;
    const Size natural = warnings_.take(document_.natural_size(scaled));
    // Nothing can be scaled from no area; drawing it gives the error.
    if (natural.width > 0 && natural.height > 0) {
      apply_size(settings_.size, natural, medium, options);
    }
  }
  return options;
}

}  // namespace panto::cli
