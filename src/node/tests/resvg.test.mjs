// Where it can, a test asks resvg-js itself for the right answer.
import assert from 'node:assert/strict';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { setImmediate as nextTurn } from 'node:timers/promises';

import peer from '@resvg/resvg-js';
import { compareSync, decodePngSync, parseSync } from 'panto';
import { renderAsync, Resvg } from 'panto/resvg';
import satori from 'satori';

import { CLEAR, DEJAVU, HALVES, pixelAt, RED, scratchFolder, svg } from './support.mjs';

const font = { loadSystemFonts: false };
const both = (source, options) =>
  [Resvg, peer.Resvg].map((Class) => new Class(source, { font, ...options }));
const sizeOf = ({ width, height }) => [width, height];
const boxOf = (box) => box && [box.x, box.y, box.width, box.height].map((n) => n.toFixed(3));
const pixelsOf = (source, options) => new Resvg(source, options).render().pixels;

function assertAlike([ours, theirs], tolerance = {}) {
  assert.deepEqual(sizeOf(ours), sizeOf(theirs));
  const images = [ours, theirs].map((each) => decodePngSync(each.render().asPng()));
  const difference = compareSync(...images, tolerance);
  assert.ok(difference.matches, difference.description);
}

async function warningsOf(action) {
  const messages = [];
  process.removeAllListeners('warning').on('warning', ({ message }) => messages.push(message));
  await action();
  await nextTurn();
  return messages;
}

test('fitTo rounds sizes as resvg-js does', async () => {
  for (const size of [
    'width="10.4" height="20.6"',
    'viewBox="0 0 100 30"',
    'width="1in" height="2em"',
  ]) {
    for (const fitTo of [
      undefined,
      { mode: 'original' },
      { mode: 'width', value: 37 },
      { mode: 'height', value: 33 },
      { mode: 'zoom', value: 1.3 },
    ]) {
      const source = svg('<rect width="100%" height="100%"/>', size);
      const pair = both(source, { fitTo });
      assertAlike(pair);
      assert.deepEqual((await renderAsync(source, { fitTo })).asPng(), pair[0].render().asPng());
    }
  }
});

test('crop, background, dpi, languages and shapeRendering act as in resvg-js', () => {
  const fitTo = { mode: 'zoom', value: 2 };
  assertAlike(both(HALVES, { fitTo, crop: { left: 15, top: 5 } }));
  assertAlike(both(HALVES, { fitTo, crop: { left: -5, top: 1, right: 25, bottom: 500 } }));
  assertAlike(both(svg(''), { background: 'rgba(0, 128, 255, 0.6)' }), { levels: 1 });
  assertAlike(both(svg('', 'width="1in" height="9"'), { dpi: 300 }));
  const french = svg('<rect systemLanguage="fr" width="5" height="5"/>');
  assertAlike(both(french, { languages: ['fr'] }));
  assertAlike(both(svg('<rect x="1.3" width="5" height="5"/>'), { shapeRendering: 1 }));
});

test('imageRendering is a default that the document can overrule', () => {
  const href = `data:image/png;base64,${parseSync(HALVES).toBufferSync().toString('base64')}`;
  const image = (extra) => svg(`<image href="${href}" width="80" height="40" x="-30" ${extra}/>`);
  const smooth = pixelsOf(image(''));
  assert.notDeepEqual(pixelsOf(image(''), { imageRendering: 1 }), smooth);
  assert.deepEqual(pixelsOf(image('image-rendering="auto"'), { imageRendering: 1 }), smooth);
});

test('pixels are premultiplied, as in resvg-js', () => {
  const [ours, theirs] = both(svg('<rect width="5" height="5" fill="#f0f" opacity="0.2"/>'));
  assert.deepEqual(ours.render().pixels, theirs.render().pixels);
});

test('boxes are those of resvg-js, and so is cropping to them', () => {
  const frame = 'width="200" height="200" viewBox="10 10 100 100"';
  for (const content of [
    '',
    '<rect x="20.3" y="30.3" width="40" height="20" stroke="red" stroke-width="4"/>',
    '<rect x="20" y="30" width="9" height="9" transform="translate(5 5)"/>' +
      '<rect x="100" y="40" width="50" height="5"/>',
  ]) {
    const pair = both(svg(content, frame), { fitTo: { mode: 'zoom', value: 2 } });
    const [ours, theirs] = pair;
    assert.deepEqual(boxOf(ours.getBBox()), boxOf(theirs.getBBox()));
    assert.deepEqual(boxOf(ours.innerBBox()), boxOf(theirs.innerBBox()));
    if (content === '') continue;
    for (const each of pair) each.cropByBBox(each.getBBox());
    assertAlike(pair);
    assertAlike([
      ours,
      new peer.Resvg(ours.toString(), { font, fitTo: { mode: 'zoom', value: 2 } }),
    ]);
  }
});

test('toString gives SVG that draws the same', () => {
  const ours = new Resvg(svg('<style>rect { fill: red }</style><rect width="5" height="5"/>'));
  assert.doesNotMatch(ours.toString(), /<style/);
  assertAlike([ours, new peer.Resvg(ours.toString(), { font })]);
});

test('images on the web are left to the caller', () => {
  const url = 'https://example.invalid/a.png';
  const pair = both(
    svg(`<image xlink:href="${url}" width="20" height="10"/><image href="b.png"/>`),
    { logLevel: 'off' },
  );
  for (const each of pair) {
    assert.deepEqual(each.imagesToResolve(), [url]);
    assert.throws(() => each.resolveImage(url, Buffer.from('Not found')));
    each.resolveImage(url, parseSync(HALVES).toBufferSync());
    assert.deepEqual(each.imagesToResolve(), []);
  }
  assert.deepEqual(pair[0].render().pixels, pixelsOf(HALVES));
});

test('local files are read only below resourceRoots', (t) => {
  const path = join(scratchFolder(t), 'a.svg');
  writeFileSync(path, HALVES);
  const source = svg(`<image href="${path}" width="20" height="10"/>`);
  const corner = (options) => pixelAt({ width: 20, data: pixelsOf(source, options) }, 0, 0);
  assert.deepEqual([corner(), corner({ resourceRoots: [join(path, '..')] })], [CLEAR, RED]);
});

test('the default family and size serve text that names none', () => {
  const options = { ...font, fontDirs: [DEJAVU] };
  const text = (attributes) => svg(`<text y="9" ${attributes}>il</text>`);
  assert.deepEqual(
    pixelsOf(text(''), {
      font: { ...options, defaultFontFamily: 'DejaVu Sans Mono', defaultFontSize: 7 },
    }),
    pixelsOf(text('font-family="DejaVu Sans Mono" font-size="7"'), { font: options }),
  );
});

test('a generic family is the one chosen for it, or else the default family', () => {
  const draw = (family, choices) =>
    pixelsOf(svg(`<text y="9" font-family="${family}">il</text>`), {
      font: { ...font, fontDirs: [DEJAVU], defaultFontFamily: 'DejaVu Serif', ...choices },
    });
  for (const generic of ['serif', 'sans-serif', 'monospace', 'cursive', 'fantasy']) {
    const option = `${generic.replace('-s', 'S')}Family`;
    assert.deepEqual(draw(generic, { [option]: 'DejaVu Sans' }), draw('DejaVu Sans'));
    assert.deepEqual(draw(generic), draw('DejaVu Serif'));
  }
});

test('a font that is added to a folder is found by the next call', (t) => {
  const options = { font: { ...font, fontDirs: [scratchFolder(t)] } };
  const source = svg('<text y="9">il</text>');
  const before = pixelsOf(source, options);
  copyFileSync(`${DEJAVU}/DejaVuSans.ttf`, join(options.font.fontDirs[0], 'new.ttf'));
  assert.notDeepEqual(pixelsOf(source, options), before);
});

test('no option is dropped in silence', async () => {
  const options = { fitto: 1, font: { fontBuffers: [], fontFiles: ['/no/such.ttf'] } };
  const messages = await warningsOf(() => [new Resvg(HALVES, options), new Resvg(HALVES, options)]);
  assert.equal(messages.length, 3);
  assert.match(messages.join(), /options\.fitto.*options\.font\.fontBuffers.*such\.ttf/);
  assert.throws(() => new Resvg(HALVES, { fitTo: { mode: 'cover' } }), TypeError);
  assert.throws(() => new Resvg(HALVES, { fitTo: { mode: 'width', value: 0 } }), RangeError);
  await assert.rejects(renderAsync(HALVES, { crop: { left: 20, top: 0 } }), /leaves nothing/);
});

test("logLevel decides whether a document's warnings are emitted", async () => {
  const source = svg('<image href="a.png" width="1"/>');
  assert.deepEqual(await warningsOf(() => renderAsync(source)), []);
  const emitted = await warningsOf(() => renderAsync(source, { logLevel: 'warn' }));
  assert.match(emitted.join(), /a\.png/);
});

test('renderAsync rejects for a bad file or a signal', async () => {
  await assert.rejects(renderAsync('<svg'), { name: 'PantoError' });
  await assert.rejects(renderAsync(svg('', 'width="0" height="1"')), { code: 'invalid_size' });
  await assert.rejects(renderAsync(HALVES, null, AbortSignal.abort()), { name: 'AbortError' });
});

test("Satori's output looks as it does through resvg-js", async () => {
  const box = (style, children) => ({
    type: 'div',
    props: { style: { display: 'flex', ...style }, children },
  });
  const card = box(
    { width: '100%', height: '100%', padding: 20, backgroundImage: 'linear-gradient(#fd8, #8df)' },
    box(
      {
        padding: 20,
        borderRadius: 12,
        background: 'white',
        boxShadow: '0 4px 8px #0008',
        fontSize: 32,
      },
      'Hello, Satori',
    ),
  );
  const fonts = [{ name: 'DejaVu Sans', data: readFileSync(`${DEJAVU}/DejaVuSans.ttf`) }];
  const source = await satori(card, { width: 400, height: 160, fonts });
  assertAlike(both(source), { levels: 16, forgiveAntialiasing: true, share: 0.002 });
});
