#include "sandbox/sandbox.hpp"

#include <optional>
#include <system_error>

#include "input.hpp"
#include "platform/files.hpp"
#include "platform/folders.hpp"
#include "sandbox/font_permits.hpp"
#include "streams.hpp"
#include "text.hpp"

namespace panto::cli {
namespace {

std::string protection_line(std::string_view name, const platform::Lack& lack) {
  return join("sandbox: ", name, lack ? " does not hold: " + *lack : " holds");
}

}  // namespace

Sandbox::Sandbox(const Arguments& arguments, const Settings& settings)
    : settings_(settings),
      is_on_(!arguments.has("no-sandbox")),
      is_verbose_(arguments.has("verbose")) {
  if (!is_on_) {
    return;
  }
  privileges_ = platform::forbid_new_privileges();
  system_calls_ = platform::filter_system_calls();
  permits_ = font_permits(settings.font_options);
  for (const std::filesystem::path& root : settings.load.resource_roots) {
    admit_folder(root, platform::Access::read);
  }
}

void Sandbox::admit_document(std::string_view path) {
  if (!is_on_ || path == standard_stream) {
    return;
  }
  const std::optional<std::filesystem::path> root = own_resource_root(path, settings_);
  if (root) {
    admit_folder(*root, platform::Access::read);
  }
  if (std::error_code ignored; !root || std::filesystem::is_symlink(path, ignored)) {
    permits_.insert({std::string(path)});
  }
}

void Sandbox::admit_output(std::string_view path) {
  if (!is_on_ || path == standard_stream) {
    return;
  }
  if (const std::optional<std::filesystem::path> file = platform::find_replaceable(path)) {
    admit_folder(file->parent_path(), platform::Access::write);
  } else {
    permits_.insert({std::string(path), platform::Access::write});
  }
}

void Sandbox::admit_outputs_starting(std::string_view prefix) {
  const std::filesystem::path start = "." / std::filesystem::path(prefix);
  const std::filesystem::path folder = start.parent_path();
  admit_folder(folder, platform::Access::write);
  for (const platform::FolderEntry& entry : platform::list_folder(folder, {.files = false})) {
    if (entry.is_link && entry.name.starts_with(start.filename().native())) {
      admit_output((folder / entry.name).native());
    }
  }
}

void Sandbox::admit_folder(const std::filesystem::path& folder, platform::Access access) {
  permits_.insert({folder.empty() ? "." : folder.native(), access});
}

void Sandbox::close(Console& console) const {
  const platform::Lack files = is_on_ ? platform::restrict_files(permits_) : std::nullopt;
  if (is_verbose_ && is_on_) {
    console.note(protection_line("no-new-privileges", privileges_));
    console.note(protection_line("seccomp", system_calls_));
    console.note(protection_line("Landlock", files));
  } else if (is_verbose_) {
    console.note("sandbox: off, by --no-sandbox");
  }
}

void confine_to_document(std::string_view path, const Arguments& arguments,
                         const Settings& settings, Console& console) {
  Sandbox sandbox(arguments, settings);
  sandbox.admit_document(path);
  sandbox.close(console);
}

}  // namespace panto::cli
