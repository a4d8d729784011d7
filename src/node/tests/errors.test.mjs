import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';

import * as panto from 'panto';
import * as resvg from 'panto/resvg';

import { HALVES, svg } from './support.mjs';

const { PantoError, PantoWarning, parse, parseSync } = panto;
const MISSPELT = svg('\n<rect width="1" height="1" fill="bleu"/>');

test('an error has a code and a place', async () => {
  const error = await parse(svg('\n<g>'), { name: 'a.svg' }).catch((thrown) => thrown);
  assert.ok(error instanceof PantoError);
  assert.deepEqual([error.code, error.file, error.line], ['malformed_xml', 'a.svg', 2]);
  assert.match(error.stack, /^PantoError: a\.svg:2:\d+: /);
  assert.throws(() => panto.loadSync('/no/such.svg'), {
    code: 'cannot_read',
    file: '/no/such.svg',
  });
});

test('each code in the header has its name here', () => {
  const header = readFileSync(new URL('../../../include/panto/diagnostic.hpp', import.meta.url));
  const codes = [...header.toString().matchAll(/^ {2}(\w+) = (\d+),/gm)];
  assert.ok(codes.length > 20);
  for (const [, name, code] of codes) assert.equal(new PantoError({ code }).code, name);
});

test("a warning goes to the call's handler, else the document's, else the process", async () => {
  const heard = [];
  const document = parseSync(MISSPELT, { onWarning: ({ line }) => heard.push(['document', line]) });
  await document.render();
  document.renderSync({ onWarning: ({ code, harmless }) => heard.push([code, harmless]) });
  assert.deepEqual(heard, [
    ['document', 2],
    ['invalid_value', true],
  ]);

  process.removeAllListeners('warning');
  parseSync(MISSPELT).renderSync();
  parseSync(svg('<image href="a.png" width="1"/>')).renderSync();
  const [warning] = await once(process, 'warning');
  assert.ok(warning instanceof PantoWarning);
  assert.deepEqual([warning.code, warning.harmless], ['resource_refused', false]);
});

test('strict mode makes a warning an error', async () => {
  const rendering = parseSync(MISSPELT).render({ strict: true });
  await assert.rejects(rendering, { name: 'PantoError', code: 'invalid_value' });
});

test('a bad argument is named', async () => {
  const document = parseSync(HALVES);
  await assert.rejects(parse(5), { name: 'TypeError', code: 'ERR_INVALID_ARG_TYPE' });
  await assert.rejects(document.render({ width: -1 }), { name: 'RangeError', message: /width/ });
  await assert.rejects(document.render({ widht: 1 }), /options\.widht is not an option/);
  await assert.rejects(document.render({ background: 'bleu' }), { code: 'invalid_value' });
  await assert.rejects(panto.load('in.svg\0.txt'), /null character/);
});

test('no function crashes, whatever it is given', async () => {
  const document = parseSync(HALVES);
  const quiet = new resvg.Resvg(HALVES);
  const image = document.renderSync();
  const junk = [undefined, null, NaN, -1, 1e300, '', 1n, Symbol(), [], [null], {}, () => {}];
  const values = [...junk, new Uint8Array(), image, { ...image, height: 1e9 }, document.root];
  const usual = (error) =>
    [TypeError, RangeError, PantoError].some((kind) => error instanceof kind);

  const owners = [panto, resvg, panto.Transform, document, document.root, quiet];
  const namesOf = (owner) =>
    Object.getOwnPropertyNames(
      owner.constructor && typeof owner === 'object' ? owner.constructor.prototype : owner,
    );
  const isInternal = (name) => ['constructor', 'listOf', 'default'].includes(name);
  let calls = 0;
  for (const owner of owners) {
    for (const name of namesOf(owner)) {
      if (isInternal(name) || typeof owner[name] !== 'function') continue;
      for (const [first, second] of values.flatMap((one) => values.map((other) => [one, other]))) {
        ++calls;
        try {
          await owner[name](first, second, second);
        } catch (error) {
          assert.ok(usual(error), `${name}: ${error.stack}`);
        }
      }
    }
  }
  assert.ok(calls > 70 * values.length ** 2);
});
