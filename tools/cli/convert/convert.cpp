// `panto IN.svg -o OUT` and `panto --out-dir DIR IN...`.
#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include <unistd.h>

#include "commands.hpp"
#include "convert/batch.hpp"
#include "convert/converter.hpp"
#include "memory_limit.hpp"
#include "parallel.hpp"
#include "platform/scratch_file.hpp"
#include "sandbox/sandbox.hpp"
#include "streams.hpp"
#include "suggestion.hpp"
#include "text.hpp"

namespace panto::cli {
namespace {

constexpr auto output_rows = std::to_array<Option>({
    {"output", 'o', "FILE", "File to write (default: standard output)"},
    {"format", 'f', format_choices, "Format (default: by extension, else png)"},
    {"svg-text", 0, "outlines|text", "Text in SVG output (default: outlines)"},
    {"keep-image-data", 0, "", "Pages hold images as they came (the default)"},
    {"no-keep-image-data", 0, "", "Pages hold images as decoded pixels"},
    {"out-dir", 0, "DIR", "Convert many files or folders into DIR"},
    {"files-from", 0, "FILE", "Read more inputs from a list: lines or NUL-separated"},
    {"quality", 0, "1..100", "Of JPEG (default 90) or WebP (default: lossless)"},
    {"compression", 0, "fast|default|best", "Effort spent on making a picture small"},
    {"frames", 0, "RANGE", "Write the animation: FROM..TO, or auto for one loop"},
    {"fps", 0, "NUMBER", "Frames a second (default 30)"},
    {"plays", 0, "COUNT", "How often a film plays (default 0, for ever)"},
});

constexpr auto inert_rows = std::to_array<Option>({
    {"testing", 0, "", "No effect"},
});

constexpr OptionGroup output_options{"Output", output_rows};
constexpr OptionGroup inert_options{"Accepted for scripts written for rsvg-convert", inert_rows};
constexpr std::array convert_groups{&output_options, &size_options,    &picture_options,
                                    &safety_options, &general_options, &inert_options};

std::vector<std::string> list_inputs(const Arguments& arguments) {
  std::vector<std::string> inputs(arguments.operands().begin(), arguments.operands().end());
  for (const std::string_view list : arguments.all("files-from")) {
    for (std::string& name : parse_file_list(read_bytes(list))) {
      inputs.push_back(std::move(name));
    }
  }
  return inputs;
}

/// For the inputs and the other files that the command line reads.
InputGuard guard_for(std::vector<std::string> inputs, const Arguments& arguments) {
  for (const std::string_view option : {"stylesheet", "files-from", "font-file"}) {
    const std::vector<std::string_view> paths = arguments.all(option);
    inputs.insert(inputs.end(), paths.begin(), paths.end());
  }
  return InputGuard(std::move(inputs));
}

/// PostScript and long films in WebP need one each, and the sandbox hides the temporary folder.
void set_aside_scratch_files(const Arguments& arguments, const Converter& converter,
                             std::size_t outputs) {
  const Format& format = converter.format();
  if (format.pages == PageFormat::ps || format.pages == PageFormat::eps ||
      (format.image == ImageFormat::webp && arguments.has("frames"))) {
    const std::size_t at_once = std::min<std::size_t>(outputs, thread_count(converter.jobs()));
    platform::ScratchFile::set_aside(static_cast<int>(at_once));
  }
}

void confine_to_batch(const BatchPlan& plan, const Arguments& arguments, const Converter& converter,
                      Console& console) {
  set_aside_scratch_files(arguments, converter, plan.items.size());
  Sandbox sandbox(arguments, converter.settings());
  for (const BatchItem& item : plan.items) {
    sandbox.admit_document(item.input);
    sandbox.admit_output(item.output);
  }
  sandbox.close(console);
}

void confine_to_file(const std::vector<std::string>& inputs, const std::string& output,
                     const Arguments& arguments, const Converter& converter, Console& console) {
  set_aside_scratch_files(arguments, converter, 1);
  Sandbox sandbox(arguments, converter.settings());
  for (const std::string& input : inputs) {
    sandbox.admit_document(input);
  }
  if (const std::optional<NumberedName>& name = converter.numbered_name()) {
    sandbox.admit_outputs_starting(name->prefix());
  } else {
    sandbox.admit_output(output);
  }
  sandbox.close(console);
}

Exit convert_to_folder(std::string_view out_dir, const Arguments& arguments,
                       const Converter& converter, Console& console) {
  if (out_dir.empty() || (arguments.operands().empty() && !arguments.has("files-from"))) {
    throw UsageError("--out-dir needs a folder to write to, and files or folders to convert");
  }
  const BatchPlan plan = plan_batch(list_inputs(arguments), out_dir, converter.format().extension);
  std::vector<std::string> inputs;
  inputs.reserve(plan.items.size());
  for (const BatchItem& item : plan.items) {
    inputs.push_back(item.input);
  }
  InputGuard guard = guard_for(std::move(inputs), arguments);
  for (const BatchItem& item : plan.items) {
    guard.check(item.output);
  }
  make_output_folders(plan);
  confine_to_batch(plan, arguments, converter, console);
  return run_batch(plan, converter, console);
}

[[noreturn]] void reject_many_inputs(const std::vector<std::string>& inputs) {
  std::vector<std::string_view> names;
  for (const Command* command : all_commands().subspan(1)) {
    names.push_back(command->name);
  }
  const std::optional<std::string_view> meant = closest_word(inputs.front(), names);
  if (meant && !identity_of(inputs.front())) {
    throw UsageError(
        join("there is no file ", inputs.front(), "; did you mean 'panto ", *meant, " ...'?"));
  }
  throw UsageError(
      join("several inputs need --out-dir, or a format with pages: ", many_page_formats));
}

void convert_to_file(const Arguments& arguments, const Converter& converter, Console& console) {
  std::vector<std::string> inputs = list_inputs(arguments);
  if (inputs.empty()) {
    if (arguments.has("files-from")) {
      throw UsageError("the list of files is empty");
    }
    inputs.emplace_back(standard_stream);
  }
  if (inputs.size() > 1 && !converter.format().holds_many_pages()) {
    reject_many_inputs(inputs);
  }

  const std::string output(arguments.text("output").value_or(standard_stream));
  confine_to_file(inputs, output, arguments, converter, console);
  // Under a limit on memory, work that cannot be tried again starts with the fewest threads.
  const bool is_sole_try =
      is_memory_limited() && (is_stream(output) || std::ranges::any_of(inputs, is_stream));
  const int jobs = is_sole_try ? 1 : converter.jobs();
  if (output == standard_stream) {
    if (!converter.format().is_text && isatty(STDOUT_FILENO) != 0) {
      throw UsageError("a picture's bytes would garble the terminal; use -o FILE or a pipe");
    }
    converter.write_or_retry(inputs, write_to_standard_output, jobs);
    return;
  }

  InputGuard guard = guard_for(inputs, arguments);
  if (const std::optional<NumberedName>& name = converter.numbered_name()) {
    converter.write_numbered_frames(inputs.front(), *name, guard);
    return;
  }
  guard.check(output);
  converter.write_or_retry(inputs, output, jobs);
}

Exit run_convert(const Arguments& arguments, Console& console) {
  arguments.forbid_together("output", "out-dir");
  const Converter converter(arguments, console);
  if (const std::optional<std::string_view> out_dir = arguments.text("out-dir")) {
    return convert_to_folder(*out_dir, arguments, converter, console);
  }
  convert_to_file(arguments, converter, console);
  return Exit::done;
}

}  // namespace

constinit const Command convert_command{
    .usage =
        "panto [options] IN.svg [-o OUT]        \"-\" or no IN is stdin; no -o is stdout\n"
        "panto [options] --out-dir DIR IN...    many files or folders, in parallel\n",
    .summary = "Draw SVG as a browser would, to PNG, JPEG, WebP, GIF, PDF, PostScript or SVG",
    .groups = convert_groups,
    .examples =
        "panto logo.svg -w 512 -o logo.png\n"
        "panto -w 64 -h 64 -a --out-dir png/ icons/\n"
        "panto page1.svg page2.svg -o book.pdf\n"
        "panto card.svg --time 1.5 --color-scheme dark -o card.png\n"
        "panto spinner.svg --frames auto --fps 25 -o spinner.gif\n"
        "panto banner.svg --time poster --crop --padding 8 -o banner.jpg\n"
        "panto --no-resources --timeout 5 --max-memory 512M < upload.svg > preview.png\n",
    .run = run_convert};

}  // namespace panto::cli
