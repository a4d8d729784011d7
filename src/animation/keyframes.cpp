#include "animation/keyframes.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <utility>

#include "style/properties/table.hpp"

namespace panto::animation {
namespace {

constexpr std::uint64_t steps_to_keep_stop = 32;
constexpr std::uint64_t steps_to_sample_track = 32;

const style::DeclaredLonghand* last_declaration_of(style::Property property,
                                                   const style::DeclarationBlock& block) {
  const style::DeclaredLonghand* last = nullptr;
  for (const style::DeclaredLonghand& declared : block.longhands()) {
    last = declared.property == property && !declared.is_important ? &declared : last;
  }
  return last;
}

}  // namespace

Keyframes::Keyframes(const css::KeyframesRule& rule,
                     std::span<const style::DeclarationBlock> blocks, css::WorkMeter& work) {
  std::map<Channel, std::vector<Stop>> stops;
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    const style::DeclarationBlock& block = blocks[i];
    const auto* const easing =
        last_declaration_of(style::Property::animation_timing_function, block);
    const auto* const composition =
        last_declaration_of(style::Property::animation_composition, block);
    const auto add_stops = [&](const Channel& channel, const auto& declared) {
      if (declared.is_important) {
        return;
      }
      work.add(rule.keyframes[i].offsets.size() * steps_to_keep_stop);
      for (const double offset : rule.keyframes[i].offsets) {
        stops[channel].push_back({offset, &declared, &block, easing, composition});
      }
    };
    for (const style::DeclaredLonghand& declared : block.longhands()) {
      if (style::is_animatable(declared.property)) {
        add_stops(declared.property, declared);
      }
    }
    for (const style::DeclaredVariable& declared : block.variables()) {
      add_stops(std::string(declared.name), declared);
    }
  }
  for (auto& [channel, channel_stops] : stops) {
    tracks_.push_back({channel, put_in_order(std::move(channel_stops))});
  }
}

std::vector<Keyframes::Stop> Keyframes::put_in_order(std::vector<Stop> stops) {
  // Of those with one offset, the last written stays.
  std::ranges::reverse(stops);
  std::ranges::stable_sort(stops, {}, &Stop::offset);
  const auto coincide = [](const Stop& one, const Stop& other) {
    return one.offset == other.offset;
  };
  stops.erase(std::unique(stops.begin(), stops.end(), coincide), stops.end());
  if (stops.front().offset != 0) {
    stops.insert(stops.begin(), {.offset = 0});
  }
  if (stops.back().offset != 1) {
    stops.push_back({.offset = 1});
  }
  return stops;
}

void Keyframes::apply(Stage stage, const KeyframeMoment& moment, AnimatedStyle& style) const {
  for (const Track& track : tracks_) {
    const auto* const property = std::get_if<style::Property>(&track.channel);
    if (stage_of(track.channel) == stage &&
        (property == nullptr || !style.base().important.has(*property))) {
      style.resolver().work().add(steps_to_sample_track);
      style.set(track.channel, sample(track, moment, style));
    }
  }
}

ChannelValue Keyframes::sample(const Track& track, const KeyframeMoment& moment,
                               AnimatedStyle& style) {
  const double fraction = moment.progress.fraction;
  const auto to = std::ranges::upper_bound(track.stops.begin() + 1, track.stops.end() - 1, fraction,
                                           {}, &Stop::offset);
  const Stop& from = *(to - 1);
  const double between = (fraction - from.offset) / (to->offset - from.offset);

  style::Value own_easings;
  const css::Easing* easing = &moment.easing;
  if (from.easing != nullptr) {
    own_easings = style.compute(*from.easing, *from.block);
    easing = &own_easings.as<css::CommaList<css::Easing>>().front();
  }
  return blend_or_swap(track.channel, value_at(from, track.channel, moment, style),
                       value_at(*to, track.channel, moment, style),
                       css::ease(*easing, between, moment.progress.side), style.resolver());
}

ChannelValue Keyframes::value_at(const Stop& stop, const Channel& channel,
                                 const KeyframeMoment& moment, AnimatedStyle& style) {
  ChannelValue underlying = style.get(channel);
  if (stop.block == nullptr) {
    return underlying;
  }
  const auto* const longhand = std::get_if<const style::DeclaredLonghand*>(&stop.declared);
  ChannelValue value =
      longhand != nullptr
          ? ChannelValue(style.compute(**longhand, *stop.block))
          : ChannelValue(style.compute(*std::get<const style::DeclaredVariable*>(stop.declared)));
  style::Composition composition = moment.composition;
  if (stop.composition != nullptr) {
    const style::Value own = style.compute(*stop.composition, *stop.block);
    composition = own.as<css::CommaList<style::Composition>>().front();
  }
  return compose(channel, underlying, std::move(value), composition, style.resolver());
}

}  // namespace panto::animation
