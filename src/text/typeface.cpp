#include "text/typeface.hpp"

#include <algorithm>
#include <utility>

#include "base/strings.hpp"

namespace panto::text {

Typeface::Typeface(std::string name, std::string family, FaceStyle style, Opener opener)
    : name_(std::move(name)),
      family_(std::move(family)),
      style_(style),
      opener_(std::move(opener)) {}

std::shared_ptr<const Face> Typeface::face(Task& task, Position where) const {
  const std::scoped_lock lock(mutex_);
  if (!face_ && damage_.empty()) {
    const std::size_t earlier_warnings = task.report().warnings().size();
    try {
      face_ = opener_(task);
    } catch (const Failure& failure) {
      if (failure.diagnostic().code != Code::bad_font) {
        throw;
      }
      damage_ = failure.what();
      causes_ = task.report().warnings();
      causes_.erase(causes_.begin(), causes_.begin() + earlier_warnings);
    }
  }
  if (!face_) {
    task.report().add_all(causes_);
    task.warn(Code::bad_font, where, damaged_font_message(name_, damage_));
  }
  return face_;
}

std::shared_ptr<const Font> Typeface::font(const FontInstance& instance) const {
  const std::scoped_lock lock(mutex_);
  if (const auto found = std::ranges::find(fonts_, instance, &Font::instance);
      found != fonts_.end()) {
    return *found;
  }
  // A variable face has endless instances, and a library may serve endless documents.
  constexpr std::size_t most_kept = 16;
  if (fonts_.size() == most_kept) {
    fonts_.erase(fonts_.begin());
  }
  return fonts_.emplace_back(std::make_shared<const Font>(face_, instance));
}

Typefaces sorted_by_match(Typefaces typefaces, const FontRequest& request) {
  std::ranges::stable_sort(typefaces, {}, [&](const Typeface* typeface) {
    return mismatch(typeface->style(), request);
  });
  return typefaces;
}

std::string damaged_font_message(std::string_view name, std::string_view damage) {
  return concat("the font ", quote(name), " is skipped, because ", damage);
}

}  // namespace panto::text
