import assert from 'node:assert/strict';
import { test } from 'node:test';

import * as panto from 'panto';

import { BLUE, HALVES, pixelAt, RED, svg } from './support.mjs';

const { parseSync, parseTransform, serializeTransform, Transform } = panto;
const corner = (document, options) => pixelAt(document.renderSync(options), 0, 0);
const matrix = (a, b, c, d, e, f) => ({ a, b, c, d, e, f });

test('elements are found, and know their place', async () => {
  const document = parseSync(svg('\n<g id="a">\n<rect class="k" x="1"/></g><rect/>'));
  const [rect, ...others] = await document.select('g > .k');
  assert.deepEqual([rect.tag, rect.id, rect.line, others], ['rect', '', 3, []]);
  assert.deepEqual([rect.getAttribute('x'), rect.getAttribute('y')], ['1', null]);
  assert.ok(rect.parent.equals(document.find('a')));
  assert.ok(!rect.equals(document.root));
  assert.deepEqual([document.root.parent, document.find('b')], [null, null]);
  assert.throws(() => document.selectSync('>>'), panto.PantoError);
});

test('measuring follows the options of the picture', async () => {
  const document = parseSync(HALVES);
  const [left, right] = await document.measure(document.selectSync('rect'), { width: 40 });
  assert.deepEqual(left.ctm, matrix(2, 0, 0, 2, 0, 0));
  assert.deepEqual(right.bbox, { x: 10, y: 0, width: 10, height: 10 });
  assert.deepEqual(right.bounds, { x: 20, y: 0, width: 20, height: 20 });
  assert.deepEqual(await document.find('right').measure({ width: 40 }), right);
  assert.throws(() => document.measureSync([parseSync(HALVES).root]), { code: 'invalid_argument' });
});

test('an element under perspective has a 4x4 matrix', () => {
  const { root } = parseSync(
    '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8" ' +
      'style="transform-origin: 0 0; transform: perspective(8px) translateZ(4px)"/>',
  );
  const { ctm, ctm3d } = root.measureSync();
  assert.deepEqual(ctm3d, [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, -0.125, 0, 0, 4, 0.5]);
  assert.deepEqual(ctm, matrix(2, 0, 0, 2, 0, 0));
});

test('an explanation says which declaration won', async () => {
  const document = parseSync(svg('<style>#a { fill: blue }</style><g id="a" fill="red"><a/></g>'));
  const [fill] = (await document.find('a').explain('fill')).properties;
  assert.deepEqual(
    fill.declarations.map(({ origin, value, rejection }) => [origin, value, rejection === '']),
    [
      ['author', 'blue', true],
      ['presentation-attribute', 'red', false],
    ],
  );
  assert.deepEqual(fill.declarations[0].specificity, [1, 0, 0]);

  const [child] = document.selectSync('g > a');
  assert.equal(await child.computedValue('fill'), 'rgb(0, 0, 255)');
  assert.equal(child.explainSync('fill').properties[0].inheritedFrom.id, 'a');
});

test('edits show in the next picture', () => {
  const document = parseSync(HALVES);
  const left = document.find('left');
  left.setStyle('fill', 'blue');
  assert.deepEqual(corner(document), BLUE);
  left.removeStyle('fill');
  assert.deepEqual(corner(document), RED);
  document.find('right').removeAttribute('x');
  assert.deepEqual(corner(document), BLUE);
  document.find('right').setAttribute('x', 1);
  assert.deepEqual(corner(document), RED);
});

test('an edit starts a transition at the time of edits', () => {
  const document = parseSync(HALVES, { styleSheet: 'rect { transition: fill 1s step-end }' });
  document.setEditTime(5);
  document.find('left').setStyle('fill', 'blue');
  assert.deepEqual([corner(document, { time: 5.5 }), corner(document, { time: 7 })], [RED, BLUE]);
});

test('an edit is refused while a call is in flight', async () => {
  const document = parseSync(HALVES);
  const rendering = document.render();
  assert.throws(() => document.root.setAttribute('x', 1), { code: 'ERR_INVALID_STATE' });
  assert.throws(() => (document.root.transform = []), { code: 'ERR_INVALID_STATE' });
  await rendering;
  document.root.setAttribute('x', 1);
  assert.equal(document.root.getAttribute('x'), '1');
});

test('a transform attribute is a list', async () => {
  const document = parseSync(
    svg(`<g id="g" transform="translate(1 2)">
    <animateTransform attributeName="transform" type="scale" from="1" to="3" dur="2s"/></g>`),
  );
  const group = document.find('g');
  assert.ok(group.transform[0].equals(Transform.translate(1, 2)));
  group.transform = [...group.transform, Transform.rotate(30, { x: 4, y: 5 })];
  assert.deepEqual(
    group.transform.map(({ name, angle }) => [name, angle]),
    [
      ['translate', 0],
      ['rotate', 30],
    ],
  );
  assert.equal(group.getAttribute('transform'), serializeTransform(group.transform, 'attribute'));
  const animated = await group.animatedTransform({ time: 1 });
  assert.deepEqual(panto.transformToMatrix(animated), matrix(2, 0, 0, 2, 0, 0));
});

test('transform lists parse, interpolate and serialise', () => {
  const from = parseTransform('rotate(0) scale(1)', 'attribute');
  const halfway = panto.interpolateTransform(from, parseTransform('rotate(1turn) scale(3)'), 0.5);
  assert.equal(serializeTransform(halfway), 'rotate(180deg) scale(2)');
  assert.equal(`${Transform.skewX(5)} ${Transform.skewY(6)}`, 'skewX(5deg) skewY(6deg)');
  const box = { width: 10, height: 20 };
  assert.equal(panto.transformToMatrix(parseTransform('translateY(50%)'), box).f, 10);
  assert.throws(() => parseTransform('scale(1 2)'), { code: 'invalid_value' });
});

test('matrices multiply, invert, decompose and interpolate', () => {
  const stretch = matrix(2, 0, 0, 4, 6, 8);
  assert.deepEqual(panto.multiply(stretch, matrix(1, 0, 0, 1, 1, 1)), matrix(2, 0, 0, 4, 8, 12));
  assert.equal(panto.invert(stretch).f, -2);
  assert.equal(panto.invert(matrix(0, 0, 0, 0, 0, 0)), null);
  const parts = panto.decompose(stretch, 'level-1');
  assert.deepEqual([parts.method, parts.scale], ['level-1', { x: 2, y: 4 }]);
  assert.deepEqual(panto.recompose(parts), stretch);

  const ends = [matrix(1, 0, 0, 7, 0, 0), matrix(7, 0, 1, 1, 0, 0)];
  assert.equal(panto.interpolateMatrix(...ends, 0.5).c.toFixed(2), '2.00');
  assert.equal(panto.interpolateMatrix(...ends, 0.5, 'level-1').c.toFixed(2), '1.49');
});
