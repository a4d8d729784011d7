#include "dom/prescan.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <utility>

namespace panto::dom {
namespace {

/// HTML, section 13.1.2.
bool is_void_element(std::string_view name) {
  constexpr auto names =
      std::to_array<std::string_view>({"area", "base", "br", "col", "embed", "hr", "img", "input",
                                       "link", "meta", "source", "track", "wbr"});
  return std::ranges::find(names, name) != names.end();
}

/// Whether a void element needs an end tag, as in XML, or may do without, as in HTML.
enum class VoidElements { as_in_xml, as_in_html };

class Prescanner {
 public:
  Prescanner(const Markup& markup, VoidElements voids, const Task& task)
      : markup_(markup), text_(markup.text), voids_(voids), task_(task) {}

  /// Nothing if a void element that needs an end tag has none.
  std::optional<Prescan> run() && {
    const bool stops_after_root = markup_.origin == Markup::Origin::file;
    next_ = text_.find('<');
    std::size_t end = text_.size();
    while (next_ != npos) {
      if (next_ - chunk_start_ >= chunk_size) {
        end_chunk(next_);
      }
      const std::size_t after = pass_markup(next_);
      if (has_open_void_) {
        return std::nullopt;
      }
      if (stops_after_root && open_.empty()) {
        end = after;
        break;
      }
    }
    if (!open_.empty()) {
      fail_as_truncated(markup_, concat("the element ", quote(open_.back())),
                        position_of(open_.back()));
    }
    end_chunk(end);
    prescan_.rest = markup_.part(end);
    return std::move(prescan_);
  }

 private:
  static constexpr std::size_t npos = std::string_view::npos;

  /// Passes what the "<" at `at` opens, finds the next "<", and returns where the markup ended.
  std::size_t pass_markup(std::size_t at) {
    const char kind = at + 1 < text_.size() ? text_[at + 1] : '\0';
    if (kind == '!' || kind == '?') {
      const std::size_t end = pass_other_than_tag(at);
      next_ = text_.find('<', end);
      return end;
    }
    // No tag may hold a "<", so a missing quote or ">" is found in the tag that lacks it.
    next_ = text_.find('<', at + 1);
    const Markup tag = markup_.part(at, next_ - at);
    return at + (kind == '/' ? pass_end_tag(tag) : pass_start_tag(tag));
  }

  std::size_t pass_other_than_tag(std::size_t at) const {
    Markup rest = markup_.part(at);
    if (rest.text.starts_with("<![CDATA[")) {
      skip_past(rest, "]]>", "the CDATA section");
    } else if (!skip_comment_or_instruction(rest)) {
      fail_in_tag(rest.part(0, rest.text.find('<', 1)), 0,
                  R"("<!" starts neither a comment nor a CDATA section)");
    }
    return text_.size() - rest.text.size();
  }

  std::size_t pass_start_tag(const Markup& tag) {
    const std::string_view name = leading_name(tag.text.substr(1));
    if (name.empty()) {
      fail_in_tag(tag, 0, R"("<" starts no tag; in text, write it as "&lt;")");
    }
    const std::size_t last = find_end_of_attributes(tag, 1 + name.size());
    task_.require(Limit::elements, ++prescan_.element_count, tag.start);
    // A long run of unclosed elements reaches the limit before any end tag gives them away.
    if (open_.size() >= task_.limits().get(Limit::nesting) && blames_open_void()) {
      return last + 1;
    }
    task_.require(Limit::nesting, open_.size() + 1, tag.start);
    if (tag.text[last - 1] == '/') {
      return last + 1;
    }
    if (voids_ == VoidElements::as_in_html && is_void_element(name) && !is_ended_next(name)) {
      end_chunk(tag.text.data() - text_.data() + last + 1);
      prescan_.chunks.back().unclosed = tag.part(1, name.size());
    } else {
      open_.push_back(name);
    }
    return last + 1;
  }

  bool is_ended_next(std::string_view name) const {
    const std::string_view next = text_.substr(std::min(next_, text_.size()));
    return next.starts_with("</") && leading_name(next.substr(2)) == name;
  }

  /// Gives the scan up if the innermost element may be why tags do not nest.
  bool blames_open_void() {
    has_open_void_ =
        voids_ == VoidElements::as_in_xml && !open_.empty() && is_void_element(open_.back());
    return has_open_void_;
  }

  std::size_t find_end_of_attributes(const Markup& tag, std::size_t at) const {
    std::size_t attributes = 0;
    for (; at < tag.text.size(); ++at) {
      const char c = tag.text[at];
      if (c == '>') {
        task_.require(Limit::attributes, attributes, tag.start);
        return at;
      }
      if (c == '"' || c == '\'') {
        const std::size_t closing = tag.text.find(c, at + 1);
        if (closing == npos) {
          fail_in_tag(tag, at, R"(this value lacks its closing quote, or holds a "<")");
        }
        at = closing;
        ++attributes;
      }
    }
    fail_in_tag(tag, 0, R"(this tag lacks its ">")");
  }

  std::size_t pass_end_tag(const Markup& tag) {
    const std::string_view name = leading_name(tag.text.substr(2));
    Markup rest = tag.part(2 + name.size());
    skip_white_space(rest);
    if (!rest.text.starts_with('>')) {
      fail_in_tag(tag, 0, "this end tag is not of the form </name>");
    }
    if (open_.empty() || open_.back() != name) {
      if (blames_open_void()) {
        return 0;
      }
      fail_on_mismatch(name, tag.start);
    }
    open_.pop_back();
    if (open_.size() < inherited_) {
      inherited_ = open_.size();
      ended_.push_back(name);
    }
    return tag.text.size() - rest.text.size() + 1;
  }

  void end_chunk(std::size_t end) {
    prescan_.chunks.push_back({markup_.part(chunk_start_, end - chunk_start_),
                               std::exchange(ended_, {}),
                               {open_.begin() + inherited_, open_.end()}});
    chunk_start_ = end;
    inherited_ = open_.size();
    task_.checkpoint();
  }

  Position position_of(std::string_view open_name) const {
    return markup_.position(open_name.data() - text_.data() - 1);
  }

  /// `tag` reaches to the next "<" or the end of the text.
  [[noreturn]] void fail_in_tag(const Markup& tag, std::size_t at, std::string message) const {
    if (tag.text.end() == text_.end() && tag.text.find('>', at) == npos) {
      fail_as_truncated(markup_, "the tag", tag.start);
    }
    throw Failure(Code::malformed_xml, tag.position(at), std::move(message));
  }

  [[noreturn]] void fail_on_mismatch(std::string_view name, Position where) const {
    const std::string problem =
        open_.empty() ? "has no start tag in this entity"
                      : concat("does not match the element ", quote(open_.back()), " from line ",
                               std::to_string(line_of(position_of(open_.back()))));
    throw Failure(Code::malformed_xml, where, concat("the end tag ", quote(name), " ", problem));
  }

  const Markup& markup_;
  std::string_view text_;
  VoidElements voids_;
  const Task& task_;
  Prescan prescan_;
  bool has_open_void_ = false;
  std::size_t next_ = 0;
  std::vector<std::string_view> open_;
  std::size_t chunk_start_ = 0;
  /// How many of the open elements began before the current chunk.
  std::size_t inherited_ = 0;
  std::vector<std::string_view> ended_;
};

}  // namespace

Prescan prescan_markup(const Markup& markup, const Task& task) {
  if (std::optional<Prescan> well_formed =
          Prescanner(markup, VoidElements::as_in_xml, task).run()) {
    return std::move(*well_formed);
  }
  return Prescanner(markup, VoidElements::as_in_html, task).run().value();
}

}  // namespace panto::dom
