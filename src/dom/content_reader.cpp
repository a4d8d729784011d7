#include "dom/content_reader.hpp"

#include <algorithm>
#include <cstring>
#include <memory>
#include <new>

#include <pugixml.hpp>

#include "base/strings.hpp"

namespace panto::dom {
namespace {

std::string describe_parse_error(const pugi::xml_parse_result& result) {
  if (result.status == pugi::status_bad_attribute ||
      result.status == pugi::status_bad_start_element) {
    return R"(attributes must have the form name="value", with white space between them)";
  }
  return concat("the XML is malformed: ", to_lower(result.description()));
}

}  // namespace

/// pugixml works on a copy of the chunk and is told to replace nothing. Every name and value thus
/// lies at the same place in the copy as in the original, which is what the document points into.
class ContentReader::ParsedChunk {
 public:
  explicit ParsedChunk(const Chunk& chunk) : markup_(chunk.markup) {
    std::for_each(chunk.ended.rbegin(), chunk.ended.rend(),
                  [this](std::string_view name) { copy_ += concat("<", name, ">"); });
    start_ = copy_.size();
    constexpr std::size_t usual_room_for_end_tags = 256;
    copy_.reserve(start_ + markup_.text.size() + usual_room_for_end_tags);
    copy_ += markup_.text;
    if (chunk.unclosed) {
      copy_ += concat("</", chunk.unclosed->text, ">");
    }
    std::for_each(chunk.begun.rbegin(), chunk.begun.rend(),
                  [this](std::string_view name) { copy_ += concat("</", name, ">"); });
    parse();
  }

  pugi::xml_node first_node() const { return tree_->first_child(); }

  /// The original of a string in the copy.
  Markup original(const char* string, std::size_t size) const {
    return markup_.part(string - copy_.data() - start_, size);
  }
  Markup original(const char* string) const { return original(string, std::strlen(string)); }
  Position position_before(const char* string) const { return original(string - 1, 0).start; }

 private:
  void parse() {
    constexpr unsigned options = pugi::parse_fragment | pugi::parse_ws_pcdata | pugi::parse_cdata;
    // The terminator is passed too, because pugixml overwrites the last byte that it is given.
    const pugi::xml_parse_result result =
        tree_->load_buffer_inplace(copy_.data(), copy_.size() + 1, options, pugi::encoding_utf8);
    if (result.status == pugi::status_out_of_memory) {
      throw std::bad_alloc();
    }
    if (!result) {
      const std::size_t offset =
          std::clamp<std::size_t>(result.offset, start_, start_ + markup_.text.size()) - start_;
      throw Failure(Code::malformed_xml, markup_.position(offset), describe_parse_error(result));
    }
  }

  Markup markup_;
  std::string copy_;
  std::size_t start_ = 0;
  // On the heap, to keep small the stack frames that nested entities pile up.
  std::unique_ptr<pugi::xml_document> tree_ = std::make_unique<pugi::xml_document>();
};

void ContentReader::read(const Prescan& prescan) {
  for (const Chunk& chunk : prescan.chunks) {
    task_.checkpoint();
    read_chunk(chunk);
    if (chunk.unclosed) {
      task_.warn(Code::repaired, chunk.unclosed->start,
                 concat("the element ", quote(chunk.unclosed->text),
                        " lacks its \"/>\"; it was closed, as in HTML"));
    }
  }
}

void ContentReader::read_chunk(const Chunk& chunk) {
  const ParsedChunk parsed(chunk);
  // The first start tags and the last end tags only balance the chunk, and are not passed on.
  std::size_t starts_to_skip = chunk.ended.size();
  std::size_t ends_due = 0;
  const auto end_all_but = [&](std::size_t count) {
    for (; ends_due > count; --ends_due) {
      includer_.end_element();
    }
  };

  for (pugi::xml_node node = parsed.first_node(); !node.empty();) {
    end_all_but(0);
    if (starts_to_skip > 0) {
      --starts_to_skip;
    } else {
      read_node(node, parsed);
    }
    pugi::xml_node next = node.first_child();
    for (; next.empty() && !node.empty(); node = node.parent()) {
      ends_due += node.type() == pugi::node_element ? 1 : 0;
      next = node.next_sibling();
    }
    node = next;
  }
  end_all_but(chunk.begun.size());
}

void ContentReader::read_node(const pugi::xml_node& node, const ParsedChunk& parsed) {
  if (node.type() == pugi::node_element) {
    read_element(node, parsed);
  } else if (includer_.is_skipping()) {
    return;
  } else if (node.type() == pugi::node_pcdata) {
    read_text(parsed.original(node.value()));
  } else {
    add_characters(parsed.original(node.value()));
  }
}

void ContentReader::read_element(const pugi::xml_node& node, const ParsedChunk& parsed) {
  for (pugi::xml_attribute attribute = node.first_attribute(); !attribute.empty();
       attribute = attribute.next_attribute()) {
    const std::string_view name = parsed.original(attribute.name()).text;
    const char* const raw = attribute.value();
    const std::size_t plain_size = std::strcspn(raw, "&\t\n\r");
    if (raw[plain_size] == '\0') {
      const Markup value = parsed.original(raw, plain_size);
      builder_.add_attribute(name, value.text, value.start);
    } else {
      add_escaped_attribute(name, parsed.original(raw));
    }
  }
  const std::string_view name = parsed.original(node.name()).text;
  const Position where = parsed.position_before(node.name());
  if (!defaults_.empty()) {
    add_default_attributes(name, where);
  }
  includer_.start_element(name, where);
}

void ContentReader::add_default_attributes(std::string_view element, Position where) {
  const auto found = defaults_.find(element);
  if (found == defaults_.end()) {
    return;
  }
  task_.checkpoint();
  for (const RawAttribute& attribute : found->second) {
    // Like an entity, a default lets a few bytes stand for many.
    task_.spend(Limit::entity_bytes,
                sizeof(StoredAttribute) + attribute.name.size() + attribute.value.text.size(),
                where);
    if (!builder_.has_attribute(attribute.name)) {
      add_escaped_attribute(attribute.name, attribute.value);
    }
  }
}

void ContentReader::add_escaped_attribute(std::string_view name, const Markup& value) {
  scratch_.clear();
  scratch_.reserve(value.text.size());
  entities_.append_attribute_value(scratch_, value);
  builder_.add_attribute(name, builder_.arena().keep(scratch_), value.start);
}

void ContentReader::read_text(Markup text) {
  for (std::size_t at = 0; (at = text.text.find('&')) != std::string_view::npos;) {
    add_characters(text.part(0, at));
    text.advance(at);
    const Position where = text.start;
    const Replacement replacement = entities_.take_reference(text);
    if (replacement.markup) {
      read_entity(*replacement.markup);
    } else {
      builder_.copy_text(replacement.characters, where);
    }
  }
  add_characters(text);
}

void ContentReader::read_entity(const Markup& replacement) {
  if (replacement.text.find('<') == std::string_view::npos) {
    read_text(replacement);
  } else {
    read(prescan_markup(replacement, task_));
  }
}

void ContentReader::add_characters(const Markup& text) {
  if (text.text.find('\r') == std::string_view::npos) {
    builder_.add_text(text.text, text.start);
    return;
  }
  scratch_.clear();
  append_with_line_feeds(scratch_, text.text);
  builder_.copy_text(scratch_, text.start);
}

}  // namespace panto::dom
