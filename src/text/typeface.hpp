#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "base/task.hpp"
#include "text/matching.hpp"

namespace panto::text {

/// A face that is known by its description and opened when it is first needed, with the fonts
/// made from it. May be used from several threads at once.
class Typeface {
 public:
  /// Fails with `bad_font`, as a `Face` does.
  using Opener = std::function<std::shared_ptr<const Face>(Task&)>;

  /// `name` is for messages.
  Typeface(std::string name, std::string family, FaceStyle style, Opener opener);

  const std::string& family() const { return family_; }
  const FaceStyle& style() const { return style_; }

  /// Null, with a warning at `where`, for a damaged face.
  std::shared_ptr<const Face> face(Task& task, Position where) const;
  /// Of a face that has opened.
  std::shared_ptr<const Font> font(const FontInstance& instance) const;

 private:
  std::string name_;
  std::string family_;
  FaceStyle style_;
  Opener opener_;
  mutable std::mutex mutex_;
  mutable std::shared_ptr<const Face> face_;
  mutable std::string damage_;
  /// What the opener warned of before it failed.
  mutable std::vector<Diagnostic> causes_;
  mutable std::vector<std::shared_ptr<const Font>> fonts_;
};

using Typefaces = std::vector<const Typeface*>;

/// Best first; equally good ones keep their order.
Typefaces sorted_by_match(Typefaces typefaces, const FontRequest& request);

std::string damaged_font_message(std::string_view name, std::string_view damage);

}  // namespace panto::text
