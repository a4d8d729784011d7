#include "settings.hpp"

#include <array>
#include <filesystem>

#include "languages.hpp"
#include "memory_limit.hpp"
#include "streams.hpp"
#include "values.hpp"

namespace panto::cli {
namespace {

constexpr auto size_rows = std::to_array<Option>({
    {"width", 'w', "LENGTH", "Width of the picture, in px, in, cm, mm, pt or pc"},
    {"height", 'h', "LENGTH", "Height of the picture"},
    {"keep-aspect-ratio", 'a', "", "Fit within the width and height, without stretching"},
    {"zoom", 'z', "FACTOR", "Scale the natural size, up to the width and height"},
    {"x-zoom", 'x', "FACTOR", "Scale it horizontally"},
    {"y-zoom", 'y', "FACTOR", "Scale it vertically"},
    {"dpi-x", 'd', "NUMBER", "Pixels to the inch, horizontally (default 96)"},
    {"dpi-y", 'p', "NUMBER", "Pixels to the inch, vertically (default 96)"},
    {"crop", 0, "", "Make the picture the box around what is painted"},
    {"padding", 0, "LENGTH", "Add this on each side of the picture, before scaling"},
    {"page-width", 0, "LENGTH", "Width of the page that the picture lies on"},
    {"page-height", 0, "LENGTH", "Height of that page"},
    {"left", 0, "LENGTH", "From the left edge of the page to the picture"},
    {"top", 0, "LENGTH", "From the top edge of the page to the picture"},
});

constexpr auto picture_rows = std::to_array<Option>({
    {"time", 0, "TIME|settled|poster|none", "Moment to draw; poster shows most (default settled)"},
    {"background-color", 'b', "COLOR", "CSS colour behind the picture"},
    {"stylesheet", 's', "FILE", "User style sheet"},
    {"color-scheme", 0, "light|dark", "Preferred colour scheme (default light)"},
    {"accept-language", 'l', "TAGS", "Languages, such as es-MX,de (default: the locale)"},
    {"export-id", 'i', "ID", "Draw this element alone"},
    {"font-dir", 0, "DIR", "Also use the fonts in this folder; may be repeated"},
    {"font-file", 0, "FILE", "Also use this font; may be repeated"},
    {"no-system-fonts", 0, "", "Use no installed font"},
});

constexpr auto safety_rows = std::to_array<Option>({
    {"resource-root", 0, "DIR", "Let documents read below DIR too; may be repeated"},
    {"no-resources", 0, "", "Let documents read no file"},
    {"timeout", 0, "TIME", "Give up on an input after this long"},
    {"max-memory", 0, "SIZE", "Refuse an input that needs more, such as 512M or 2G"},
    {"strict", 0, "", "Fail an input that gives a warning"},
    {"no-sandbox", 0, "", "Do not confine the process"},
    {"unlimited", 'u', "", "Lift the limits, for files that you trust"},
});

SizeRequest read_size_request(const Arguments& arguments) {
  arguments.forbid_together("zoom", "x-zoom");
  arguments.forbid_together("zoom", "y-zoom");
  if (arguments.has("page-width") != arguments.has("page-height")) {
    throw UsageError("--page-width and --page-height must be given together");
  }
  const SizeRequest defaults;
  const double zoom = arguments.read("zoom", parse_positive_number).value_or(1);
  return {.width = arguments.read("width", parse_positive_length),
          .height = arguments.read("height", parse_positive_length),
          .keep_aspect_ratio = arguments.has("keep-aspect-ratio"),
          .zoom_x = arguments.read("x-zoom", parse_positive_number).value_or(zoom),
          .zoom_y = arguments.read("y-zoom", parse_positive_number).value_or(zoom),
          .dpi_x = arguments.read("dpi-x", parse_positive_number).value_or(defaults.dpi_x),
          .dpi_y = arguments.read("dpi-y", parse_positive_number).value_or(defaults.dpi_y),
          .page_width = arguments.read("page-width", parse_positive_length),
          .page_height = arguments.read("page-height", parse_positive_length),
          .left = arguments.read("left", parse_length).value_or(Length{}),
          .top = arguments.read("top", parse_length).value_or(Length{})};
}

FontOptions read_font_options(const Arguments& arguments) {
  FontOptions options{.system_fonts = !arguments.has("no-system-fonts")};
  for (const std::string_view name : {"font-file", "font-dir"}) {
    const std::vector<std::string_view> paths = arguments.all(name);
    options.paths.insert(options.paths.end(), paths.begin(), paths.end());
  }
  return options;
}

ColorScheme parse_color_scheme(std::string_view text) {
  return parse_choice<ColorScheme>(text,
                                   {{"light", ColorScheme::light}, {"dark", ColorScheme::dark}});
}

std::vector<std::filesystem::path> read_resource_roots(const Arguments& arguments) {
  std::vector<std::filesystem::path> roots;
  for (const std::string_view root : arguments.all("resource-root")) {
    std::error_code ignored;
    if (!std::filesystem::is_directory(root, ignored)) {
      throw UsageError(join("--resource-root takes a folder, not \"", root, "\""));
    }
    roots.emplace_back(root);
  }
  return roots;
}

LoadOptions read_load_options(const Arguments& arguments, const FontOptions& fonts,
                              Console& console) {
  LoadOptions load{
      .resource_roots = read_resource_roots(arguments),
      .languages = arguments.read("accept-language", parse_accept_language)
                       .value_or(languages_of_environment()),
      .color_scheme =
          arguments.read("color-scheme", parse_color_scheme).value_or(ColorScheme::light),
      .limits = arguments.has("unlimited") ? Limits::none() : Limits(),
      .control = {.threads = arguments.read("jobs", parse_count).value_or(0),
                  .strict = arguments.has("strict")}};
  if (const std::optional<std::uint64_t> bytes = arguments.read("max-memory", parse_size)) {
    limit_memory(*bytes, load);
  }
  load.fonts = console.take(Fonts::load(fonts));
  if (const std::optional<std::string_view> sheet = arguments.text("stylesheet")) {
    load.user_style_sheet = read_bytes(*sheet, load.limits.get(Limit::input_bytes));
    load.user_style_sheet_name = *sheet;
  }
  if (memory_ran_out()) {
    throw Failed(memory_refusal({}));
  }
  return load;
}

}  // namespace

constinit const OptionGroup size_options{"Size", size_rows};
constinit const OptionGroup picture_options{"Picture", picture_rows};
constinit const OptionGroup safety_options{"Safety", safety_rows};

Settings read_settings(const Arguments& arguments, Console& console) {
  arguments.forbid_together("resource-root", "no-resources");
  Settings settings{
      .font_options = read_font_options(arguments),
      .reads_resources = !arguments.has("no-resources"),
      .is_unlimited = arguments.has("unlimited"),
      .timeout = arguments.read("timeout", parse_seconds),
      .size = read_size_request(arguments),
      .crops = arguments.has("crop"),
      .padding = arguments.read("padding", parse_length_from_zero).value_or(Length{}),
      .time = arguments.read("time", parse_time).value_or(Time::settled()),
      .background = arguments.read("background-color", parse_background).value_or(Color{})};
  if (settings.timeout == 0) {
    settings.timeout.reset();
  }
  if (const std::optional<std::string_view> id = arguments.text("export-id")) {
    settings.export_id = id->substr(id->starts_with('#') ? 1 : 0);
  }
  settings.load = read_load_options(arguments, settings.font_options, console);
  settings.load.dpi_x = settings.size.dpi_x;
  settings.load.dpi_y = settings.size.dpi_y;
  return settings;
}

}  // namespace panto::cli
