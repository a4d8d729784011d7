#include "dom/xinclude.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <system_error>
#include <utility>

#include "base/nesting.hpp"
#include "base/strings.hpp"
#include "base/transcode.hpp"
#include "base/url.hpp"
#include "dom/encoding.hpp"
#include "dom/syntax.hpp"

namespace panto::dom {
namespace {

constexpr std::string_view xinclude_namespace = "http://www.w3.org/2001/XInclude";

/// Empty stays empty.
std::filesystem::path file_identity(const std::filesystem::path& location) {
  std::error_code error;
  const std::filesystem::path resolved = std::filesystem::canonical(location, error);
  return error ? location : resolved;
}

/// XML 1.0, section 2.2.
bool is_forbidden_control(char c) {
  return static_cast<unsigned char>(c) < ' ' && c != '\t' && c != '\n' && c != '\r';
}

}  // namespace

/// The attributes of an `xi:include` (section 3.1). Those that it lacks are empty.
struct Includer::Request {
  std::string_view href;
  std::string_view parse;
  std::string_view xpointer;
  std::string_view encoding;
  Position position;
};

Includer::Includer(TreeBuilder& builder, const ResourceGate& gate,
                   const std::filesystem::path& location, ReadFile read_file, Task& task)
    : builder_(builder),
      gate_(gate),
      read_file_(std::move(read_file)),
      task_(task),
      open_files_{location} {}

void Includer::start_element(std::string_view name, Position where) {
  task_.require(Limit::nesting, ++depth_, where);
  if (is_skipping()) {
    const bool is_wanted =
        unbuilt_.back().content == Content::only_fallback && is_xinclude(name, "fallback");
    start_unbuilt(is_wanted ? Content::kept : Content::skipped, where);
  } else if (is_xinclude(name, "include")) {
    const Request request{trim(builder_.value_of("href")), builder_.value_of("parse"),
                          builder_.value_of("xpointer"), builder_.value_of("encoding"), where};
    start_unbuilt(Content::kept, where);
    const bool is_included = include(request);
    unbuilt_.back().content = is_included ? Content::skipped : Content::only_fallback;
  } else {
    builder_.start_element(name, where);
  }
}

void Includer::end_element() {
  if (!unbuilt_.empty() && unbuilt_.back().depth == depth_) {
    unbuilt_.pop_back();
    builder_.end_scope();
  } else {
    builder_.end_element();
  }
  --depth_;
}

bool Includer::is_xinclude(std::string_view name, std::string_view local_name) const {
  if (!name.ends_with(local_name)) {
    return false;
  }
  const std::string_view prefix = name.substr(0, name.size() - local_name.size());
  return (prefix.empty() || prefix.ends_with(':')) &&
         builder_.namespace_uri_of(name) == xinclude_namespace;
}

void Includer::start_unbuilt(Content content, Position where) {
  unbuilt_.push_back({depth_, content});
  builder_.start_scope(where);
}

bool Includer::include(const Request& request) {
  const auto refuse = [&](Code code, std::string_view cause) {
    task_.warn(code, request.position, concat(cause, "; the include is left out"));
    return false;
  };
  if (!request.xpointer.empty()) {
    return refuse(Code::unsupported, "xpointer is not supported");
  }
  if (!request.parse.empty() && request.parse != "xml" && request.parse != "text") {
    return refuse(Code::invalid_value,
                  concat(quote(request.parse), R"( is neither "xml" nor "text")"));
  }
  if (request.href.empty() ||
      (url_scheme(request.href) != "data" && request.href.find('#') != std::string_view::npos)) {
    return refuse(Code::invalid_value, "href must name a file, without a fragment");
  }
  std::optional<Resource> resource = gate_.fetch(request.href, request.position, task_);
  if (!resource) {
    return false;
  }
  // A file may be included many times over, so it is the sum that must stay within the limit.
  task_.spend(Limit::input_bytes, resource->bytes.size(), request.position);
  return request.parse == "text" ? include_text(*resource, request)
                                 : include_xml(std::move(*resource), request.position);
}

/// Section 4.3.
bool Includer::include_text(const Resource& resource, const Request& request) {
  const std::string_view encoding = request.encoding.empty() ? "UTF-8" : request.encoding;
  const std::optional<Transcoded> decoded = transcode(resource.bytes, encoding, task_);
  if (!decoded || decoded->end != Transcoded::End::complete ||
      decoded->text.find('\0') != std::string::npos) {
    task_.warn(Code::bad_encoding, request.position,
               concat(quote(request.href), " is left out: it is not text in the encoding ",
                      quote(encoding)));
    return false;
  }
  charge_growth(resource.bytes.size(), decoded->text.size(), request.position);
  std::string text;
  append_with_line_feeds(text, decoded->text);
  if (std::ranges::any_of(text, is_forbidden_control)) {
    std::ranges::replace_if(text, is_forbidden_control, ' ');
    task_.warn(Code::repaired, request.position,
               concat("XML forbids control characters; those of ", quote(request.href),
                      " were read as spaces"));
  }
  builder_.copy_text(text, request.position);
  return true;
}

/// Section 4.2. A file that is not well-formed is a fatal error, as its elements are built already.
bool Includer::include_xml(Resource resource, Position where) {
  open_files_.front() = file_identity(open_files_.front());
  if (!resource.location.empty() &&
      std::ranges::find(open_files_, resource.location) != open_files_.end()) {
    task_.warn(Code::reference_cycle, where,
               concat(quote(resource.name), " includes itself; the include is left out"));
    return false;
  }
  require_stack_room(where);
  open_files_.push_back(resource.location);
  const std::size_t stored_size = resource.bytes.size();
  const std::shared_ptr<const Source> source = decode_source(
      std::move(resource.bytes), std::move(resource.name), std::move(resource.location), task_);
  charge_growth(stored_size, source->text().size(), where);
  builder_.add_source(source);
  read_file_(*source, *this);
  open_files_.pop_back();
  return true;
}

/// A file's stored size is charged already.
void Includer::charge_growth(std::size_t stored_size, std::size_t decoded_size, Position where) {
  task_.spend(Limit::input_bytes, std::max(decoded_size, stored_size) - stored_size, where);
}

}  // namespace panto::dom
