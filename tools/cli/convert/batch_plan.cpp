#include "convert/batch_plan.hpp"

#include <algorithm>
#include <filesystem>
#include <tuple>

#include "command.hpp"
#include "convert/input_guard.hpp"
#include "streams.hpp"
#include "text.hpp"

namespace panto::cli {
namespace {

namespace fs = std::filesystem;

bool has_svg_extension(std::string_view path) {
  const std::string name = lower_case(path);
  return name.ends_with(".svg") || name.ends_with(".svgz");
}

std::string_view last_name(std::string_view path) {
  return path.substr(path.rfind('/') + 1);
}

/// "logo" for "icons/logo.svg" and for "logo.svg.gz".
std::string_view bare_name(std::string_view path) {
  constexpr std::string_view zipped = ".svg.gz";
  const std::string_view name = last_name(path);
  const std::size_t dot =
      lower_case(name).ends_with(zipped) ? name.size() - zipped.size() : name.rfind('.');
  return dot == 0 ? name : name.substr(0, dot);
}

class BatchPlanner {
 public:
  explicit BatchPlanner(std::string_view extension) : extension_(extension) {}

  /// `destination` ends in a slash.
  void add_file(const std::string& path, const std::string& destination) {
    plan_.items.push_back({path, join(destination, bare_name(path), extension_)});
  }

  /// Links to folders are not followed, so the search ends.
  void add_folder(const std::string& folder, const std::string& destination) {
    std::error_code error;
    for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
         entry.increment(error)) {
      const std::string& path = entry->path().native();
      std::error_code ignored;
      if (entry->is_directory(ignored)) {
        if (!entry->is_symlink(ignored)) {
          add_folder(path, join(destination, last_name(path), "/"));
        }
      } else if (has_svg_extension(path) && !entry->is_other(ignored)) {
        add_file(path, destination);
      }
    }
    if (error) {
      plan_.unreadable.push_back({.code = Code::cannot_read,
                                  .message = "cannot be searched: " + error.message(),
                                  .file = folder});
    }
  }

  BatchPlan finish() && { return std::move(plan_); }

 private:
  std::string_view extension_;
  BatchPlan plan_;
};

bool is_same_job(const BatchItem& one, const BatchItem& other) {
  if (one.output != other.output) {
    return false;
  }
  const std::optional<FileIdentity> identity = identity_of(one.input);
  if (one.input == other.input || (identity && identity == identity_of(other.input))) {
    return true;
  }
  throw UsageError(join(one.input, " and ", other.input, " would both become ", one.output,
                        "; nothing was written"));
}

char separator_of(std::string_view list) {
  for (const char separator : {'\0', '\n'}) {
    if (list.find(separator) != std::string_view::npos) {
      return separator;
    }
  }
  return '\r';
}

}  // namespace

std::vector<std::string> parse_file_list(std::string_view list) {
  if (list.starts_with("\xff\xfe") || list.starts_with("\xfe\xff")) {
    throw UsageError("the list for --files-from is in UTF-16; save it as UTF-8");
  }
  list = without_byte_order_mark(list);
  const char separator = separator_of(list);
  std::vector<std::string> names;
  for (std::string_view name : split_at(list, separator)) {
    if (separator == '\n' && name.ends_with('\r')) {
      name.remove_suffix(1);
    }
    if (name.find_first_not_of(" \t") != std::string_view::npos) {
      names.emplace_back(name == standard_stream ? "./-" : name);
    }
  }
  return names;
}

BatchPlan plan_batch(std::span<const std::string> inputs, std::string_view out_dir,
                     std::string_view extension) {
  const std::string destination = join(out_dir, out_dir.ends_with('/') ? "" : "/");
  BatchPlanner planner(extension);
  for (const std::string& input : inputs) {
    std::error_code ignored;
    if (input == standard_stream) {
      throw UsageError("--out-dir names each output after its input, so it cannot read stdin");
    }
    if (fs::is_directory(input, ignored)) {
      planner.add_folder(input, destination);
    } else {
      planner.add_file(input, destination);
    }
  }
  BatchPlan plan = std::move(planner).finish();
  std::ranges::sort(plan.items, [](const BatchItem& one, const BatchItem& other) {
    return std::tie(one.output, one.input) < std::tie(other.output, other.input);
  });
  plan.items.erase(std::unique(plan.items.begin(), plan.items.end(), is_same_job),
                   plan.items.end());
  return plan;
}

void make_output_folders(const BatchPlan& plan) {
  std::string_view made;
  for (const BatchItem& item : plan.items) {
    const std::string_view folder = std::string_view(item.output).substr(0, item.output.rfind('/'));
    if (folder != made) {
      std::error_code ignored;
      std::filesystem::create_directories(folder, ignored);
      made = folder;
    }
  }
}

}  // namespace panto::cli
