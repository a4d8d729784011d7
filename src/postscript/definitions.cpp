#include "postscript/definitions.hpp"

#include "base/strings.hpp"
#include "codec/zlib_stream.hpp"
#include "postscript/syntax.hpp"

namespace panto::postscript {

void define_data(std::string_view name, std::string_view bytes, pdf::Operators& program) {
  constexpr std::size_t piece_size = std::size_t{1} << 20;
  program.write(concat("/", name, " currentfile/ASCII85Decode filter/ReusableStreamDecode filter"));
  for (std::size_t at = 0; at < bytes.size(); at += piece_size) {
    program.task().checkpoint();
    program.write(ascii85(bytes.substr(at, piece_size)));
  }
  program.write("~> def");
}

std::string Definitions::add_ramp(const std::string& dictionary) {
  needs_level_3_ = true;
  std::string& name = ramps_[dictionary];
  if (name.empty()) {
    name = unused_name();
    program_.write(concat("/", name, dictionary, "def"));
  }
  return name;
}

std::string Definitions::add_data(std::string_view bytes) {
  needs_level_3_ = true;
  const std::string name = unused_name();
  define_data(name, bytes, program_);
  return concat(name, " dup 0 setfileposition");
}

std::string Definitions::add_procedure(std::string_view body) {
  // A procedure is an array, which need not hold more than so many objects (appendix B).
  constexpr std::size_t longest = 65'535;
  if (body.size() > longest) {
    return concat(add_data(codec::zlib_stream(body, program_.task())),
                  "/FlateDecode filter cvx exec");
  }
  std::string name = unused_name();
  program_.write(concat("/", name, "{\n", body, "}def"));
  return name;
}

std::string Definitions::unused_name() {
  return concat("R", std::to_string(++count_));
}

}  // namespace panto::postscript
