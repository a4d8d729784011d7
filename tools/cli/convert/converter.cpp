#include "convert/converter.hpp"

#include <algorithm>
#include <atomic>
#include <charconv>
#include <chrono>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <utility>

#include "convert/blank.hpp"
#include "memory_limit.hpp"
#include "parallel.hpp"
#include "platform/heap/tuning.hpp"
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
  if (names_foreign_format(output)) {
    console.warn({.code = Code::unsupported,
                  .message = "this extension's format cannot be written; writing PNG",
                  .file = std::string(output)});
  }
  return format_of_path(output).value_or(formats.front());
}

Compression parse_compression(std::string_view text) {
  return parse_choice<Compression>(text, {{"fast", Compression::fast},
                                          {"default", Compression::standard},
                                          {"best", Compression::best}});
}

Encoding read_encoding(const Arguments& arguments, const Format& format, const SizeRequest& size) {
  if (arguments.has("quality") && !format.has_quality) {
    throw UsageError(join("--quality is for ", quality_formats, " only"));
  }
  Encoding encoding{.format = format.image.value_or(ImageFormat::png),
                    .quality = arguments.read("quality", parse_quality)};
  // A resolution that no file can hold still sizes the picture.
  const auto [least, most] = std::minmax(size.dpi_x, size.dpi_y);
  if ((arguments.has("dpi-x") || arguments.has("dpi-y")) && least >= 1 &&
      most <= std::numeric_limits<std::uint16_t>::max()) {
    encoding.dpi = Size{size.dpi_x, size.dpi_y};
  }
  return encoding;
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
      plays_(arguments.read("plays", parse_count).value_or(Frames{}.plays)),
      shows_frame_progress_(!arguments.has("out-dir")),
      notes_blanks_(!arguments.has("time") && !arguments.has("quiet")),
      settings_(read_settings(arguments, console)) {
  if (frame_range_) {
    platform::give_threads_own_heaps();
  }
  arguments.forbid_together("frames", "time");
  for (const std::string_view option : {"fps", "plays"}) {
    if (arguments.has(option) && !frame_range_) {
      throw UsageError(join("--", option, " needs --frames"));
    }
  }
  if (frame_range_) {
    numbered_name_ = arguments.read("output", NumberedName::parse).value_or(std::nullopt);
    if (!format_.holds_films && !(format_.image && numbered_name_)) {
      throw UsageError(join("--frames writes ", film_formats,
                            ", or numbered pictures such as -o frame-%04d.jpg"));
    }
  }
  encoding_ = read_encoding(arguments, format_, settings_.size);
  page_options_ = read_page_options(arguments, format_);
}

void Converter::write(std::span<const std::string> inputs, const Output& output,
                      int threads) const {
  if (format_.pages) {
    write_pages(inputs, output, threads);
    return;
  }
  const Input input(inputs.front(), settings_, console_, threads);
  if (frame_range_) {
    write_film(input, output);
    return;
  }
  write_still(input, [&](const RenderOptions& options) {
    return input.document().write_image(output, encoding_, options);
  });
}

void Converter::write_or_retry(std::span<const std::string> inputs, const Output& output,
                               int jobs) const {
  const auto start = std::chrono::steady_clock::now();
  bool is_retry = false;
  run_in_parallel(1, jobs, [&](std::size_t /*index*/, const Attempt& attempt) {
    if (!std::exchange(is_retry, true) || !settings_.timeout) {
      write(inputs, output, attempt.threads);
      return;
    }
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
    Converter hurried = *this;
    hurried.settings_.timeout = *settings_.timeout - spent.count() / inputs.size();
    hurried.write(inputs, output, attempt.threads);
  });
}

void Converter::write_in_batch(const std::string& input, const std::string& output,
                               int threads) const {
  const auto work = [this, input, output, threads] { write({&input, 1}, output, threads); };
  if (settings_.timeout) {
    run_expendably(work);
  } else {
    work();
  }
}

void Converter::write_still(const Input& input,
                            const std::function<Result<>(const RenderOptions&)>& write) const {
  // This comes last, so that it takes none of the time that the picture is allowed.
  const auto note_blank = [&] {
    if (notes_blanks_ && is_blank_until_poster(input.document(), input.unsized_options())) {
      console_.note(join(input.name(), ": note: this animation is blank at the default time; ",
                         "--time poster draws the moment that shows most"));
    }
  };
  try {
    RenderOptions options = input.render_options(format_.medium);
    options.compression = compression_;
    input.reporter().check(write(options));
  } catch (const Failed& failed) {
    // A crop or an element that shows nothing has no size.
    if (failed.error().code == Code::invalid_size) {
      note_blank();
    }
    throw;
  }
  input.mark_done();
  note_blank();
}

void Converter::write_film(const Input& input, const Output& output) const {
  Frames frames = frames_of(input);
  RenderOptions options = input.film_options(frames);
  options.compression = compression_;
  if (shows_frame_progress_) {
    frames.progress = [this, total = frames.count](int done) {
      console_.show_progress(done, total);
    };
  }
  input.reporter().check(input.document().write_film(output, frames, encoding_, options));
}

void Converter::write_pages(std::span<const std::string> inputs, const Output& output,
                            int threads) const {
  // Opening and finishing may wait for a pipe, so each is done in the time of an input.
  std::optional<PageWriter> writer;
  for (const std::string& path : inputs) {
    const Input input(path, settings_, console_, threads);
    if (!writer) {
      writer.emplace(console_.take(PageWriter::open(output, page_options_)));
    }
    write_still(input, [&](const RenderOptions& options) {
      Result<> added = writer->add_page(input.document(), options);
      if (added && &path == &inputs.back()) {
        input.require_time();
        console_.check(writer->finish());
      }
      return added;
    });
  }
}

void Converter::write_numbered_frames(const std::string& path, const NumberedName& name,
                                      InputGuard& guard) const {
  const Input input(path, settings_, console_, jobs());
  const Frames frames = frames_of(input);
  for (int index = 0; index < frames.count; ++index) {
    guard.check(name.with(index));
  }
  RenderOptions shared = input.film_options(frames);
  shared.compression = compression_;
  if (!shared.canvas && shared.crop == Crop::none()) {
    // A document that animates its own size still gives frames of one size.
    const Size size = input.reporter().take(input.document().natural_size(shared));
    apply_size({}, size, OutputMedium::screen, shared);
  }
  std::atomic<std::size_t> done = 0;
  run_in_parallel(frames.count, jobs(), [&](std::size_t index, const Attempt& attempt) {
    RenderOptions options = shared;
    options.time = Time::at(frames.start + static_cast<double>(index) / frames.per_second);
    options.control.threads = attempt.threads;
    options.control.stop = memory_stop_token();
    input.reporter().check(input.document().write_image(name.with(index), encoding_, options));
    console_.show_progress(++done, frames.count);
  });
}

Frames Converter::frames_of(const Input& input) const {
  const FrameRange range = frame_range_.value_or(FrameRange{});
  const double end = range.to
                         ? *range.to
                         : input.reporter().take(input.document().timing(input.control())).duration;
  const double count = count_frames(end - range.from, frames_per_second_);
  const int most = settings_.is_unlimited ? std::numeric_limits<int>::max() : most_frames;
  if (!(count <= most)) {
    throw Failed({.code = Code::limit_exceeded,
                  .message = join("more than ", counted(most, "frame"), "; give --frames a ",
                                  "shorter range", settings_.is_unlimited ? "" : ", or use -u"),
                  .file = input.name()});
  }
  return {.start = range.from,
          .count = static_cast<int>(count),
          .per_second = frames_per_second_,
          .plays = plays_};
}

}  // namespace panto::cli
