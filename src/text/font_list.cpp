#include "text/font_list.hpp"

#include <algorithm>
#include <optional>

#include "base/strings.hpp"
#include "text/catalog.hpp"
#include "text/postscript_name.hpp"

namespace panto::text {
namespace {

FontFamily default_family() {
  return {"serif", true};
}

/// HarfBuzz makes these from the plain space or hyphen where a font lacks them.
std::optional<char32_t> plain_stand_in(char32_t character) {
  if (is_one_of(character, U"\u00a0\u202f\u205f\u3000") ||
      Range<char32_t>{0x2000, 0x200a}.contains(character)) {
    return U' ';
  }
  return character == U'\u2011' ? std::optional(U'\u2010') : std::nullopt;
}

bool can_shape(const Font& font, char32_t character) {
  if (font.has_character(character) || is_invisible(character)) {
    return true;
  }
  if (const std::optional<char32_t> stand_in = plain_stand_in(character)) {
    return font.has_character(*stand_in);
  }
  hb_codepoint_t base = 0;
  hb_codepoint_t mark = 0;
  return hb().unicode_decompose(hb().unicode_funcs_get_default(), character, &base, &mark) != 0 &&
         can_shape(font, base) && (mark == 0 || font.has_character(mark));
}

bool can_shape(const Font& font, std::u32string_view cluster) {
  hb_codepoint_t composed = cluster.front();
  for (const char32_t next : cluster.substr(1)) {
    hb_codepoint_t longer = 0;
    if (hb().unicode_compose(hb().unicode_funcs_get_default(), composed, next, &longer) != 0 &&
        font.has_character(longer)) {
      composed = longer;
    } else if (!can_shape(font, next)) {
      return false;
    }
  }
  return can_shape(font, composed);
}

bool is_within_ranges(const WebFont& rule, std::u32string_view cluster) {
  return rule.unicode_ranges.empty() || std::ranges::all_of(cluster, [&](char32_t character) {
           return is_invisible(character) ||
                  std::ranges::any_of(rule.unicode_ranges, [&](Range<char32_t> range) {
                    return range.contains(character);
                  });
         });
}

/// Every font suits an empty cluster.
bool suits(const ListedFont* listed, std::u32string_view cluster, EmojiPresentation presentation) {
  if (listed == nullptr || cluster.empty()) {
    return listed != nullptr;
  }
  const Font& font = *listed->font;
  return (presentation != EmojiPresentation::emoji_on_request || font.face().has_color()) &&
         can_shape(font, cluster);
}

/// A rule's descriptors override what the face says of itself.
FaceStyle described_style(const WebFont& rule, const Face& face) {
  const FaceStyle own = face.style();
  return {rule.weight.value_or(own.weight), rule.stretch.value_or(own.stretch),
          rule.slant == Slant::normal ? own.slant : rule.slant};
}

/// The face of that name, or else one in the same style of a family that stands in for its own.
std::optional<FaceDescription> find_by_postscript_name(const FontFamily& family, Catalog& catalog,
                                                       Task& task) {
  if (family.is_generic || !may_be_postscript_name(family.name)) {
    return std::nullopt;
  }
  if (const Typeface* typeface = catalog.named(family.name, task)) {
    const FaceStyle& style = typeface->style();
    return FaceDescription{
        typeface->family(), std::clamp(normal_weight, style.weight.first, style.weight.last),
        std::clamp(normal_stretch, style.stretch.first, style.stretch.last), style.slant};
  }
  std::optional<FaceDescription> face = read_postscript_name(family.name);
  return face && !catalog.family({face->family}, task).empty() ? face : std::nullopt;
}

FontMetrics adjusted_metrics(const ListedFont& listed) {
  FontMetrics metrics = listed.font->metrics();
  if (const WebFont* rule = listed.rule) {
    metrics.ascent = rule->ascent.value_or(metrics.ascent);
    metrics.descent = rule->descent.value_or(metrics.descent);
    metrics.line_gap = rule->line_gap.value_or(metrics.line_gap);
    metrics = scaled(metrics, rule->size_adjust);
  }
  return metrics;
}

const FamilySettings* find_family_settings(const FontRequest& request, std::string_view family) {
  const auto found = std::ranges::find_if(request.family_settings, [&](const FamilySettings& one) {
    return equals_ignoring_case(one.family, family);
  });
  return found != request.family_settings.end() ? &*found : nullptr;
}

}  // namespace

FontList::FontList(FontRequest request, const WebFamilies& web_families, Catalog& catalog,
                   Task& task, Position where)
    : request_(std::move(request)), web_families_(web_families), catalog_(catalog) {
  const std::string no_language;
  const Query any_font{.language = no_language, .task = task, .where = where};
  primary_ = search_requested(any_font);
  if (primary_ == nullptr && adopt_postscript_name(task)) {
    primary_ = search_requested(any_font);
  }
  has_requested_family_ = primary_ != nullptr;
  if (primary_ == nullptr) {
    primary_ = best_installed(default_family(), any_font);
  }
  if (primary_ == nullptr) {
    primary_ = search_fallbacks(any_font);
  }
  if (primary_ != nullptr) {
    metrics_ = adjusted_metrics(*primary_);
  }
  starts_with_primary_ = primary_ != nullptr && request_.emoji == EmojiPreference::none &&
                         std::ranges::none_of(request_.families, [&](const FontFamily& family) {
                           return web_families_.contains(to_lower(family.name));
                         });
}

bool FontList::adopt_postscript_name(Task& task) {
  for (FontFamily& family : request_.families) {
    task.checkpoint();
    if (const std::optional<FaceDescription> face =
            find_by_postscript_name(family, catalog_, task)) {
      // A regular face is still made bold or italic on request.
      family = {face->family};
      request_.weight = face->weight != normal_weight ? face->weight : request_.weight;
      request_.stretch = face->stretch != normal_stretch ? face->stretch : request_.stretch;
      request_.slant = face->slant != Slant::normal ? face->slant : request_.slant;
      return true;
    }
  }
  return false;
}

void FontList::report_skipped(Task& task, Position where) const {
  const std::scoped_lock lock(mutex_);
  for (const Typeface* typeface : skipped_) {
    typeface->face(task, where);
  }
}

void FontList::report(Task& task, Position where) const {
  report_skipped(task, where);
  catalog_.report_sources(task);
  if (primary_ == nullptr) {
    task.warn(Code::missing_font, where,
              "there are no fonts, so text is left out; install some (on Debian, the package "
              "fonts-liberation or fonts-dejavu-core) or give a font file or folder");
  } else if (!has_requested_family_ &&
             !std::ranges::all_of(request_.families, &FontFamily::is_generic)) {
    std::string names;
    for (const FontFamily& family : request_.families) {
      names += concat(names.empty() ? "" : ", ", family.name);
    }
    task.warn(Code::missing_font, where,
              concat("no font of the family ", quote(names), " is found; ",
                     quote(primary_->typeface->family()), " is used instead"));
  }
}

const ListedFont* FontList::font_for(std::u32string_view cluster, const std::string& language,
                                     Task& task, Position where) const {
  if (starts_with_primary_ && cluster.size() == 1 && primary_->font->has_character(cluster[0])) {
    return primary_;
  }
  const std::scoped_lock lock(mutex_);
  std::pair key{std::u32string(cluster), language};
  if (const auto found = choices_.find(key); found != choices_.end()) {
    return found->second;
  }
  task.checkpoint();
  const EmojiPresentation presentation = presentation_of(cluster, request_.emoji);
  const ListedFont* choice = search({cluster, presentation, language, task, where});
  if (choice == nullptr && presentation == EmojiPresentation::emoji_on_request) {
    choice = search({cluster, EmojiPresentation::text, language, task, where});
  }
  if (choice == nullptr && cluster.size() > 1) {
    choice = search({cluster.substr(0, 1), EmojiPresentation::text, language, task, where});
  }
  choices_.emplace(std::move(key), choice);
  return choice;
}

const ListedFont* FontList::search(const Query& query) const {
  if (const ListedFont* listed = search_requested(query)) {
    return listed;
  }
  if (query.presentation == EmojiPresentation::text) {
    const ListedFont* listed = best_installed(default_family(), query);
    if (suits(listed, query.cluster, query.presentation)) {
      return listed;
    }
  }
  return search_fallbacks(query);
}

const ListedFont* FontList::search_requested(const Query& query) const {
  for (const FontFamily& family : request_.families) {
    query.task.checkpoint();
    if (const ListedFont* listed = search_family(family, query)) {
      return listed;
    }
  }
  return nullptr;
}

const ListedFont* FontList::search_family(const FontFamily& family, const Query& query) const {
  const auto web =
      family.is_generic ? web_families_.end() : web_families_.find(to_lower(family.name));
  bool may_use_installed = web == web_families_.end();
  if (!may_use_installed) {
    const auto mismatch_of = [&](const WebTypeface& member) {
      return mismatch(member.typeface->style(), request_);
    };
    const Mismatch least = mismatch_of(*std::ranges::min_element(web->second, {}, mismatch_of));
    // The first available font is the first whose range has the space (section 5.2).
    const std::u32string_view wanted = query.cluster.empty() ? U" " : query.cluster;
    for (const WebTypeface& member : web->second) {
      if (mismatch_of(member) == least && is_within_ranges(member.rule, wanted)) {
        const ListedFont* listed = open(*member.typeface, &member.rule, query);
        if (suits(listed, query.cluster, query.presentation)) {
          return listed;
        }
        // A browser would have fetched it from the network; an installed copy looks the same.
        may_use_installed = may_use_installed || listed == nullptr;
      }
    }
  }
  const ListedFont* listed = may_use_installed ? best_installed(family, query) : nullptr;
  return suits(listed, query.cluster, query.presentation) ? listed : nullptr;
}

const ListedFont* FontList::search_fallbacks(const Query& query) const {
  const char32_t character = query.cluster.empty() ? U' ' : query.cluster.front();
  for (const Typeface* typeface :
       catalog_.fallbacks(character, query.language, query.presentation, query.task)) {
    const ListedFont* listed = open(*typeface, nullptr, query);
    if (suits(listed, query.cluster, query.presentation)) {
      const ListedFont* sibling = best_installed({typeface->family()}, query);
      return suits(sibling, query.cluster, query.presentation) ? sibling : listed;
    }
  }
  return nullptr;
}

const ListedFont* FontList::best_installed(const FontFamily& family, const Query& query) const {
  for (const Typeface* typeface : sorted_by_match(catalog_.family(family, query.task), request_)) {
    if (const ListedFont* listed = open(*typeface, nullptr, query)) {
      return listed;
    }
  }
  return nullptr;
}

const ListedFont* FontList::open(const Typeface& typeface, const WebFont* rule,
                                 const Query& query) const {
  if (const auto found = fonts_.find(&typeface); found != fonts_.end()) {
    return &found->second;
  }
  const std::shared_ptr<const Face> face = typeface.face(query.task, query.where);
  if (!face) {
    constexpr std::size_t most_remembered = 8;
    if (skipped_.size() < most_remembered && std::ranges::count(skipped_, &typeface) == 0) {
      skipped_.push_back(&typeface);
    }
    return nullptr;
  }
  FontRequest request = request_;
  FaceStyle style = typeface.style();
  if (rule != nullptr) {
    style = described_style(*rule, *face);
    request.variations.insert(request.variations.begin(), rule->variations.begin(),
                              rule->variations.end());
  }
  FontInstance instance = instance_for(*face, style, request);
  instance.palette = face->palette_for(request.palette);
  const FamilySettings* const settings =
      find_family_settings(request_, rule != nullptr ? rule->family : typeface.family());
  if (settings != nullptr && request.palette == Palette::any) {
    instance.palette = face->palette_for(settings->palette, settings->palette_index);
    instance.palette_colors = settings->colors;
  }
  const ListedFont listed{typeface.font(instance), &typeface, rule, settings};
  return &fonts_.emplace(&typeface, listed).first->second;
}

}  // namespace panto::text
