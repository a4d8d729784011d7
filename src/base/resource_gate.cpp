#include "base/resource_gate.hpp"

#include <algorithm>
#include <utility>

#include "base/file.hpp"
#include "base/strings.hpp"
#include "base/url.hpp"

namespace panto {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void refuse(std::string cause) {
  throw Failure(Code::resource_refused, {}, std::move(cause));
}

/// The local path that a URL spells, which may be relative.
fs::path path_in_url(std::string_view url) {
  const std::string scheme = url_scheme(url);
  if (scheme == "file") {
    url.remove_prefix(scheme.size() + 1);
    if (starts_with_ignoring_case(url, "//localhost/")) {
      url.remove_prefix(std::string_view("//localhost").size());
    } else if (url.starts_with("///")) {
      url.remove_prefix(2);
    }
  }
  if ((!scheme.empty() && scheme != "file") || url.starts_with("//")) {
    refuse("only local files and data: URLs are read, never the network");
  }
  std::string path = percent_decode(url.substr(0, url.find('?')));
  if (path.find('\0') != std::string::npos) {
    refuse("it holds a null character");
  }
  return path;
}

fs::path with_links_resolved(const fs::path& path) {
  std::error_code error;
  const fs::path absolute = fs::absolute(path.empty() ? "." : path, error);
  // weakly_canonical stops resolving at the first missing part, so "missing/../link" needs a second
  // pass, over a path that by then has no "..".
  return error ? fs::path() : fs::weakly_canonical(fs::weakly_canonical(absolute, error), error);
}

bool lies_within(const fs::path& path, const fs::path& folder) {
  const fs::path relative = path.lexically_relative(folder);
  return !folder.empty() && !relative.empty() && *relative.begin() != "..";
}

}  // namespace

ResourceGate::ResourceGate(std::vector<fs::path> roots, Loader loader)
    : roots_(std::move(roots)), loader_(std::move(loader)) {}

ResourceGate ResourceGate::for_images() {
  ResourceGate gate;
  gate.is_for_images_ = true;
  return gate;
}

void ResourceGate::warn_of_file_in_image(std::string_view url, Position where, Task& task) {
  task.warn(Code::resource_refused, where,
            concat(quote(url), " is left out: as in browsers, an SVG image reads only data: URLs"));
}

std::optional<Resource> ResourceGate::fetch(std::string_view url, Position where,
                                            Task& task) const {
  url = trim(url);
  if (url_scheme(url) == "data") {
    if (std::optional<std::string> bytes = decode_data_url(url)) {
      return Resource{.bytes = std::move(*bytes), .name = "data: URL"};
    }
    task.warn(Code::invalid_value, where, concat(quote(url), " is a damaged data: URL; ignored"));
    return std::nullopt;
  }

  if (is_for_images_) {
    warn_of_file_in_image(url, where, task);
    return std::nullopt;
  }
  task.spend(Limit::outside_files, 1, where);
  const fs::path folder = where.source != nullptr ? where.source->location().parent_path() : "";
  if (std::optional<Resource> loaded = ask_loader(url, folder, task)) {
    return loaded;
  }
  try {
    const bool has_location = where.source != nullptr && !where.source->location().empty();
    const fs::path path = approve(url, has_location || roots_.empty() ? folder : roots_.front());
    return Resource{read_file(path, FileKind::regular, task), path.string(), path};
  } catch (const Failure& failure) {
    if (failure.is_fatal()) {
      throw;
    }
    task.warn(failure.diagnostic().code, where,
              concat(quote(url), " is left out: ", failure.what()));
    return std::nullopt;
  }
}

std::optional<Resource> ResourceGate::ask_loader(std::string_view url, const fs::path& folder,
                                                 const Task& task) const {
  if (!loader_) {
    return std::nullopt;
  }
  const bool is_relative = url_scheme(url).empty() && !url.starts_with('/');
  const std::string whole =
      is_relative ? (folder / url).lexically_normal().string() : std::string(url);
  std::optional<std::string> bytes = loader_(whole);
  if (!bytes) {
    return std::nullopt;
  }
  task.require(Limit::input_bytes, bytes->size());
  return Resource{std::move(*bytes), whole, whole};
}

fs::path ResourceGate::approve(std::string_view url, const fs::path& folder) const {
  const fs::path spelled = path_in_url(url);
  if (roots_.empty()) {
    refuse("reading outside files is turned off");
  }
  // The answer for a path outside the root is the same whether or not the file exists.
  fs::path path = with_links_resolved(folder / spelled);
  const auto holds_path = [&](const fs::path& root) {
    return lies_within(path, with_links_resolved(root));
  };
  if (std::ranges::none_of(roots_, holds_path)) {
    refuse("it lies outside the permitted folder (--resource-root widens that)");
  }
  return path;
}

}  // namespace panto
