// `panto compare`: how two pictures differ.
#include <array>
#include <filesystem>
#include <system_error>

#include "reftest/commands.hpp"
#include "reftest/pictures.hpp"
#include "reftest/tolerance.hpp"
#include "sandbox/sandbox.hpp"
#include "streams.hpp"
#include "text.hpp"

namespace panto::cli {
namespace {

constexpr auto compare_rows = std::to_array<Option>({
    {"diff", 0, "FILE", "Write a PNG that marks the differing pixels"},
});
constexpr OptionGroup compare_options{"Compare", compare_rows};
constexpr std::array compare_groups{&compare_options, &tolerance_options, &size_options,
                                    &picture_options, &safety_options,    &general_options};

void check_compare_files(const std::vector<std::string_view>& files,
                         std::optional<std::string_view> diff) {
  if (files.size() != 2) {
    throw UsageError("compare takes two files");
  }
  if (files[0] == standard_stream && files[1] == standard_stream) {
    throw UsageError("only one of the two files can be standard input");
  }
  if (diff == standard_stream) {
    throw UsageError("--diff takes a file, because the counts go to standard output");
  }
  for (const std::string_view file : files) {
    std::error_code ignored;
    if (diff && std::filesystem::equivalent(*diff, file, ignored)) {
      throw UsageError(join("--diff would overwrite the input \"", file, "\""));
    }
  }
}

Exit run_compare(const Arguments& arguments, Console& console) {
  const std::vector<std::string_view>& files = arguments.operands();
  const std::optional<std::string_view> diff = arguments.text("diff");
  check_compare_files(files, diff);
  const Tolerance tolerance = read_tolerance(arguments);
  const Settings settings = read_settings(arguments, console);
  Sandbox sandbox(arguments, settings);
  sandbox.admit_document(files[0]);
  sandbox.admit_document(files[1]);
  sandbox.admit_output(diff.value_or(standard_stream));
  sandbox.close(console);

  const PictureSource source(settings, console, settings.load.control.threads);
  const Image one = source.picture(files[0]);
  const Image other = source.picture(files[1]);
  const Difference difference = console.take(compare(one, other, tolerance));
  print(difference.description + "\n");
  if (diff) {
    console.check(write_png(std::filesystem::path(*diff),
                            console.take(draw_difference(one, other, tolerance))));
  }
  return difference.matches ? Exit::done : Exit::failed;
}

}  // namespace

constinit const Command compare_command{
    .name = "compare",
    .usage = "panto compare [options] A B    each is SVG or PNG\n",
    .summary = "Count the pixels in which two pictures differ",
    .groups = compare_groups,
    .examples =
        "panto compare logo.svg logo.min.svg -z 4\n"
        "panto compare chart.svg screenshot.png --forgive-antialiasing --diff diff.png\n"
        "panto compare old.png new.png --tolerance 2 --max-pixels 0.1%\n",
    .run = run_compare};

}  // namespace panto::cli
