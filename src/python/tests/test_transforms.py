import pickle
import random

import panto
import pytest
from panto import Matrix, Point, Transform, TransformList


def test_matrices_multiply_map_and_invert():
    matrix = Matrix(e=10) @ Matrix(a=2, d=4)
    assert matrix @ Point(1, 1) == (12, 4)
    assert matrix.inverse() @ matrix == Matrix()
    assert Matrix(a=0).inverse() is None
    assert Matrix(a=0).decompose() is None


@pytest.mark.parametrize("method", ["browser", "level-1"])
def test_decomposing_round_trips(method):
    numbers = random.Random(1)
    for _ in range(50):
        matrix = Matrix(*(numbers.uniform(-5, 5) for _ in range(6)))
        assert matrix.decompose(method).recompose() == pytest.approx(matrix)


def test_the_two_methods_interpolate_differently():
    start, end = Matrix(1, 0, 0, 7), Matrix(7, 0, 1, 1)
    assert start.interpolate(end, 0.5) == pytest.approx((4, 0, 2, 4, 0, 0))
    assert start.interpolate(end, 0.5, "level-1")[:4] == pytest.approx((4, 0, 1.49, 3.59), abs=0.01)


def test_functions_are_those_that_text_gives():
    made = [Transform.translate(1, 2), Transform.scale(3, 4), Transform.rotate(5, (6, 7))]
    made += [Transform.skew_x(8), Transform.skew_y(9), Transform.from_matrix((1, 2, 3, 4, 5, 6))]
    text = "translate(1 2) scale(3 4) rotate(5 6 7) skewX(8) skewY(9) matrix(1 2 3 4 5 6)"
    parsed = TransformList.parse(text)
    assert (list(parsed), parsed.serialize()) == (made, text)
    assert (parsed[3].name, parsed[3].angle, parsed[:2]) == ("skewX", 8, TransformList(made[:2]))
    assert [item.matrix() for item in parsed.consolidate()] == [parsed.matrix()]


def test_percentages_are_of_the_reference_box():
    parsed = TransformList.parse("translate(50%, 10px)", "property")
    assert parsed.matrix((30, 40)) == parsed[0].matrix((30, 40)) == Matrix(e=15, f=10)
    assert str(parsed) == "translate(50%, 10px)"


def test_lists_interpolate_function_by_function():
    between = TransformList.parse("rotate(0)").interpolate([Transform.rotate(720)], 0.25)
    assert between == TransformList.parse("rotate(180)")


def test_lists_pickle_exactly():
    mixed = TransformList.parse("translate(50%) rotateX(30deg)", "property")
    mixed += [Transform.rotate(1 / 3, (1, 2))]
    assert pickle.loads(pickle.dumps(mixed)) == mixed


def test_bad_text_is_an_error():
    with pytest.raises(panto.Error) as caught:
        TransformList.parse("rotate(45)", "property")
    assert caught.value.code == "invalid_value"
