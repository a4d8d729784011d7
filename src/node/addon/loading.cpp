// Documents, fonts and colours from what describes them.
#include <system_error>

#include "exports.hpp"
#include "handle.hpp"
#include "options.hpp"

namespace panto::node {
namespace {

Reply reply_with_document(Document document, std::uintmax_t source_bytes) {
  constexpr std::int64_t least_weight = 32 << 10;
  constexpr std::int64_t weight_per_byte = 8;
  const auto weight = least_weight + weight_per_byte * static_cast<std::int64_t>(source_bytes);
  return [shared = std::make_shared<Document>(std::move(document)), weight](Napi::Env env) {
    return make_handle(env, shared, weight);
  };
}

Work load_document(Arguments arguments) {
  return [path = read_as<std::filesystem::path>(arguments[0]),
          options = read_load_options(arguments[1])](Call& call) {
    Document document = call.adopt_value(Document::load(path, call.with_control(options)));
    std::error_code has_no_size;
    const std::uintmax_t size = std::filesystem::file_size(path, has_no_size);
    return reply_with_document(std::move(document), has_no_size ? 0 : size);
  };
}

Work parse_document(Arguments arguments) {
  return [source = read_as<std::string>(arguments[0]),
          options = read_load_options(arguments[1])](Call& call) mutable {
    const std::size_t size = source.size();
    return reply_with_document(
        call.adopt_value(Document::parse(std::move(source), call.with_control(options))), size);
  };
}

Work load_fonts(Arguments arguments) {
  FontOptions options;
  read_member(arguments[0], "systemFonts", options.system_fonts);
  read_member(arguments[0], "paths", options.paths);
  GenericFamilies families;
  read_member(arguments[0], "serifFamily", families.serif);
  read_member(arguments[0], "sansSerifFamily", families.sans_serif);
  read_member(arguments[0], "monospaceFamily", families.monospace);
  read_member(arguments[0], "cursiveFamily", families.cursive);
  read_member(arguments[0], "fantasyFamily", families.fantasy);
  return [options, families](Call& call) -> Reply {
    constexpr std::int64_t weight = 4 << 20;
    return [fonts = call.adopt_value(Fonts::load(options, families))](Napi::Env env) {
      return make_handle(env, fonts, weight);
    };
  };
}

Work parse_css_color(Arguments arguments) {
  return [text = read_as<std::string>(arguments[0])](Call& call) {
    return call.reply(parse_color(text));
  };
}

}  // namespace

Exports loading_exports() {
  return {.operations = {{"load", load_document},
                         {"parse", parse_document},
                         {"loadFonts", load_fonts},
                         {"parseColor", parse_css_color}}};
}

}  // namespace panto::node
