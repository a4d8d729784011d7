#include "style/properties/path_data.hpp"

#include <cstddef>
#include <utility>

#include "base/number.hpp"
#include "base/strings.hpp"
#include "geometry/path_data.hpp"

namespace panto::style {
namespace {

PathCommands commands_of(const PathData& path) {
  return parse_path_commands(path.text()).value;
}

/// Without rounding, as the text is read again to be drawn.
std::optional<PathData> write_commands(const std::optional<PathCommands>& commands,
                                       Position position) {
  if (!commands) {
    return std::nullopt;
  }
  std::string text;
  for (const PathCommand& command : *commands) {
    text += command.letter;
    for (std::size_t i = 0; i < argument_count(command.letter).value_or(0); ++i) {
      text += format_number_exactly(css::to_finite(command.arguments[i]));
      text += ' ';
    }
  }
  return PathData::own(std::move(text), position);
}

}  // namespace

PathData PathData::borrow(std::string_view text, Position position) {
  PathData path;
  path.text_ = text;
  path.position_ = position;
  return path;
}

PathData PathData::own(std::string text, Position position) {
  auto owner = std::make_shared<const std::string>(std::move(text));
  PathData path = borrow(*owner, position);
  path.owner_ = std::move(owner);
  return path;
}

std::optional<PathData> take_path_string(Reader& in) {
  const css::Token& token = in.peek();
  if (!token.is(css::TokenType::string) || parse_path(token.text).error_offset) {
    return std::nullopt;
  }
  return PathData::own(std::string(in.take().text), token.position);
}

std::optional<PathData> take_path_or_none(Reader& in) {
  return in.take_ident("none") ? PathData() : css::take_call(in, "path", take_path_string);
}

std::string serialize(const PathData& path) {
  const PathCommands commands = to_absolute(commands_of(path));
  return commands.empty() ? "none" : concat("path(\"", serialize_path(commands), "\")");
}

std::optional<PathData> interpolate(const PathData& from, const PathData& to, double progress) {
  return write_commands(interpolate_paths(commands_of(from), commands_of(to), progress),
                        to.position());
}

std::optional<PathData> accumulate(const PathData& base, const PathData& addend, double times) {
  return write_commands(add_paths(commands_of(base), commands_of(addend), times),
                        addend.position());
}

}  // namespace panto::style
