#include "layout/box_tree/generated_content.hpp"

#include <array>
#include <utility>

#include "base/strings.hpp"

namespace panto::layout {

std::vector<ContentPiece> ContentGenerator::content_of(const StyledElement& styled) {
  const Position where = styled.position();
  std::vector<ContentPiece> pieces;
  std::string text;
  for (const style::ContentItem& item : *styled.style.content()) {
    if (const auto* const literal = std::get_if<std::string>(&item)) {
      append(text, std::array{std::string_view(*literal)}, where);
    } else if (const auto* const quote = std::get_if<style::Quote>(&item)) {
      append(text, std::array{quote_depth_.pass(*quote, styled)}, where);
    } else if (const auto* const function = std::get_if<style::CounterFunction>(&item)) {
      append_counter(text, *function, where);
    } else {
      pieces.emplace_back(std::exchange(text, {}));
      pieces.emplace_back(&std::get<style::Image>(item));
    }
  }
  pieces.emplace_back(std::move(text));
  return pieces;
}

std::string ContentGenerator::marker_text(const StyledElement& item) {
  const style::ListStyleType& type = item.style.list_style_type();
  std::string text;
  if (const auto* const literal = std::get_if<std::string>(&type)) {
    append(text, std::array{std::string_view(*literal)}, item.position());
  } else if (const auto* const style = std::get_if<style::CounterStyleName>(&type)) {
    const int value = counters_.named(list_item_counter).back().value;
    append(text, counter_styles_.marker_text(style->name, value), item.position());
  }
  return text;
}

void ContentGenerator::append_counter(std::string& text, const style::CounterFunction& function,
                                      Position where) {
  budget_.count_name(function.counter, where);
  const std::span<const Counters::Counter> nested = counters_.named(function.counter);
  if (equals_ignoring_case(function.style.name, "none")) {
    return;
  }
  for (const Counters::Counter& counter : function.separator ? nested : nested.last(1)) {
    style::CounterSymbols parts = counter_styles_.represent(function.style.name, counter.value);
    if (&counter != &nested.back()) {
      parts.emplace_back(*function.separator);
    }
    append(text, parts, where);
  }
}

// One rule can write a long text after every element, so each byte is paid for.
void ContentGenerator::append(std::string& text, std::span<const std::string_view> parts,
                              Position where) {
  for (const std::string_view part : parts) {
    budget_.count_instances(1 + part.size(), where);
    text += part;
  }
}

}  // namespace panto::layout
