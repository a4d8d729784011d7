#include "dom/entities.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <utility>

#include "base/nesting.hpp"
#include "base/utf8.hpp"
#include "dom/html_entities.hpp"

namespace panto::dom {
namespace {

constexpr char32_t last_character = 0x10ffff;

/// The name in the "&name;" that `text` starts with; empty if it is not of that form.
std::string_view referenced_name(std::string_view text) {
  const std::string_view name = leading_name(text.substr(1));
  return text.substr(1 + name.size()).starts_with(';') ? name : std::string_view();
}

std::optional<char> find_predefined(std::string_view name) {
  constexpr std::array<std::pair<std::string_view, char>, 5> predefined{
      {{"amp", '&'}, {"lt", '<'}, {"gt", '>'}, {"quot", '"'}, {"apos", '\''}}};
  for (const auto& [known, character] : predefined) {
    if (name == known) {
      return character;
    }
  }
  return std::nullopt;
}

/// Section 2.2.
bool is_xml_character(char32_t c) {
  return c == '\t' || c == '\n' || c == '\r' || (c >= ' ' && c < 0xd800) ||
         (c >= 0xe000 && c <= 0xfffd) || (c >= 0x10000 && c <= last_character);
}

Replacement replacement_by(char32_t character) {
  Replacement replacement;
  append_utf8(replacement.characters, character);
  return replacement;
}

std::uint64_t saturating_sum(std::uint64_t left, std::uint64_t right) {
  return left + std::min(right, std::numeric_limits<std::uint64_t>::max() - left);
}

}  // namespace

void Entities::declare(std::string_view name, const Markup& literal) {
  // Section 4.5: character references are replaced now, and entity references at each use.
  std::string text;
  Markup rest = literal;
  while (!rest.text.empty()) {
    if (const std::optional<char32_t> character = take_character_reference(rest)) {
      append_utf8(text, *character);
      continue;
    }
    const std::string_view plain = rest.text.substr(0, rest.text.find('&', 1));
    append_with_line_feeds(text, plain);
    rest.advance(plain.size());
  }
  declared_.try_emplace(name, Entity{.text = arena_.keep(text)});
}

void Entities::declare_external(std::string_view name) {
  declared_.try_emplace(name, Entity{.is_external = true});
}

Replacement Entities::take_reference(Markup& markup) {
  if (++references_ % checkpoint_interval == 0) {
    task_.checkpoint();
  }
  if (const std::optional<char32_t> character = take_character_reference(markup)) {
    return replacement_by(*character);
  }
  const Markup reference = markup;
  const std::string_view name = referenced_name(markup.text);
  if (name.empty()) {
    task_.warn(Code::repaired, markup.start, R"("&" starts no reference; it was read as "&amp;")");
    markup.advance(1);
    return replacement_by('&');
  }
  markup.advance(name.size() + 2);
  return replace(name, reference);
}

std::optional<char32_t> Entities::take_character_reference(Markup& markup) {
  const std::string_view text = markup.text;
  if (!text.starts_with("&#")) {
    return std::nullopt;
  }
  const bool is_hex = starts_with_ignoring_case(text, "&#x");
  const int base = is_hex ? 16 : 10;
  const std::size_t first_digit = is_hex ? 3 : 2;
  std::size_t at = first_digit;
  char32_t character = 0;
  for (; at < text.size() && hex_value(text[at]) >= 0 && hex_value(text[at]) < base; ++at) {
    character = std::min<char32_t>(character * base + hex_value(text[at]), last_character + 1);
  }
  if (at == first_digit || !text.substr(at).starts_with(';')) {
    return std::nullopt;
  }
  if (!is_xml_character(character)) {
    task_.warn(Code::repaired, markup.start,
               "XML forbids the character that this refers to; it was replaced");
    character = character < ' ' ? U' ' : replacement_character;
  }
  markup.advance(at + 1);
  return character;
}

Replacement Entities::replace(std::string_view name, const Markup& reference) {
  if (const std::optional<char> predefined = find_predefined(name)) {
    return replacement_by(*predefined);
  }
  const Position where = reference.start;
  const auto found = declared_.find(name);
  if (found == declared_.end()) {
    return replace_undeclared(name, where);
  }
  Entity& entity = found->second;
  if (entity.is_external) {
    task_.warn(Code::resource_refused, where,
               concat("the entity ", quote(name), " is external, and those are never read; ",
                      "it was left out"));
    return {};
  }
  if (reference.origin == Markup::Origin::file) {
    const Cost cost = measure(name, entity, where);
    task_.spend(Limit::entity_bytes, cost.bytes, where);
    task_.require(Limit::elements, cost.elements, where);
    task_.require(Limit::nesting, cost.levels, where);
  }
  require_stack_room(where);
  return {.markup = Markup{entity.text, where, Markup::Origin::entity}};
}

Replacement Entities::replace_undeclared(std::string_view name, Position where) {
  if (const std::optional<char32_t> character = find_html_entity(name)) {
    task_.warn(Code::repaired, where,
               concat("the entity ", quote(name), " is not declared; it was read as in HTML"));
    return replacement_by(*character);
  }
  const std::string fault = concat("the entity ", quote(name), " is not declared");
  if (!allows_undeclared_) {
    throw Failure(Code::malformed_xml, where, fault);
  }
  task_.warn(Code::repaired, where, fault + " in this file; it was left out");
  return {};
}

Entities::Cost Entities::measure(std::string_view name, Entity& entity, Position where) {
  if (entity.measured_among == declared_.size()) {
    return entity.cost;
  }
  if (std::exchange(entity.is_being_measured, true)) {
    throw Failure(Code::malformed_xml, where,
                  concat("the entity ", quote(name), " refers to itself"));
  }
  const NestingGuard guard(depth_, task_, where);
  Cost cost{.bytes = entity.text.size(), .levels = 1};
  for (std::string_view rest = entity.text; rest.size() > 1; rest.remove_prefix(1)) {
    if (rest[0] == '<' && is_name_start(rest[1])) {
      cost.elements = saturating_sum(cost.elements, 1);
    }
    const auto inner = rest[0] == '&' ? declared_.find(referenced_name(rest)) : declared_.end();
    if (inner != declared_.end() && !find_predefined(inner->first)) {
      const Cost more = measure(inner->first, inner->second, where);
      cost = {saturating_sum(cost.bytes, more.bytes), saturating_sum(cost.elements, more.elements),
              std::max(cost.levels, more.levels + 1)};
    }
  }
  entity.is_being_measured = false;
  entity.cost = cost;
  entity.measured_among = declared_.size();
  return cost;
}

void Entities::append_attribute_value(std::string& value, Markup raw) {
  while (!raw.text.empty()) {
    const std::string_view plain = raw.text.substr(0, raw.text.find('&'));
    const std::size_t start = value.size();
    append_with_line_feeds(value, plain);
    std::transform(value.begin() + start, value.end(), value.begin() + start,
                   [](char c) { return c == '\n' || c == '\t' ? ' ' : c; });
    raw.advance(plain.size());
    if (!raw.text.empty()) {
      const Replacement replacement = take_reference(raw);
      value += replacement.characters;
      if (replacement.markup) {
        append_attribute_value(value, *replacement.markup);
      }
    }
  }
}

void append_with_line_feeds(std::string& to, std::string_view text) {
  for (std::size_t end = 0; (end = text.find('\r')) != std::string_view::npos;) {
    to += text.substr(0, end);
    to += '\n';
    text.remove_prefix(end + (text.substr(end).starts_with("\r\n") ? 2 : 1));
  }
  to += text;
}

}  // namespace panto::dom
