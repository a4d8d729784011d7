#include "style/properties/generated.hpp"

#include <utility>

#include "base/overloaded.hpp"
#include "base/strings.hpp"
#include "css/counter_style_rule.hpp"
#include "css/values/numeric.hpp"
#include "css/values/operations.hpp"

namespace panto::style {
namespace {

std::optional<CounterFunction> take_counter_function(Reader& in) {
  const bool is_nested = in.peek().is_function("counters");
  if (!is_nested && !in.peek().is_function("counter")) {
    return std::nullopt;
  }
  return css::take_inside(in, [&](Reader& arguments) -> std::optional<CounterFunction> {
    const std::optional<std::string> counter = css::take_counter_name(arguments);
    const std::optional<std::string> separator =
        is_nested && arguments.take_comma() ? css::take_string(arguments) : std::nullopt;
    const std::optional<std::string> style =
        arguments.take_comma() ? css::take_custom_ident(arguments) : "decimal";
    if (!counter || !style || separator.has_value() != is_nested) {
      return std::nullopt;
    }
    return CounterFunction{*counter, separator, {*style}};
  });
}

std::optional<ContentItem> take_content_item(Reader& in) {
  if (std::optional<std::string> text = css::take_string(in)) {
    return std::move(*text);
  }
  if (const std::optional<Quote> quote = css::take_keyword<Quote>(in)) {
    return *quote;
  }
  if (std::optional<CounterFunction> counter = take_counter_function(in)) {
    return std::move(*counter);
  }
  std::optional<Image> image = in.peek().is_ident("none") ? std::nullopt : take_image(in);
  return image ? std::optional<ContentItem>(std::move(*image)) : std::nullopt;
}

bool skip_alternative_text(Reader& in) {
  bool has_any = false;
  while (css::take_string(in) || take_counter_function(in)) {
    has_any = true;
  }
  return has_any;
}

std::optional<css::SpaceList<ContentItem>> take_content_list(Reader& in) {
  return css::attempt(in, [](Reader& ahead) {
    auto items = css::take_none_or_space_list<take_content_item>(ahead);
    return !ahead.take_delim('/') || skip_alternative_text(ahead) ? items : std::nullopt;
  });
}

std::optional<QuotePair> take_quote_pair(Reader& in) {
  return css::attempt(in, [](Reader& ahead) {
    const std::optional<std::string> open = css::take_string(ahead);
    const std::optional<std::string> close = css::take_string(ahead);
    return open && close ? std::optional(QuotePair{*open, *close}) : std::nullopt;
  });
}

template <int usual_value>
std::optional<CounterChange> take_counter_change(Reader& in) {
  std::optional<std::string> counter = css::take_counter_name(in);
  if (!counter) {
    return std::nullopt;
  }
  return CounterChange{std::move(*counter), css::take_integer(in).value_or(usual_value)};
}

std::optional<CounterChange> take_counter_reset(Reader& in) {
  std::optional<std::string> counter = css::take_call(in, "reversed", css::take_counter_name);
  if (!counter) {
    return take_counter_change<0>(in);
  }
  return CounterChange{std::move(*counter), css::take_integer(in), true};
}

std::string serialize_counter_function(const CounterFunction& function) {
  const std::string style =
      function.style.name == "decimal" ? "" : concat(", ", function.style.name);
  return function.separator ? concat("counters(", function.counter, ", ",
                                     css::serialize(*function.separator), style, ")")
                            : concat("counter(", function.counter, style, ")");
}

}  // namespace

std::optional<Content> take_content(Reader& in) {
  return css::take_keyword_or<NoContent, take_content_list>(in);
}

std::optional<Quotes> take_quotes(Reader& in) {
  return css::take_keyword_or<Auto, css::take_none_or_space_list<take_quote_pair>>(in);
}

std::optional<CounterChanges> take_counter_resets(Reader& in) {
  return css::take_none_or_space_list<take_counter_reset>(in);
}

std::optional<CounterChanges> take_counter_increments(Reader& in) {
  return css::take_none_or_space_list<take_counter_change<1>>(in);
}

std::optional<CounterChanges> take_counter_sets(Reader& in) {
  return css::take_none_or_space_list<take_counter_change<0>>(in);
}

std::optional<ListStyleType> take_list_style_type(Reader& in) {
  if (in.take_ident("none")) {
    return ListStyleType();
  }
  if (std::optional<std::string> name = css::take_counter_name(in)) {
    return CounterStyleName{std::move(*name)};
  }
  std::optional<std::string> text = css::take_string(in);
  return text ? std::optional<ListStyleType>(std::move(*text)) : std::nullopt;
}

std::string serialize(const ContentItem& item) {
  const Overloaded cases{
      [](const std::string& text) { return css::serialize(text); },
      [](const Image& image) { return serialize(image); },
      [](const CounterFunction& function) { return serialize_counter_function(function); },
      [](Quote quote) { return css::serialize(quote); },
  };
  return std::visit(cases, static_cast<const ContentItem::variant&>(item));
}

std::string serialize(const QuotePair& pair) {
  return concat(css::serialize(pair.open), " ", css::serialize(pair.close));
}

std::string serialize(const CounterChange& change) {
  const std::string counter =
      change.is_reversed ? concat("reversed(", change.counter, ")") : change.counter;
  return change.value ? concat(counter, " ", std::to_string(*change.value)) : counter;
}

std::string serialize(const ListStyleType& type) {
  if (const auto* const style = std::get_if<CounterStyleName>(&type)) {
    return style->name;
  }
  const auto* const text = std::get_if<std::string>(&type);
  return text != nullptr ? css::serialize(*text) : "none";
}

}  // namespace panto::style
