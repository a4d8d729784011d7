#include "layout/box_tree/quotes.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "base/strings.hpp"
#include "css/word_list.hpp"
#include "layout/shaped_text/text_style.hpp"

namespace panto::layout {
namespace {

struct QuoteMarks {
  std::string_view open;
  std::string_view close;
};

struct QuotingCustom {
  std::string_view languages;
  QuoteMarks outer;
  QuoteMarks inner;
};

// The delimiters of Unicode's locale data, where they are not those of English.
constexpr QuotingCustom english_quoting{"en", {"“", "”"}, {"‘", "’"}};
constexpr auto quoting_customs = std::to_array<QuotingCustom>({
    {"am fa fr-ch", {"«", "»"}, {"‹", "›"}},
    {"ar ur", {"”", "“"}, {"’", "‘"}},
    {"bg lt", {"„", "“"}, {"„", "“"}},
    {"ca el it pt-pt", {"«", "»"}, {"“", "”"}},
    {"cs de et hr is sk sl", {"„", "“"}, {"‚", "‘"}},
    {"fi he sv", {"”", "”"}, {"’", "’"}},
    {"fr", {"«", "»"}, {"«", "»"}},
    {"fr-ca", {"«", "»"}, {"”", "“"}},
    {"hu", {"„", "”"}, {"»", "«"}},
    {"ja zh-hant zh-hk zh-tw", {"「", "」"}, {"『", "』"}},
    {"nb nn no", {"«", "»"}, {"‘", "’"}},
    {"nl", {"‘", "’"}, {"‘", "’"}},
    {"pl ro", {"„", "”"}, {"«", "»"}},
    {"be ru uk", {"«", "»"}, {"„", "“"}},
    {"sr", {"„", "”"}, {"’", "’"}},
});

const QuotingCustom& quoting_custom_of(std::string_view language) {
  std::string tag = to_lower(language);
  while (!tag.empty()) {
    for (const QuotingCustom& custom : quoting_customs) {
      if (css::contains_word(custom.languages, tag)) {
        return custom;
      }
    }
    const std::size_t hyphen = tag.rfind('-');
    tag.resize(hyphen != std::string::npos ? hyphen : 0);
  }
  return english_quoting;
}

QuoteMarks quote_marks_at(std::size_t depth, const StyledElement& styled) {
  if (const style::Quotes& quotes = styled.style.quotes()) {
    if (quotes->empty()) {
      return {};
    }
    const style::QuotePair& pair = (*quotes)[std::min(depth, quotes->size() - 1)];
    return {pair.open, pair.close};
  }
  // The marks around a quotation belong to the text that quotes.
  const dom::Element& element = styled.element;
  styled.note_reads_ancestors();
  const QuotingCustom& custom = quoting_custom_of(
      language_of(element.tag() == dom::Tag::html_q ? *element.parent() : element));
  return depth == 0 ? custom.outer : custom.inner;
}

}  // namespace

std::string_view QuoteDepth::pass(style::Quote quote, const StyledElement& styled) {
  using enum style::Quote;
  if (quote == open_quote || quote == no_open_quote) {
    ++depth_;
    return quote == open_quote ? quote_marks_at(depth_ - 1, styled).open : "";
  }
  if (depth_ == 0) {
    return {};
  }
  --depth_;
  return quote == close_quote ? quote_marks_at(depth_, styled).close : "";
}

}  // namespace panto::layout
