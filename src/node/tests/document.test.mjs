import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';

import * as panto from 'panto';

import { BLUE, CLEAR, DEJAVU, FADE, HALVES, pixelAt, RED, scratchFolder, svg } from './support.mjs';

const { load, loadSync, parse, parseSync } = panto;
const require = createRequire(import.meta.url);
const corner = (source, options) => pixelAt(parseSync(source, options).renderSync(), 0, 0);

test('import and require give the same things, at the version of the package', () => {
  for (const [name, value] of Object.entries(require('panto'))) assert.equal(panto[name], value);
  assert.equal(panto.version, require('panto/package.json').version);
});

test('every kind of source gives the same picture', async (t) => {
  const path = join(scratchFolder(t), 'in.svg');
  writeFileSync(path, HALVES);
  const expected = parseSync(HALVES).renderSync();
  assert.deepEqual([pixelAt(expected, 9, 0), pixelAt(expected, 10, 0)], [RED, BLUE]);
  for (const document of [
    await load(path),
    loadSync(pathToFileURL(path)),
    await parse(Buffer.from(`junk${HALVES}`).subarray(4)),
    await parse(new TextEncoder().encode(HALVES).buffer),
    await parse(gzipSync(HALVES)),
  ]) {
    assert.deepEqual(await document.render(), expected);
  }
});

test('a string is not decoded again in the encoding that it declares', () => {
  for (const encoding of ['ISO-8859-1', 'UTF-16']) {
    const text = `<?xml version="1.0" encoding="${encoding}"?>${svg('<g id="é"/>')}`;
    assert.equal(parseSync(text, { strict: true }).find('é')?.tag, 'g');
  }
});

test('options place the picture on its canvas', async () => {
  const document = await parse(HALVES);
  const wide = await document.render({ width: 40 });
  assert.deepEqual([wide.width, wide.height, pixelAt(wide, 19, 19)], [40, 20, RED]);

  const matrix = { a: 1, b: 0, c: 0, d: 1, e: -15, f: 0 };
  const tile = await document.render({
    matrix,
    canvas: { width: 8, height: 1 },
    background: 'red',
  });
  assert.deepEqual([tile.width, pixelAt(tile, 4, 0), pixelAt(tile, 5, 0)], [8, BLUE, RED]);

  const right = await document.render({ element: document.find('right') });
  assert.deepEqual([right.width, pixelAt(right, 0, 0)], [10, BLUE]);

  const viewport = { width: 30, height: 40 };
  assert.deepEqual(await document.naturalSize({ viewport }), viewport);
});

test('time chooses a moment', async () => {
  const document = await parse(FADE);
  assert.deepEqual(await document.timing(), { settled: 2, duration: 2 });
  assert.deepEqual(pixelAt(await document.render({ time: 0 }), 0, 0), RED);
  assert.deepEqual(pixelAt(await document.render({ time: 'settled' }), 0, 0), BLUE);
  const set = svg('<rect width="1" height="1" fill="red"><set attributeName="x" to="5"/></rect>');
  assert.deepEqual(corner(set), CLEAR);
  assert.deepEqual(pixelAt(parseSync(set).renderSync({ time: 'none' }), 0, 0), RED);
});

test('a style sheet, colour scheme, language and resolution reach the document', () => {
  const square = '<rect width="1" height="1" fill="red"/>';
  assert.deepEqual(corner(svg(square), { styleSheet: 'rect { fill: blue !important }' }), BLUE);

  const dark = svg(
    `<style>@media (prefers-color-scheme: dark) { * { fill: blue } }</style>${square}`,
  );
  assert.deepEqual([corner(dark), corner(dark, { colorScheme: 'dark' })], [RED, BLUE]);

  const french = svg(`<g systemLanguage="fr">${square}</g>`);
  assert.deepEqual([corner(french), corner(french, { languages: ['fr'] })], [CLEAR, RED]);

  const inch = parseSync(svg('', 'width="1in" height="1in"'), { dpi: { x: 10, y: 30 } });
  assert.deepEqual(inch.naturalSizeSync(), { width: 10, height: 30 });
});

test('a set of fonts replaces those of the system', async () => {
  const text = (family) => svg(`<text y="9" font-family="${family}">il</text>`);
  const fonts = new panto.Fonts({ systemFonts: false, paths: [`${DEJAVU}/DejaVuSansMono.ttf`] });
  const image = await (await parse(text('serif'), { fonts, onWarning() {} })).render();
  assert.deepEqual(image, parseSync(text('DejaVu Sans Mono')).renderSync());
  assert.notDeepEqual(image, parseSync(text('serif')).renderSync());
  assert.throws(() => new panto.Fonts({ paths: ['/no/such/folder'] }), { code: 'cannot_read' });
});

test('each limit in the header has its name here', () => {
  const header = readFileSync(
    new URL('../../../include/panto/limits.hpp', import.meta.url),
    'utf8',
  );
  const camelCase = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
  const names = [...header.matchAll(/^ {2}(\w+), +\/\/\/</gm)].map(([, name]) => camelCase(name));
  const lifted = Object.fromEntries(names.map((name) => [name, Infinity]));
  assert.deepEqual(corner(HALVES, { limits: lifted }), RED);
  assert.throws(() => corner(HALVES, { limits: { ...lifted, elements: 2 } }), /"elements"/);
  assert.throws(() => corner(HALVES, { limits: { outputPixels: 199 } }), /"output_pixels"/);

  const crowded = svg(`<g ${Array.from({ length: 1100 }, (_, n) => `a${n}=""`).join(' ')}/>`);
  assert.throws(() => parseSync(crowded), { code: 'limit_exceeded' });
  assert.deepEqual(corner(crowded, { limits: 'none' }), CLEAR);
});

test('the memory limit counts documents and pictures', async () => {
  const limits = { memoryBytes: 8 * 2 ** 20 };
  const refusal = { code: 'limit_exceeded', message: /"memory_bytes"/ };
  await assert.rejects(parse(svg('<g/>'.repeat(20_000)), { limits }), refusal);
  const document = await parse(HALVES, { limits });
  await assert.rejects(document.render({ width: 4000 }), refusal);
  assert.deepEqual(pixelAt(await document.render(), 0, 0), RED);
});

test('pixels go into memory of any stride and format', async () => {
  const document = await parse(HALVES);
  const target = { width: 1, height: 2, stride: 5, format: 'bgra' };
  const expected = [...BLUE, 7, ...BLUE];

  const own = new Uint8ClampedArray(9).fill(7);
  document.renderIntoSync({ ...target, data: own });
  assert.deepEqual([...own], expected);

  const shared = new Uint8Array(new SharedArrayBuffer(12), 3).fill(7);
  await document.renderInto({ ...target, data: shared });
  assert.deepEqual([...shared], expected);

  await assert.rejects(document.renderInto({ ...target, data: own }), /SharedArrayBuffer/);
  const short = { ...target, data: own.subarray(1) };
  assert.throws(() => document.renderIntoSync(short), { code: 'invalid_argument' });
});
