#include "convert/converter.hpp"

#include <atomic>
#include <charconv>
#include <cstdint>
#include <cstdlib>
#include <limits>

#include "parallel.hpp"
#include "text.hpp"
#include "values.hpp"

namespace panto::cli {
namespace {

/// Nearly an hour at 30 a second. With `--frames auto` the number is the document's choice.
constexpr int most_frames = 100'000;

Format read_format(const Arguments& arguments, Console& console) {
  if (const std::optional<Format> format = arguments.read("format", parse_format)) {
    return *format;
  }
  const std::string_view output = arguments.text("output").value_or("");
  const std::optional<Format> named = format_of_path(output);
  if (!named && names_image_format(output)) {
    console.warn({.code = Code::unsupported,
                  .message = "this extension's format cannot be written; writing PNG",
                  .file = std::string(output)});
  }
  return named.value_or(formats.front());
}

Compression parse_compression(std::string_view text) {
  return parse_choice<Compression>(text, {{"fast", Compression::fast},
                                          {"default", Compression::standard},
                                          {"best", Compression::best}});
}

/// https://reproducible-builds.org/specs/source-date-epoch/
std::optional<std::int64_t> source_date_epoch() {
  const char* const variable = std::getenv("SOURCE_DATE_EPOCH");
  const std::string_view text = variable != nullptr ? variable : "";
  if (text.empty()) {
    return std::nullopt;
  }
  std::int64_t seconds = 0;
  const std::from_chars_result read =
      std::from_chars(text.data(), text.data() + text.size(), seconds);
  if (read.ec != std::errc() || read.ptr != text.data() + text.size()) {
    throw UsageError(join("SOURCE_DATE_EPOCH must be a number of seconds, not \"", text, "\""));
  }
  return seconds;
}

SvgText parse_svg_text(std::string_view text) {
  return parse_choice<SvgText>(text, {{"outlines", SvgText::outlines}, {"text", SvgText::text}});
}

PageOptions read_page_options(const Arguments& arguments, const Format& format) {
  if (arguments.has("svg-text") && format.pages != PageFormat::svg) {
    throw UsageError("--svg-text is for svg only");
  }
  if (!format.pages) {
    return {};
  }
  const bool decodes = arguments.has_last("no-keep-image-data", "keep-image-data");
  return {.format = *format.pages,
          .creation_time = source_date_epoch(),
          .svg_text = arguments.read("svg-text", parse_svg_text).value_or(SvgText::outlines),
          .image_data = decodes ? ImageData::decode : ImageData::keep};
}

}  // namespace

Converter::Converter(const Arguments& arguments, Console& console)
    : console_(console),
      format_(read_format(arguments, console)),
      compression_(
          arguments.read("compression", parse_compression).value_or(Compression::standard)),
      frame_range_(arguments.read("frames", parse_frame_range)),
      frames_per_second_(
          arguments.read("fps", parse_positive_number).value_or(Frames{}.per_second)),
      shows_frame_progress_(!arguments.has("out-dir")),
      settings_(read_settings(arguments, console)) {
  arguments.forbid_together("frames", "time");
  if (arguments.has("fps") && !frame_range_) {
    throw UsageError("--fps needs --frames");
  }
  if (frame_range_ && format_.write_animation == nullptr) {
    throw UsageError(join("--frames writes ", animated_formats, " only"));
  }
  page_options_ = read_page_options(arguments, format_);
}

void Converter::write(std::span<const std::string> inputs, const Output& output,
                      int threads) const {
  if (format_.pages) {
    write_pages(inputs, output, threads);
    return;
  }
  const Input input(inputs.front(), settings_, console_, threads);
  RenderOptions options = input.render_options();
  options.compression = compression_;
  if (!frame_range_) {
    console_.check((input.document().*format_.write_image)(output, options));
    return;
  }
  Frames frames = frames_of(input);
  if (shows_frame_progress_) {
    frames.progress = [this, total = frames.count](int done) {
      console_.show_progress(done, total);
    };
  }
  console_.check((input.document().*format_.write_animation)(output, frames, options));
}

void Converter::write_pages(std::span<const std::string> inputs, const Output& output,
                            int threads) const {
  PageWriter writer = console_.take(PageWriter::open(output, page_options_));
  for (const std::string& path : inputs) {
    const Input input(path, settings_, console_, threads);
    console_.check(writer.add_page(input.document(), input.render_options(format_.medium)));
  }
  console_.check(writer.finish());
}

void Converter::write_numbered_frames(const std::string& path, const NumberedName& name,
                                      InputGuard& guard) const {
  const Input input(path, settings_, console_, jobs());
  const Frames frames = frames_of(input);
  for (int index = 0; index < frames.count; ++index) {
    guard.check(name.with(index));
  }
  RenderOptions shared = input.render_options();
  shared.compression = compression_;
  if (!shared.canvas) {
    // A document that animates its own size still gives frames of one size.
    const Size size = console_.take(input.document().natural_size(shared));
    apply_size({}, size, OutputMedium::screen, shared);
  }
  std::atomic<std::size_t> done = 0;
  run_in_parallel(frames.count, jobs(), [&](std::size_t index, int threads) {
    RenderOptions options = shared;
    options.time = Time::at(frames.start + static_cast<double>(index) / frames.per_second);
    options.control.threads = threads;
    console_.check((input.document().*format_.write_image)(name.with(index), options));
    console_.show_progress(++done, frames.count);
  });
}

Frames Converter::frames_of(const Input& input) const {
  const FrameRange range = frame_range_.value_or(FrameRange{});
  const double end =
      range.to ? *range.to : console_.take(input.document().timing(input.control())).duration;
  const double count = count_frames(end - range.from, frames_per_second_);
  const int most = settings_.is_unlimited ? std::numeric_limits<int>::max() : most_frames;
  if (!(count <= most)) {
    throw Failed({.code = Code::limit_exceeded,
                  .message = join("more than ", counted(most, "frame"), "; give --frames a ",
                                  "shorter range", settings_.is_unlimited ? "" : ", or use -u"),
                  .file = input.name()});
  }
  return {.start = range.from, .count = static_cast<int>(count), .per_second = frames_per_second_};
}

}  // namespace panto::cli
