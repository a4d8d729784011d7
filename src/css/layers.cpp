#include "css/layers.hpp"

#include <algorithm>
#include <cstddef>

namespace panto::css {

LayerId Layers::find_or_add(LayerId outer, std::string_view name) {
  const auto fresh = static_cast<LayerId>(layers_.size());
  const LayerId layer =
      name.empty() ? fresh : by_name_.try_emplace({outer, name}, fresh).first->second;
  if (layer == fresh) {
    layers_.push_back({outer, name});
  }
  return layer;
}

std::string Layers::full_name(LayerId layer) const {
  std::vector<std::string_view> names;
  for (; layer != no_layer; layer = layers_[layer].outer) {
    names.push_back(layers_[layer].name.empty() ? "(anonymous)" : layers_[layer].name);
  }
  std::string whole;
  for (auto name = names.rbegin(); name != names.rend(); ++name) {
    whole.append(whole.empty() ? "" : ".").append(*name);
  }
  return whole;
}

std::vector<std::uint32_t> Layers::rank(std::span<const LayerId> mentions) const {
  // Each layer once, after the layers around it.
  std::vector<LayerId> order;
  std::vector<std::uint32_t> sizes(layers_.size());
  sizes[no_layer] = 1;
  for (LayerId layer : mentions) {
    const auto known = static_cast<std::ptrdiff_t>(order.size());
    for (; sizes[layer] == 0; layer = layers_[layer].outer) {
      sizes[layer] = 1;
      order.push_back(layer);
    }
    std::reverse(order.begin() + known, order.end());
  }
  for (auto layer = order.rbegin(); layer != order.rend(); ++layer) {
    sizes[layers_[*layer].outer] += sizes[*layer];
  }

  // A layer takes the next free range of its outer layer's, and is itself the last of that range.
  std::vector<std::uint32_t> next_free(layers_.size());
  for (const LayerId layer : order) {
    std::uint32_t& outer_free = next_free[layers_[layer].outer];
    next_free[layer] = outer_free;
    outer_free += sizes[layer];
  }
  return next_free;
}

}  // namespace panto::css
