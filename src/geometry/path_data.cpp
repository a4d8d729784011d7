#include "geometry/path_data.hpp"

#include <algorithm>
#include <utility>

#include "base/number.hpp"
#include "base/pacer.hpp"
#include "base/strings.hpp"
#include "geometry/path_tracer.hpp"

namespace panto {
namespace {

constexpr bool is_arc_flag(char letter, std::size_t argument) {
  return to_lower(letter) == 'a' && (argument == 3 || argument == 4);
}

/// A flag is one digit, and needs no separator after it.
std::optional<double> take_flag(std::string_view& text) {
  if (!text.starts_with('0') && !text.starts_with('1')) {
    return std::nullopt;
  }
  const double flag = text.front() - '0';
  text.remove_prefix(1);
  return flag;
}

bool take_arguments(std::string_view& text, std::size_t count, PathCommand& command) {
  for (std::size_t index = 0; index < count; ++index) {
    const std::optional<double> number =
        is_arc_flag(command.letter, index) ? take_flag(text) : take_number(text);
    if (!number) {
      return false;
    }
    command.arguments[index] = *number;
    skip_separator(text);
  }
  return true;
}

/// What a set of arguments with no letter before it means after `letter`.
constexpr char implied_after(char letter) {
  if (to_lower(letter) == 'm') {
    return letter == 'm' ? 'l' : 'L';
  }
  return letter;
}

/// Hands each whole command to `receive`, and returns the offset of the first error.
template <class Receiver>
std::optional<std::size_t> scan_commands(std::string_view whole, const Receiver& receive) {
  std::string_view text = whole;
  skip_spaces(text);
  if (!text.empty() && to_lower(text.front()) != 'm') {
    return whole.size() - text.size();
  }
  PathCommand command;
  std::size_t count = 0;
  while (!text.empty()) {
    if (const std::optional<std::size_t> new_count = argument_count(text.front())) {
      command.letter = text.front();
      count = *new_count;
      text.remove_prefix(1);
      skip_spaces(text);
    } else if (count == 0) {
      return whole.size() - text.size();
    }
    if (!take_arguments(text, count, command)) {
      return whole.size() - text.size();
    }
    receive(command, count);
    command.letter = implied_after(command.letter);
  }
  return std::nullopt;
}

/// Applies `combine` to each pair of arguments.
template <class Combine, class CombineFlags>
std::optional<PathCommands> combine_paths(std::span<const PathCommand> one,
                                          std::span<const PathCommand> other,
                                          const Combine& combine,
                                          const CombineFlags& combine_flags) {
  if (one.size() != other.size()) {
    return std::nullopt;
  }
  PathCommands result = to_absolute(one);
  const PathCommands operands = to_absolute(other);
  for (std::size_t at = 0; at < result.size(); ++at) {
    PathCommand& command = result[at];
    if (command.letter != operands[at].letter) {
      return std::nullopt;
    }
    for (std::size_t index = 0; index < command.arguments.size(); ++index) {
      double& value = command.arguments[index];
      const double operand = operands[at].arguments[index];
      value = is_arc_flag(command.letter, index) ? combine_flags(value, operand)
                                                 : combine(value, operand);
    }
  }
  return result;
}

/// Adds `origin` to the arguments that are coordinates.
void shift_coordinates(PathCommand& command, Point origin) {
  const char kind = to_lower(command.letter);
  if (kind == 'h' || kind == 'v') {
    command.arguments[0] += kind == 'h' ? origin.x : origin.y;
    return;
  }
  constexpr std::size_t arc_end = 5;
  const std::size_t count = argument_count(kind).value_or(0);
  for (std::size_t index = kind == 'a' ? arc_end : 0; index < count; index += 2) {
    command.arguments[index] += origin.x;
    command.arguments[index + 1] += origin.y;
  }
}

}  // namespace

std::optional<std::size_t> argument_count(char letter) {
  switch (to_lower(letter)) {
    case 'z':
      return 0;
    case 'h':
    case 'v':
      return 1;
    case 'm':
    case 'l':
    case 't':
      return 2;
    case 's':
    case 'q':
      return 4;
    case 'c':
      return 6;
    case 'a':
      return 7;
    default:
      return std::nullopt;
  }
}

ParsedPathData<Path> parse_path(std::string_view text, const Task& task) {
  Pacer pacer(task);
  // Typical of real files, so that most paths are allocated once or twice.
  constexpr std::size_t bytes_per_point = 10;
  PathTracer tracer;
  tracer.path().reserve(text.size() / bytes_per_point + 2, text.size() / bytes_per_point + 2);
  const std::optional<std::size_t> error_offset =
      scan_commands(text, [&](const PathCommand& command, std::size_t) {
        pacer.step();
        tracer.trace(command);
      });
  // A copy has no room to spare, which counts where a document has many paths of some length.
  constexpr std::size_t shortest_copied = 1 << 10;
  constexpr std::size_t longest_copied = 1 << 20;
  if (text.size() >= shortest_copied && text.size() <= longest_copied) {
    return {tracer.path(), error_offset};
  }
  return {std::move(tracer.path()), error_offset};
}

ParsedPathData<PathCommands> parse_path_commands(std::string_view text) {
  ParsedPathData<PathCommands> parsed;
  parsed.error_offset = scan_commands(text, [&](PathCommand command, std::size_t count) {
    std::fill(command.arguments.begin() + count, command.arguments.end(), 0);
    parsed.value.push_back(command);
  });
  return parsed;
}

Path to_path(std::span<const PathCommand> commands) {
  PathTracer tracer;
  for (const PathCommand& command : commands) {
    tracer.trace(command);
  }
  return std::move(tracer.path());
}

PathCommands to_absolute(std::span<const PathCommand> commands) {
  PathCommands absolute(commands.begin(), commands.end());
  PathTracer tracer;
  for (PathCommand& command : absolute) {
    if (command.letter == to_lower(command.letter)) {
      shift_coordinates(command, tracer.path().current_point());
      command.letter = static_cast<char>(command.letter - 'a' + 'A');
    }
    tracer.trace(command);
  }
  return absolute;
}

std::string serialize_path(std::span<const PathCommand> commands) {
  std::string text;
  for (const PathCommand& command : commands) {
    text += text.empty() ? "" : " ";
    text += command.letter;
    for (std::size_t index = 0; index < argument_count(command.letter).value_or(0); ++index) {
      text += concat(" ", format_number(command.arguments[index]));
    }
  }
  return text;
}

std::optional<PathCommands> interpolate_paths(std::span<const PathCommand> from,
                                              std::span<const PathCommand> to, double progress) {
  return combine_paths(
      from, to, [=](double one, double other) { return one + (other - one) * progress; },
      [=](double one, double other) { return progress < 0.5 ? one : other; });
}

std::optional<PathCommands> add_paths(std::span<const PathCommand> base,
                                      std::span<const PathCommand> addend, double times) {
  return combine_paths(
      base, addend, [=](double one, double other) { return one + other * times; },
      [=](double one, double other) { return times == 0 ? one : std::max(one, other); });
}

}  // namespace panto
