// Runs each example of the manual. A comment `// Prints: TEXT` says what it must print.
import assert from 'node:assert/strict';
import { copyFileSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';

import { ROOT, runModule, scratchFolder } from './support.mjs';

function project(t) {
  const folder = scratchFolder(t);
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/panto'));
  for (const name of ['satori', 'sharp']) {
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name));
  }
  copyFileSync(join(ROOT, 'examples/gauge.svg'), join(folder, 'gauge.svg'));
  return folder;
}

const examplesOf = (page) => [
  ...readFileSync(join(ROOT, page), 'utf8').matchAll(/^```js\n(.*?)^```/gms),
];

test('the manual has examples', () => assert.ok(examplesOf('docs/node.md').length > 0));

for (const page of ['docs/node.md', 'README.md']) {
  examplesOf(page).forEach(([, code], index) => {
    test(`example ${index + 1} of ${page}`, async (t) => {
      const stdout = [...code.matchAll(/\/\/ Prints: (.*\n)/g)].map(([, line]) => line).join('');
      assert.deepEqual(await runModule(code, { cwd: project(t) }), { stdout, stderr: '' });
    });
  });
}
