// Tries an installed package. Copy this beside its node_modules: node try-installed.mjs [SVG...]
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

import { decodePng, load, parse, version } from 'panto';

const { renderAsync } = createRequire(import.meta.url)('panto/resvg');

/** @param {Uint8Array} rgba */
const hasInk = (rgba) => rgba.some((byte, index) => index % 4 === 3 && byte > 0);

const text = `<svg xmlns="http://www.w3.org/2000/svg" width="200" height="40">
  <text y="30" font-size="30">Pantograph</text></svg>`;
const document = await parse(text, { strict: true });
assert.ok(hasInk((await document.render({ strict: true })).data), 'the text is not drawn');
assert.ok(hasInk((await renderAsync(text)).pixels), 'the text is not drawn through panto/resvg');
assert.match((await document.toBuffer({ format: 'pdf' })).toString('latin1'), /^%PDF/);

const files = process.argv.slice(2);
for (const file of files) {
  // A file may ask for fonts that this machine lacks.
  const png = await (await load(file, { onWarning() {} })).toBuffer({ width: 300 });
  assert.ok(hasInk((await decodePng(png)).data), `${file} is blank`);
  const image = await renderAsync(readFileSync(file), { fitTo: { mode: 'width', value: 300 } });
  assert.ok(hasInk(image.pixels), `${file} is blank through panto/resvg`);
}
console.log(`panto ${version} for Node.js drew text and ${files.length} files`);
