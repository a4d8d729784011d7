// What the parts of the writer share.
#pragma once

#include <optional>
#include <string>

#include "plain_svg/definitions.hpp"

namespace panto::plain_svg {

/// The user space that something is written in.
struct Space {
  Precision precision;
  /// Holds all that matters of what is written.
  Box box;
  /// Within a shared node, only its linear part is known, and only where a stroke needs it.
  Matrix host_from_user;
  /// What the canvas shows, where nothing beyond that can matter.
  std::optional<Box> window;

  Space within(const Matrix& user_from_inner) const {
    const Matrix inner_from_user = inverse(user_from_inner).value_or(Matrix{});
    return {precision.within(user_from_inner), inner_from_user * box,
            host_from_user * user_from_inner,
            window ? std::optional(inner_from_user * *window) : std::nullopt};
  }
  /// For content that may be drawn elsewhere too, or moved by a filter.
  Space anywhere() const { return {precision, box, host_from_user, std::nullopt}; }
  std::string transform(const Matrix& user_from_inner) const {
    return transform_text(user_from_inner, precision, box);
  }
};

/// Patterns, masks and filters hold nodes again. That one recursion goes through here.
class SubtreeWriter {
 public:
  virtual Tag write_subtree(const scene::Node& node, const Space& parent) = 0;

 protected:
  ~SubtreeWriter() = default;
};

struct Context {
  Task& task;
  const Survey& survey;
  Definitions& definitions;
  SubtreeWriter& subtrees;

  /// The output is put together in memory, so each element is charged before the next is made.
  void charge(const Tag& tag) const {
    task.checkpoint();
    task.spend(Limit::layer_bytes, tag.bytes_held());
  }
};

}  // namespace panto::plain_svg
