#include "animation/smil/timing.hpp"

#include <algorithm>
#include <cstddef>
#include <limits>
#include <string>

#include "animation/smil/attributes.hpp"
#include "base/number.hpp"
#include "base/strings.hpp"
#include "dom/document.hpp"

namespace panto::animation::smil {
namespace {

struct EventValue {
  /// Empty for an event on the target.
  std::string id;
  std::string_view name;
  std::optional<double> argument;
  Ticks offset = 0;
};

/// The last "." before a letter, unless a backslash escapes it. Any later one is the offset's.
std::size_t find_event_dot(std::string_view text) {
  for (std::size_t i = text.size(); i > 2; --i) {
    if (is_letter(text[i - 1]) && text[i - 2] == '.' && text[i - 3] != '\\') {
      return i - 2;
    }
  }
  return std::string_view::npos;
}

/// `id.name(argument) + offset`, of which only the name is needed.
std::optional<EventValue> parse_event_value(std::string_view text) {
  EventValue value;
  if (const std::size_t dot = find_event_dot(text); dot != std::string_view::npos) {
    value.id = text.substr(0, dot);
    std::erase(value.id, '\\');
    text.remove_prefix(dot + 1);
  }
  value.name = text.substr(0, std::ranges::find_if_not(text, is_letter) - text.begin());
  text.remove_prefix(value.name.size());
  if (const std::size_t close = text.rfind(')');
      text.starts_with('(') && close != std::string_view::npos) {
    value.argument = parse_number(text.substr(1, close - 1));
    text.remove_prefix(close + 1);
  }
  text = trim(text);
  const bool has_sign = text.starts_with('+') || text.starts_with('-');
  const std::optional<Ticks> offset = has_sign ? parse_offset(text) : std::nullopt;
  if (value.name.empty() || (!text.empty() && !offset)) {
    return std::nullopt;
  }
  value.offset = offset.value_or(0);
  return value;
}

/// Nothing for what a user or a script would cause, which never happens here.
std::optional<Syncbase::Event> timing_event_of(const EventValue& value) {
  if (value.name == "begin" || value.name == "beginEvent") {
    return Syncbase::Event::begin;
  }
  if (value.name == "end" || value.name == "endEvent") {
    return Syncbase::Event::end;
  }
  if (value.name == "repeat" || value.name == "repeatEvent") {
    return value.argument ? Syncbase::Event::numbered_repeat : Syncbase::Event::every_repeat;
  }
  return std::nullopt;
}

void add_time_value(std::string_view text, const dom::Element& element, Position where, Task& task,
                    TimeList& list) {
  if (const std::optional<Ticks> offset = parse_offset(text)) {
    list.offsets.push_back(*offset);
    return;
  }
  const std::optional<EventValue> value = parse_event_value(text);
  if (!value) {
    task.warn(Code::invalid_value, where, concat(quote(text), " is not a time; ignored"));
    return;
  }
  list.is_open = true;
  const std::optional<Syncbase::Event> event = timing_event_of(*value);
  if (!event || value->id.empty()) {
    return;
  }
  const dom::Element* source = element.document().find(value->id);
  if (source == nullptr || !dom::is_animation(source->tag())) {
    task.warn(Code::broken_reference, where,
              concat("no animation has the id ", quote(value->id), "; that time never comes"));
    return;
  }
  list.syncbases.push_back({source, *event, value->argument.value_or(0), value->offset});
}

TimeList read_time_list(const dom::Element& element, std::string_view name, Task& task) {
  TimeList list;
  if (const std::optional<dom::Attribute> attribute = element.attribute(name)) {
    for (const std::string_view item : split(attribute->value, ';')) {
      if (!item.empty()) {
        add_time_value(item, element, attribute->position, task, list);
      }
    }
  }
  std::ranges::sort(list.offsets);
  return list;
}

std::optional<Ticks> parse_duration(std::string_view text) {
  if (text == "indefinite" || text == "media") {
    return indefinite;
  }
  const std::optional<Ticks> duration = parse_clock_value(text);
  return duration > 0 ? duration : std::nullopt;
}

std::optional<double> parse_repeat_count(std::string_view text) {
  const std::optional<double> count =
      text == "indefinite" ? std::numeric_limits<double>::infinity() : parse_number(text);
  return count > 0 ? count : std::nullopt;
}

Ticks read_repeating_duration(const dom::Element& element, Ticks simple_duration, Task& task) {
  const std::optional<double> count =
      read_attribute(element, "repeatCount", parse_repeat_count, task);
  const std::optional<Ticks> duration = read_attribute(element, "repeatDur", parse_duration, task);
  if (!count || simple_duration == indefinite) {
    return duration.value_or(simple_duration);
  }
  return std::min(round_ticks(static_cast<double>(simple_duration) * *count),
                  duration.value_or(indefinite));
}

}  // namespace

Ticks ElementTiming::active_end(Ticks begin_time, Ticks end_time) const {
  const Ticks until_end = end_time == indefinite ? indefinite : end_time - begin_time;
  return later_by(begin_time, std::clamp(std::min(repeating_duration, until_end), min, max));
}

std::optional<Progress> ElementTiming::progress_at(Ticks time, Interval interval) const {
  // `min` can keep an interval going after its last iteration.
  const Ticks playing_time = std::min(interval.end - interval.begin, repeating_duration);
  const bool is_over = time - interval.begin >= playing_time;
  if (is_over && !freezes) {
    return std::nullopt;
  }
  if (simple_duration == indefinite) {
    return Progress();
  }
  const Ticks elapsed = std::min(time - interval.begin, playing_time);
  const Ticks iteration = elapsed / simple_duration;
  const Ticks within = elapsed % simple_duration;
  if (is_over && within == 0 && iteration > 0) {
    return Progress{1, static_cast<double>(iteration - 1)};
  }
  return Progress{static_cast<double>(within) / static_cast<double>(simple_duration),
                  static_cast<double>(iteration)};
}

ElementTiming read_timing(const dom::Element& element, Task& task) {
  ElementTiming timing{read_time_list(element, "begin", task),
                       read_time_list(element, "end", task)};
  if (trim(element.value_of("begin")).empty()) {
    timing.begin.offsets = {0};
  }
  timing.end.is_open = timing.end.is_open || timing.end.offsets.empty();
  timing.simple_duration =
      read_attribute(element, "dur", parse_duration, task).value_or(indefinite);
  timing.repeating_duration = read_repeating_duration(element, timing.simple_duration, task);
  const Ticks min = read_attribute(element, "min", parse_clock_value, task).value_or(0);
  const Ticks max = read_attribute(element, "max", parse_duration, task).value_or(indefinite);
  if (min <= max) {
    timing.min = min;
    timing.max = max;
  }
  timing.restart = static_cast<Restart>(
      read_choice(element, "restart", {"always", "whenNotActive", "never"}, task).value_or(0));
  timing.freezes = read_choice(element, "fill", {"remove", "freeze"}, task) == 1;
  return timing;
}

}  // namespace panto::animation::smil
