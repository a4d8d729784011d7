// Shorthands that are lists, with each item split over several longhands that are lists too.

#include <algorithm>
#include <optional>
#include <vector>

#include "css/values/numeric.hpp"
#include "style/properties/expansion.hpp"

namespace panto::style {
namespace {

using css::take_keyword;
using css::take_once;

/// Reads layers parted by commas, each of one part or more.
template <class Layer>
std::optional<std::vector<Layer>> take_layers(Reader& in, bool (*take_part)(Reader&, Layer&)) {
  std::vector<Layer> layers;
  do {
    if (!take_part(in, layers.emplace_back())) {
      return std::nullopt;
    }
    while (take_part(in, layers.back())) {
    }
  } while (in.take_comma());
  return layers;
}

/// Gathers one part of every layer. Where it was left out it has the initial value.
template <Property property, class Layer, class Part>
void gather(const std::vector<Layer>& layers, std::optional<Part> Layer::*part, Expansion& out) {
  const Part& initial = initial_value(property).as<TypeOf<property>>().front();
  TypeOf<property> list;
  for (const Layer& layer : layers) {
    list.push_back((layer.*part).value_or(initial));
  }
  out.set<property>(std::move(list));
}

struct ParsedLayer {
  std::optional<Image> image;
  std::optional<Length> x;
  std::optional<Length> y;
  std::optional<ImageSize> size;
  std::optional<ImageRepeat> repeat;
  std::optional<GeometryBox> origin;
  /// Until it has, the clip follows the origin.
  bool has_own_clip = false;
  // Of masks
  std::optional<GeometryBox> mask_clip;
  std::optional<MaskComposite> composite;
  std::optional<MaskMode> mode;
  // Of backgrounds
  std::optional<BackgroundClip> background_clip;
  std::optional<BackgroundAttachment> attachment;
  std::optional<css::Color> color;
};

bool take_position_part(Reader& in, ParsedLayer& layer) {
  const std::optional<LengthPair> position = layer.x ? std::nullopt : css::take_position(in);
  if (position) {
    layer.x = position->x;
    layer.y = position->y;
  }
  return position.has_value();
}

/// The first box is the origin, and the clip as well unless another follows.
template <class Clip>
bool take_box_part(Reader& in, ParsedLayer& layer, std::optional<Clip>& clip,
                   std::optional<Clip> (*take_clip)(Reader&)) {
  Reader again = in;
  if (take_once(in, layer.origin, take_origin_box)) {
    clip = layer.has_own_clip ? clip : take_clip(again);
    return clip.has_value();
  }
  const std::optional<Clip> own = layer.has_own_clip ? std::nullopt : take_clip(in);
  if (own) {
    clip = own;
    layer.has_own_clip = true;
  }
  return own.has_value();
}

bool take_image_part(Reader& in, ParsedLayer& layer) {
  if (take_position_part(in, layer)) {
    if (Reader ahead = in; ahead.take_delim('/') && take_once(ahead, layer.size, take_image_size)) {
      in = ahead;
    }
    return true;
  }
  return take_once(in, layer.image, take_image) || take_once(in, layer.repeat, take_image_repeat);
}

bool take_mask_part(Reader& in, ParsedLayer& layer) {
  return take_image_part(in, layer) || take_box_part(in, layer, layer.mask_clip, take_mask_clip) ||
         take_once(in, layer.composite, take_keyword<MaskComposite>) ||
         take_once(in, layer.mode, take_keyword<MaskMode>);
}

bool take_background_part(Reader& in, ParsedLayer& layer) {
  return take_image_part(in, layer) || take_once(in, layer.color, css::take_color) ||
         take_box_part(in, layer, layer.background_clip, take_keyword<BackgroundClip>) ||
         take_once(in, layer.attachment, take_keyword<BackgroundAttachment>);
}

struct TimedLayer {
  std::optional<Time> duration;
  std::optional<Time> delay;
  std::optional<Easing> easing;
  // Of animations
  std::optional<IterationCount> iterations;
  std::optional<AnimationDirection> direction;
  std::optional<FillMode> fill;
  std::optional<PlayState> play_state;
  std::optional<NoneOr<std::string>> name;
  // Of transitions
  std::optional<TransitionBehavior> behavior;
  std::optional<TransitionTarget> target;
};

/// The first time is the duration.
bool take_timing_part(Reader& in, TimedLayer& layer) {
  return (layer.duration ? take_once(in, layer.delay, css::take_time)
                         : take_once(in, layer.duration, take_animation_duration)) ||
         take_once(in, layer.easing, css::take_easing);
}

/// A keyword is a name only once its own longhand has a value.
bool take_animation_part(Reader& in, TimedLayer& layer) {
  return take_timing_part(in, layer) || take_once(in, layer.iterations, take_iteration_count) ||
         take_once(in, layer.direction, take_keyword<AnimationDirection>) ||
         take_once(in, layer.fill, take_keyword<FillMode>) ||
         take_once(in, layer.play_state, take_keyword<PlayState>) ||
         take_once(in, layer.name, take_animation_name);
}

bool take_transition_part(Reader& in, TimedLayer& layer) {
  if (!layer.target && in.take_ident("none")) {
    layer.target = TransitionTarget{"none"};
    return true;
  }
  return take_timing_part(in, layer) ||
         take_once(in, layer.behavior, take_keyword<TransitionBehavior>) ||
         take_once(in, layer.target, take_transition_target);
}

}  // namespace

bool expand_mask(Reader& in, Expansion& out) {
  const std::optional<std::vector<ParsedLayer>> layers = take_layers(in, take_mask_part);
  if (!layers) {
    return false;
  }
  gather<Property::mask_image>(*layers, &ParsedLayer::image, out);
  gather<Property::mask_position_x>(*layers, &ParsedLayer::x, out);
  gather<Property::mask_position_y>(*layers, &ParsedLayer::y, out);
  gather<Property::mask_size>(*layers, &ParsedLayer::size, out);
  gather<Property::mask_repeat>(*layers, &ParsedLayer::repeat, out);
  gather<Property::mask_origin>(*layers, &ParsedLayer::origin, out);
  gather<Property::mask_clip>(*layers, &ParsedLayer::mask_clip, out);
  gather<Property::mask_composite>(*layers, &ParsedLayer::composite, out);
  gather<Property::mask_mode>(*layers, &ParsedLayer::mode, out);
  return true;
}

bool expand_background(Reader& in, Expansion& out) {
  const std::optional<std::vector<ParsedLayer>> layers = take_layers(in, take_background_part);
  const auto has_color = [](const ParsedLayer& layer) { return layer.color.has_value(); };
  if (!layers || std::any_of(layers->begin(), layers->end() - 1, has_color)) {
    return false;
  }
  gather<Property::background_image>(*layers, &ParsedLayer::image, out);
  gather<Property::background_position_x>(*layers, &ParsedLayer::x, out);
  gather<Property::background_position_y>(*layers, &ParsedLayer::y, out);
  gather<Property::background_size>(*layers, &ParsedLayer::size, out);
  gather<Property::background_repeat>(*layers, &ParsedLayer::repeat, out);
  gather<Property::background_origin>(*layers, &ParsedLayer::origin, out);
  gather<Property::background_clip>(*layers, &ParsedLayer::background_clip, out);
  gather<Property::background_attachment>(*layers, &ParsedLayer::attachment, out);
  out.set<Property::background_color>(layers->back().color.value_or(css::Color()));
  return true;
}

bool expand_positions(Reader& in, Expansion& out) {
  const std::optional<CommaList<LengthPair>> positions =
      css::take_comma_list<css::take_position>(in);
  if (!positions) {
    return false;
  }
  CommaList<Length> x;
  CommaList<Length> y;
  for (const LengthPair& position : *positions) {
    x.push_back(position.x);
    y.push_back(position.y);
  }
  out.set(out.longhands().front(), make_value(std::move(x)));
  out.set(out.longhands().back(), make_value(std::move(y)));
  return true;
}

bool expand_animation(Reader& in, Expansion& out) {
  const std::optional<std::vector<TimedLayer>> layers = take_layers(in, take_animation_part);
  if (!layers) {
    return false;
  }
  gather<Property::animation_name>(*layers, &TimedLayer::name, out);
  gather<Property::animation_duration>(*layers, &TimedLayer::duration, out);
  gather<Property::animation_timing_function>(*layers, &TimedLayer::easing, out);
  gather<Property::animation_delay>(*layers, &TimedLayer::delay, out);
  gather<Property::animation_iteration_count>(*layers, &TimedLayer::iterations, out);
  gather<Property::animation_direction>(*layers, &TimedLayer::direction, out);
  gather<Property::animation_fill_mode>(*layers, &TimedLayer::fill, out);
  gather<Property::animation_play_state>(*layers, &TimedLayer::play_state, out);
  return true;
}

bool expand_transition(Reader& in, Expansion& out) {
  const std::optional<std::vector<TimedLayer>> layers = take_layers(in, take_transition_part);
  if (!layers) {
    return false;
  }
  gather<Property::transition_property>(*layers, &TimedLayer::target, out);
  gather<Property::transition_duration>(*layers, &TimedLayer::duration, out);
  gather<Property::transition_timing_function>(*layers, &TimedLayer::easing, out);
  gather<Property::transition_delay>(*layers, &TimedLayer::delay, out);
  gather<Property::transition_behavior>(*layers, &TimedLayer::behavior, out);
  const auto is_none = [](const TimedLayer& layer) {
    return layer.target == TransitionTarget{"none"};
  };
  if (std::ranges::any_of(*layers, is_none)) {
    out.set<Property::transition_property>({});
    return layers->size() == 1;
  }
  return true;
}

}  // namespace panto::style
