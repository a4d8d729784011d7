// Changes inputs as XML. Changed bytes would leave most of them ill-formed, and so test nothing
// beyond the parser.
#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <fstream>
#include <random>
#include <sstream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <pugixml.hpp>

#include "base/strings.hpp"
#include "harness.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t room);

namespace panto::fuzz {
namespace {

constexpr unsigned as_fragment = pugi::parse_full | pugi::parse_fragment | pugi::parse_ws_pcdata;

constexpr auto extreme_numbers = std::to_array<const char*>(
    {"0",     "-0",         "1",          "-1",          "2",      "0.5",  "0.999999",
     "0.001", "1e-9",       "1e-38",      "1e-320",      "90",     "255",  "1000",
     "32768", "65536",      "-99999",     "1e7",         "1e15",   "1e19", "3e38",
     "-3e38", "2147483647", "4294967296", "-2147483648", "1.7e308"});

/// The entries of the dictionary that are a whole element, attribute or declaration.
struct Phrases {
  std::vector<std::string> elements{"<g/>"};
  std::vector<std::string> attributes{" id='a'"};
  std::vector<std::string> declarations{"opacity:0.5;"};
};

Phrases read_phrases() {
  Phrases phrases;
  std::ifstream dictionary{std::string(flag_value("-dict="))};
  for (std::string line; std::getline(dictionary, line);) {
    if (line.size() < 3 || !line.starts_with('"')) {
      continue;
    }
    std::string entry = line.substr(1, line.size() - 2);
    if (entry.starts_with('<') && entry.ends_with('>')) {
      phrases.elements.push_back(std::move(entry));
    } else if (entry.starts_with(' ') && entry.ends_with('\'')) {
      phrases.attributes.push_back(std::move(entry));
    } else if (entry.ends_with(';') && !entry.starts_with('&')) {
      phrases.declarations.push_back(std::move(entry));
    }
  }
  return phrases;
}

const Phrases& phrases() {
  static const Phrases all = read_phrases();
  return all;
}

void collect_elements(pugi::xml_node parent, std::vector<pugi::xml_node>& elements) {
  for (const pugi::xml_node child : parent.children()) {
    if (child.type() == pugi::node_element) {
      elements.push_back(child);
      collect_elements(child, elements);
    }
  }
}

pugi::xml_attribute attribute_named(pugi::xml_node element, const char* name) {
  const pugi::xml_attribute found = element.attribute(name);
  return found.empty() ? element.append_attribute(name) : found;
}

/// pugixml does nothing where a node is null or a change is impossible, so no step need check.
class Markup {
 public:
  Markup(const std::uint8_t* data, std::size_t size, unsigned seed) : random_(seed) {
    if (document_.load_buffer(data, size, as_fragment, pugi::encoding_utf8)) {
      collect_elements(document_.root(), elements_);
    }
  }

  bool has_elements() const { return !elements_.empty(); }

  void mutate() {
    // Some are listed twice, to be chosen twice as often.
    constexpr std::array steps{
        &Markup::add_declaration, &Markup::add_declaration, &Markup::add_declaration,
        &Markup::add_attribute,   &Markup::add_attribute,   &Markup::add_element,
        &Markup::add_element,     &Markup::change_number,   &Markup::change_number,
        &Markup::change_number,   &Markup::change_bytes,    &Markup::change_bytes,
        &Markup::add_reference,   &Markup::wrap_element,    &Markup::repeat_element,
        &Markup::move_element,    &Markup::remove_element,  &Markup::remove_attribute};
    (this->*one_of(steps))(one_of(elements_));
  }

  /// Takes one element of `donor`, or the attributes of one.
  void splice(const Markup& donor) {
    const pugi::xml_node given = one_of(donor.elements_);
    pugi::xml_node element = one_of(elements_);
    if (below(3) == 0) {
      for (const pugi::xml_attribute attribute : given.attributes()) {
        attribute_named(element, attribute.name()) = attribute.value();
      }
      return;
    }
    const pugi::xml_node copy = container_near(element).append_copy(given);
    if (!copy.attribute("id").empty()) {
      refer(one_of(elements_), copy);
    }
  }

  /// Returns the size, or 0 and writes nothing if there is not the room.
  std::size_t write(std::uint8_t* data, std::size_t room) const {
    std::ostringstream stream;
    document_.save(stream, "", pugi::format_raw | pugi::format_no_declaration);
    const std::string text = stream.str();
    return text.size() <= room ? std::ranges::copy(text, data).out - data : 0;
  }

 private:
  std::size_t below(std::size_t count) { return random_() % count; }

  template <class Choices>
  typename Choices::value_type one_of(const Choices& choices) {
    return choices[below(choices.size())];
  }

  /// What is put inside a shape is seldom drawn.
  pugi::xml_node container_near(pugi::xml_node element) {
    const bool is_root = element.parent() == document_ && element.name() == std::string_view("svg");
    return is_root || below(3) == 0 ? element : element.parent();
  }

  pugi::xml_attribute any_attribute(pugi::xml_node element) {
    std::vector<pugi::xml_attribute> attributes;
    for (const pugi::xml_attribute attribute : element.attributes()) {
      if (!std::string_view(attribute.name()).starts_with("xmlns")) {
        attributes.push_back(attribute);
      }
    }
    return attributes.empty() ? pugi::xml_attribute() : one_of(attributes);
  }

  /// Changes the element's text, or the value of one of its attributes.
  template <class Change>
  void change_value(pugi::xml_node element, Change change) {
    pugi::xml_attribute attribute = any_attribute(element);
    if (attribute.empty() || (!element.text().empty() && below(2) == 0)) {
      element.text() = change(element.text().get()).c_str();
    } else {
      attribute = change(attribute.value()).c_str();
    }
  }

  pugi::xml_node append_phrase(pugi::xml_node parent) {
    pugi::xml_document phrase;
    phrase.load_string(one_of(phrases().elements).c_str());
    return parent.append_copy(phrase.first_child());
  }

  void refer(pugi::xml_node element, pugi::xml_node target) {
    if (target.attribute("id").empty()) {
      target.append_attribute("id") = concat("n", std::to_string(below(100))).c_str();
    }
    const std::string fragment = concat("#", target.attribute("id").value());
    const std::string_view tag = target.name();
    const char* const property = tag == "clipPath"                               ? "clip-path"
                                 : tag == "marker"                               ? "marker-start"
                                 : tag == "mask" || tag == "filter"              ? target.name()
                                 : tag == "pattern" || tag.ends_with("Gradient") ? "fill"
                                                                                 : nullptr;
    if (property != nullptr && tag != element.name()) {
      declare(element, concat(property, ":url(", fragment, ");"));
    } else {
      const pugi::xml_node user = below(2) == 0 ? element : element.append_child("use");
      attribute_named(user, "href") = fragment.c_str();
    }
  }

  static void declare(pugi::xml_node element, std::string_view declaration) {
    pugi::xml_attribute style = attribute_named(element, "style");
    const std::string_view old = style.value();
    style = concat(old, old.empty() || old.ends_with(';') ? "" : ";", declaration).c_str();
  }

  void add_declaration(pugi::xml_node element) { declare(element, one_of(phrases().declarations)); }

  void add_attribute(pugi::xml_node element) {
    pugi::xml_document phrase;
    phrase.load_string(concat("<a", one_of(phrases().attributes), "/>").c_str());
    for (const pugi::xml_attribute attribute : phrase.first_child().attributes()) {
      attribute_named(element, attribute.name()) = attribute.value();
    }
  }

  void add_element(pugi::xml_node element) { append_phrase(container_near(element)); }
  void add_reference(pugi::xml_node element) { refer(element, one_of(elements_)); }
  void wrap_element(pugi::xml_node element) {
    append_phrase(element.parent()).append_move(element);
  }
  void repeat_element(pugi::xml_node element) { container_near(element).append_copy(element); }
  void move_element(pugi::xml_node element) { one_of(elements_).prepend_move(element); }
  void remove_element(pugi::xml_node element) { element.parent().remove_child(element); }
  void remove_attribute(pugi::xml_node element) {
    element.remove_attribute(any_attribute(element));
  }

  void change_number(pugi::xml_node element) {
    change_value(element, [this](std::string value) {
      constexpr std::string_view digits = "0123456789.";
      const std::size_t digit = value.find_first_of(digits, below(value.size() + 1));
      const std::size_t within = digit != std::string::npos ? digit : value.find_first_of(digits);
      if (within != std::string::npos) {
        const std::size_t start = value.find_last_not_of(digits, within) + 1;
        value.replace(start, value.find_first_not_of(digits, within) - start,
                      one_of(extreme_numbers));
      }
      return value;
    });
  }

  void change_bytes(pugi::xml_node element) {
    change_value(element, [](std::string value) {
      const std::size_t size = value.size();
      value.resize(size + 64);
      auto* const bytes = reinterpret_cast<std::uint8_t*>(value.data());
      value.resize(LLVMFuzzerMutate(bytes, size, value.size()));
      return value;
    });
  }

  std::mt19937 random_;
  pugi::xml_document document_;
  std::vector<pugi::xml_node> elements_;
};

}  // namespace
}  // namespace panto::fuzz

// NOLINTBEGIN(readability-identifier-naming): libFuzzer's names.
extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t room, unsigned seed) {
  panto::fuzz::Markup markup(data, size, seed);
  if (!markup.has_elements()) {
    return LLVMFuzzerMutate(data, size, room);
  }
  markup.mutate();
  return markup.write(data, room);
}

extern "C" std::size_t LLVMFuzzerCustomCrossOver(const std::uint8_t* data, std::size_t size,
                                                 const std::uint8_t* other, std::size_t other_size,
                                                 std::uint8_t* out, std::size_t room,
                                                 unsigned seed) {
  panto::fuzz::Markup markup(data, size, seed);
  const panto::fuzz::Markup donor(other, other_size, seed);
  // libFuzzer asks for this as often as for a mutation, which would make inputs grow too fast.
  if (seed % 3 != 0 || !markup.has_elements() || !donor.has_elements()) {
    return 0;
  }
  markup.splice(donor);
  return markup.write(out, room);
}
// NOLINTEND(readability-identifier-naming)
