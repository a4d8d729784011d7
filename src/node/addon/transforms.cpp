// Transform lists and matrices.
#include "exports.hpp"
#include "handle.hpp"

namespace panto::node {
namespace {

TransformList read_list(const Napi::Value& array) {
  return read_each(array, from_handle<Transform>);
}

Work parse_list(Arguments arguments) {
  return [text = read_as<std::string>(arguments[0]),
          grammar = read_as<TransformGrammar>(arguments[1])](Call& call) {
    return call.reply(parse_transform(text, grammar));
  };
}

Work serialize_list(Arguments arguments) {
  return [list = read_list(arguments[0]), grammar = read_as<TransformGrammar>(arguments[1])](
             Call& call) { return call.reply(serialize(list, grammar)); };
}

Work list_to_matrix(Arguments arguments) {
  return [list = read_list(arguments[0]), box = read_as<Size>(arguments[1])](Call& call) {
    return call.reply(to_matrix(list, box));
  };
}

Work interpolate_lists(Arguments arguments) {
  return [from = read_list(arguments[0]), to = read_list(arguments[1]),
          progress = read_as<double>(arguments[2]), method = read_as<Decomposition>(arguments[3])](
             Call& call) { return call.reply(interpolate(from, to, progress, method)); };
}

Napi::Value make_matrix_transform(Arguments arguments) {
  return to_js(arguments.Env(), Transform::from_matrix(read_as<Matrix>(arguments[0])));
}

template <Transform (*make)(double x, double y)>
Napi::Value make_along_axes(Arguments arguments) {
  return to_js(arguments.Env(), make(read_as<double>(arguments[0]), read_as<double>(arguments[1])));
}

template <Transform (*make)(double angle)>
Napi::Value make_skew(Arguments arguments) {
  return to_js(arguments.Env(), make(read_as<double>(arguments[0])));
}

Napi::Value make_rotation(Arguments arguments) {
  return to_js(arguments.Env(),
               Transform::rotate(read_as<double>(arguments[0]), read_as<Point>(arguments[1])));
}

template <auto getter>
Napi::Value get_from_transform(Arguments arguments) {
  return to_js(arguments.Env(), std::invoke(getter, from_handle<Transform>(arguments[0])));
}

Napi::Value is_same_transform(Arguments arguments) {
  return to_js(arguments.Env(),
               from_handle<Transform>(arguments[0]) == from_handle<Transform>(arguments[1]));
}

Napi::Value multiply_matrices(Arguments arguments) {
  return to_js(arguments.Env(), read_as<Matrix>(arguments[0]) * read_as<Matrix>(arguments[1]));
}

Napi::Value invert_matrix(Arguments arguments) {
  return to_js(arguments.Env(), inverse(read_as<Matrix>(arguments[0])));
}

Napi::Value decompose_matrix(Arguments arguments) {
  const Napi::Env env = arguments.Env();
  const std::optional<MatrixParts> parts =
      decompose(read_as<Matrix>(arguments[0]), read_as<Decomposition>(arguments[1]));
  if (!parts) {
    return env.Null();
  }
  return make_object(env, {{"translate", to_js(env, parts->translate)},
                           {"angle", to_js(env, parts->angle)},
                           {"scale", to_js(env, parts->scale)},
                           {"remainder", to_js(env, parts->remainder)}});
}

Napi::Value recompose_matrix(Arguments arguments) {
  MatrixParts parts;
  read_member(arguments[0], "method", parts.method);
  read_member(arguments[0], "translate", parts.translate);
  read_member(arguments[0], "angle", parts.angle);
  read_member(arguments[0], "scale", parts.scale);
  read_member(arguments[0], "remainder", parts.remainder);
  return to_js(arguments.Env(), recompose(parts));
}

Napi::Value interpolate_matrices(Arguments arguments) {
  return to_js(arguments.Env(),
               interpolate(read_as<Matrix>(arguments[0]), read_as<Matrix>(arguments[1]),
                           read_as<double>(arguments[2]), read_as<Decomposition>(arguments[3])));
}

}  // namespace

Exports transform_exports() {
  return {.operations = {{"parseTransform", parse_list},
                         {"serializeTransform", serialize_list},
                         {"transformToMatrix", list_to_matrix},
                         {"interpolateTransform", interpolate_lists}},
          .functions = {{"fromMatrix", make_matrix_transform},
                        {"translate", make_along_axes<Transform::translate>},
                        {"scale", make_along_axes<Transform::scale>},
                        {"rotate", make_rotation},
                        {"skewX", make_skew<Transform::skew_x>},
                        {"skewY", make_skew<Transform::skew_y>},
                        {"transformName", get_from_transform<&Transform::name>},
                        {"transformAngle", get_from_transform<&Transform::angle>},
                        {"isSameTransform", is_same_transform},
                        {"multiply", multiply_matrices},
                        {"invert", invert_matrix},
                        {"decompose", decompose_matrix},
                        {"recompose", recompose_matrix},
                        {"interpolateMatrix", interpolate_matrices}}};
}

}  // namespace panto::node
