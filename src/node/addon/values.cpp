#include "values.hpp"

#include "handle.hpp"

namespace panto::node {

void read(const Napi::Value& value, bool& target) {
  target = value.As<Napi::Boolean>().Value();
}

void read(const Napi::Value& value, int& target) {
  target = value.As<Napi::Number>().Int32Value();
}

void read(const Napi::Value& value, std::int64_t& target) {
  target = value.As<Napi::Number>().Int64Value();
}

void read(const Napi::Value& value, double& target) {
  target = value.As<Napi::Number>().DoubleValue();
}

void read(const Napi::Value& value, std::string& target) {
  if (value.IsString()) {
    target = value.As<Napi::String>().Utf8Value();
    return;
  }
  const std::span<const std::uint8_t> bytes = bytes_of(value);
  target = std::string_view(reinterpret_cast<const char*>(bytes.data()), bytes.size());
}

void read(const Napi::Value& value, std::filesystem::path& target) {
  target = read_as<std::string>(value);
}

void read(const Napi::Value& value, Point& target) {
  read_member(value, "x", target.x);
  read_member(value, "y", target.y);
}

void read(const Napi::Value& value, Size& target) {
  read_member(value, "width", target.width);
  read_member(value, "height", target.height);
}

void read(const Napi::Value& value, Rect& target) {
  const auto corner = read_as<Point>(value);
  const auto size = read_as<Size>(value);
  target = {corner.x, corner.y, size.width, size.height};
}

void read(const Napi::Value& value, Matrix& target) {
  read_member(value, "a", target.a);
  read_member(value, "b", target.b);
  read_member(value, "c", target.c);
  read_member(value, "d", target.d);
  read_member(value, "e", target.e);
  read_member(value, "f", target.f);
}

void read(const Napi::Value& value, Color& target) {
  const auto channel = [&](const char* name) {
    return member(value, name).As<Napi::Number>().FloatValue();
  };
  target = {channel("red"), channel("green"), channel("blue"), channel("alpha")};
}

void read(const Napi::Value& value, Image& target) {
  read_member(value, "width", target.width);
  read_member(value, "height", target.height);
  const std::span<const std::uint8_t> bytes = bytes_of(member(value, "data"));
  target.rgba.assign(bytes.begin(), bytes.end());
}

std::span<std::uint8_t> bytes_of(const Napi::Value& array) {
  // Napi::Uint8Array goes through an ArrayBuffer, which a SharedArrayBuffer is not.
  void* data = nullptr;
  std::size_t size = 0;
  if (napi_get_buffer_info(array.Env(), array, &data, &size) != napi_ok) {
    throw Napi::Error::New(array.Env());
  }
  return {static_cast<std::uint8_t*>(data), size};
}

Napi::Value to_js(Napi::Env env, bool value) {
  return Napi::Boolean::New(env, value);
}

Napi::Value to_js(Napi::Env env, int value) {
  return Napi::Number::New(env, value);
}

Napi::Value to_js(Napi::Env env, std::int64_t value) {
  return Napi::Number::New(env, static_cast<double>(value));
}

Napi::Value to_js(Napi::Env env, double value) {
  return Napi::Number::New(env, value);
}

Napi::Value to_js(Napi::Env env, std::string_view text) {
  return Napi::String::New(env, text.empty() ? "" : text.data(), text.size());
}

Napi::Value to_js(Napi::Env env, Point point) {
  return make_object(env, {{"x", to_js(env, point.x)}, {"y", to_js(env, point.y)}});
}

Napi::Value to_js(Napi::Env env, Size size) {
  return make_object(env, {{"width", to_js(env, size.width)}, {"height", to_js(env, size.height)}});
}

Napi::Value to_js(Napi::Env env, const Rect& rect) {
  return make_object(env, {{"x", to_js(env, rect.x)},
                           {"y", to_js(env, rect.y)},
                           {"width", to_js(env, rect.width)},
                           {"height", to_js(env, rect.height)}});
}

Napi::Value to_js(Napi::Env env, const Matrix& matrix) {
  return make_object(env, {{"a", to_js(env, matrix.a)},
                           {"b", to_js(env, matrix.b)},
                           {"c", to_js(env, matrix.c)},
                           {"d", to_js(env, matrix.d)},
                           {"e", to_js(env, matrix.e)},
                           {"f", to_js(env, matrix.f)}});
}

Napi::Value to_js(Napi::Env env, const Diagnostic& diagnostic) {
  return make_object(env, {{"code", to_js(env, static_cast<int>(diagnostic.code))},
                           {"message", to_js(env, diagnostic.message)},
                           {"file", to_js(env, diagnostic.file)},
                           {"line", to_js(env, diagnostic.line)},
                           {"column", to_js(env, diagnostic.column)},
                           {"harmless", to_js(env, is_harmless(diagnostic.code))}});
}

Napi::Value to_js(Napi::Env env, Element element) {
  return make_handle(env, element);
}

Napi::Value to_js(Napi::Env env, const Transform& transform) {
  return make_handle(env, transform);
}

Napi::Value to_js(Napi::Env env, const Geometry3d& in_space) {
  const Geometry& geometry = in_space.flat;
  const std::vector<double> ctm_3d(in_space.ctm.begin(), in_space.ctm.end());
  return make_object(env, {{"ctm", to_js(env, geometry.ctm)},
                           {"bbox", to_js(env, geometry.bbox)},
                           {"strokeBBox", to_js(env, geometry.stroke_bbox)},
                           {"bounds", to_js(env, geometry.bounds)},
                           {"transform", to_js(env, geometry.transform)},
                           {"transformOrigin", to_js(env, geometry.transform_origin)},
                           {"ctm3d", to_js(env, ctm_3d)}});
}

Napi::Value to_js(Napi::Env env, const Declaration& declaration) {
  const std::vector specificity(declaration.specificity.begin(), declaration.specificity.end());
  return make_object(env, {{"name", to_js(env, declaration.name)},
                           {"value", to_js(env, declaration.value)},
                           {"important", to_js(env, declaration.important)},
                           {"origin", to_js(env, static_cast<int>(declaration.origin))},
                           {"selector", to_js(env, declaration.selector)},
                           {"specificity", to_js(env, specificity)},
                           {"layer", to_js(env, declaration.layer)},
                           {"file", to_js(env, declaration.file)},
                           {"line", to_js(env, declaration.line)},
                           {"column", to_js(env, declaration.column)},
                           {"rejection", to_js(env, declaration.rejection)}});
}

Napi::Value to_js(Napi::Env env, const PropertyExplanation& property) {
  return make_object(env, {{"name", to_js(env, property.name)},
                           {"computedValue", to_js(env, property.computed_value)},
                           {"valueBeforeAnimation", to_js(env, property.value_before_animation)},
                           {"inheritedFrom", to_js(env, property.inherited_from)},
                           {"declarations", to_js(env, property.declarations)}});
}

Napi::Value to_js(Napi::Env env, const MatrixStep& step) {
  return make_object(env, {{"description", to_js(env, step.description)},
                           {"element", to_js(env, step.element)},
                           {"matrix", to_js(env, step.matrix)}});
}

Napi::Value to_js(Napi::Env env, const Explanation& explanation) {
  return make_object(env, {{"properties", to_js(env, explanation.properties)},
                           {"steps", to_js(env, explanation.steps)},
                           {"whyNotDrawn", to_js(env, explanation.why_not_drawn)}});
}

Napi::Value to_js(Napi::Env env, const Timing& timing) {
  return make_object(
      env, {{"settled", to_js(env, timing.settled)}, {"duration", to_js(env, timing.duration)}});
}

Napi::Value to_js(Napi::Env env, const Color& color) {
  return make_object(env, {{"red", to_js(env, color.red)},
                           {"green", to_js(env, color.green)},
                           {"blue", to_js(env, color.blue)},
                           {"alpha", to_js(env, color.alpha)}});
}

Napi::Value to_js(Napi::Env env, const Difference& difference) {
  return make_object(env, {{"matches", to_js(env, difference.matches)},
                           {"sizesMatch", to_js(env, difference.sizes_match)},
                           {"totalPixels", to_js(env, difference.total_pixels)},
                           {"differingPixels", to_js(env, difference.differing_pixels)},
                           {"countedPixels", to_js(env, difference.counted_pixels)},
                           {"largest", to_js(env, difference.largest)},
                           {"description", to_js(env, difference.description)}});
}

Napi::Value make_object(Napi::Env env,
                        std::initializer_list<std::pair<const char*, Napi::Value>> members) {
  Napi::Object object = Napi::Object::New(env);
  for (const auto& [name, value] : members) {
    object.Set(name, value);
  }
  return object;
}

Napi::Value make_buffer(Napi::Env env, Bytes bytes, Handover handover) {
  using Buffer = Napi::Buffer<std::uint8_t>;
  // Below this, keeping track of a loan costs more than the copy.
  constexpr std::size_t least_lent = 16 << 10;
  if (handover == Handover::copy || bytes.size() < least_lent) {
    return {env, Buffer::Copy(env, bytes.data(), bytes.size())};
  }
  auto* const lent = new Bytes(std::move(bytes));
  return {env, Buffer::NewOrCopy(env, lent->data(), lent->size(),
                                 [lent](Napi::BasicEnv, std::uint8_t*) { delete lent; })};
}

}  // namespace panto::node
