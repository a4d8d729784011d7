import functools
import gc
import operator

import panto
import pytest
from panto import Matrix, Rect, Transform, TransformList
from support import BLUE, LIME, RED, filled, pixel, svg

NESTED = svg(
    """<style>g { fill: blue } .on { stroke: red }</style>
    <g id="group" transform="translate(10 20)">
      <rect id="box" class="on" x="1" y="2" width="3" height="4" stroke="lime" stroke-width="2"/>
    </g>""",
    'width="100" height="100"',
)


def test_elements_know_their_place_and_keep_their_document():
    box = panto.parse(NESTED).find("box")
    gc.collect()
    document = box.document
    assert (box.tag, box.id, box.line, box.get_attribute("x")) == ("rect", "box", 3, "1")
    assert (box.parent.parent, document.root.parent) == (document.root, None)
    assert (document.find("other"), document.root.id, box.get_attribute("rx")) == (None,) * 3
    assert document.select("g, .on") == [box.parent, box]
    assert len({box, document.find("box"), panto.parse(NESTED).find("box")}) == 2


def test_measure():
    document = panto.parse(NESTED)
    group, box = document.measure(document.select("g, rect"), width=200)
    assert box == document.find("box").measure(width=200)
    assert (box.ctm, box.transform) == (Matrix(2, 0, 0, 2, 20, 40), None)
    assert (box.bbox, box.stroke_bbox) == (Rect(1, 2, 3, 4), Rect(0, 1, 5, 6))
    assert (box.bounds, group.transform) == (Rect(20, 42, 10, 12), Matrix(e=10, f=20))


def test_measure_under_perspective():
    document = panto.parse(
        '<svg xmlns="http://www.w3.org/2000/svg" id="root" width="8" height="8" '
        'style="transform-origin: 0 0; transform: perspective(8px) translateZ(4px)"/>'
    )
    root = document.find("root").measure()
    assert root.ctm_3d == (1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, -0.125, 0, 0, 4, 0.5)
    assert root.ctm == Matrix(2, 0, 0, 2, 0, 0)


def test_explain():
    box = panto.parse(NESTED, name="in.svg").find("box")
    explanation = box.explain()
    winner, loser = explanation.properties["stroke"].declarations
    assert (winner.selector, winner.specificity, winner.rejection) == (".on", (0, 1, 0), None)
    assert (loser.origin, loser.file, loser.line) == ("presentation-attribute", "in.svg", 3)
    assert loser.rejection
    assert explanation.properties["fill"].inherited_from == box.parent
    assert box.computed_value("fill") == "rgb(0, 0, 255)"
    product = functools.reduce(operator.matmul, (step.matrix for step in explanation.steps))
    assert (product, explanation.why_not_drawn) == (box.measure().ctm, None)


def test_edits_show_in_the_next_render():
    document = panto.parse(filled("red"))
    box = document.find("box")
    box.set_attribute("fill", "lime")
    assert pixel(document) == LIME
    box.set_style("fill", "blue")
    assert pixel(document) == BLUE
    box.remove_style("fill")
    box.remove_attribute("fill")
    assert pixel(document) == (0, 0, 0, 255)
    box.set_attribute("x", 2)
    assert (box.get_attribute("x"), box.measure().bbox.x) == ("2", 2)


def test_an_edit_starts_a_transition_at_the_edit_time():
    document = panto.parse(filled("red"), style_sheet="rect { transition: fill 1s }")
    document.set_edit_time(5)
    document.find("box").set_style("fill", "blue")
    assert [pixel(document, time=time) for time in (5, 6)] == [RED, BLUE]


def test_the_transform_attribute_can_be_assigned():
    group = panto.parse(NESTED).find("group")
    group.transform += [Transform.scale(2)]
    assert group.get_attribute("transform") == "translate(10 20) scale(2 2)"
    group.set_style("transform", "rotate(90deg)")
    assert group.transform == TransformList.parse("translate(10 20) scale(2)")
    assert group.animated_transform() == TransformList([Transform.rotate(90)])


def test_an_element_of_another_document_is_refused():
    with pytest.raises(ValueError, match="another document"):
        panto.parse(NESTED).render(element=panto.parse(NESTED).root)
