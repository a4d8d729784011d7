// How the addon lives in a process.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import { Worker } from 'node:worker_threads';

import { ENDLESS, ENDLESS_OUTPUT, HALVES, ROOT, runModule, svg } from './support.mjs';

const quoted = JSON.stringify;
const TEXT = svg('<text y="9" font-size="9">Aé</text>');

/** Code that leaves renders running, queued and waiting for a loader, and then runs `next`. */
const withRendersInFlight = (next) => `
  const resourceLoader = () => new Promise(() => {});
  panto.parse(${quoted(svg('<style>@import "a";</style>'))}, { resourceLoader });
  const options = ${quoted(ENDLESS_OUTPUT)};
  options.frames.onProgress = (done) => { if (done === 2) { ${next} } };
  for (let n = 0; n < 50; ++n) panto.parseSync(${quoted(ENDLESS)}).toBuffer(options);`;

const inWorker = (code) => `
  const { parentPort } = require('node:worker_threads');
  const panto = require(${quoted(ROOT)});
  ${code}`;

test('the process ends by itself once its calls have', async () => {
  const { stdout } = await runModule(`import { parse } from 'panto';
    parse(${quoted(HALVES)})
      .then((document) => document.render({ width: 2000 }))
      .then(({ height }) => console.log(height));`);
  assert.equal(stdout, '1000\n');
});

test('the process exits cleanly with renders in flight', async () => {
  const run = (next) => runModule(`import * as panto from 'panto'; ${withRendersInFlight(next)}`);
  assert.deepEqual(await run('process.exit(0)'), { stdout: '', stderr: '' });
  await assert.rejects(run('setImmediate(() => { throw Error("own"); })'), {
    code: 1,
    stderr: /own/,
  });
});

test('the process exits cleanly with renders in flight in a worker', async () => {
  const code = inWorker(withRendersInFlight('parentPort.postMessage(0)'));
  const result = await runModule(`import { Worker } from 'node:worker_threads';
    new Worker(${quoted(code)}, { eval: true, execArgv: [] })
      .on('message', () => process.exit(0));`);
  assert.deepEqual(result, { stdout: '', stderr: '' });
});

test('it can be evaluated twice on one thread, as test runners do', async () => {
  const { stdout } = await runModule(`import { createRequire } from 'node:module';
    const require = createRequire(${quoted(ROOT)});
    const first = require('panto');
    for (const name in require.cache) if (name.endsWith('.js')) delete require.cache[name];
    for (const panto of [first, require('panto')]) {
      console.log((await panto.parse(${quoted(HALVES)})).root.tag);
    }`);
  assert.equal(stdout, 'svg\nsvg\n');
});

test('a small picture starts no thread', async () => {
  const blurred = svg('<circle r="9" filter="blur(2px)"/>');
  const { stdout } = await runModule(`import { readdirSync } from 'node:fs';
    import { parseSync } from 'panto';
    const threads = () => readdirSync('/proc/self/task').length;
    const before = threads();
    parseSync(${quoted(blurred)}).toBufferSync({ width: 128, threads: 8 });
    console.log(threads() - before);`);
  assert.equal(stdout, '0\n');
});

test('workers load it one after another, and side by side', async () => {
  const code = inWorker(`panto.parse(${quoted(TEXT)})
    .then((document) => document.render({ width: 900 }))
    .then(({ data }) => parentPort.postMessage(data));`);
  const draw = async () => {
    const worker = new Worker(code, { eval: true });
    const [[data]] = await Promise.all([once(worker, 'message'), once(worker, 'exit')]);
    return Buffer.from(data);
  };
  const pictures = [await draw(), ...(await Promise.all([draw(), draw()]))];
  const { parseSync } = await import('panto');
  const expected = parseSync(TEXT).renderSync({ width: 900 }).data;
  for (const picture of pictures) assert.ok(picture.equals(expected));
});

test('a worker can be terminated in the middle of either kind of call', async () => {
  for (const code of [
    withRendersInFlight('parentPort.postMessage(0)'),
    `const resourceLoader = () => { for (parentPort.postMessage(0); ; ); };
     panto.parseSync(${quoted(svg('<style>@import "a";</style>'))}, { resourceLoader });`,
    `for (parentPort.postMessage(0); ; ) panto.parseSync(${quoted(HALVES)}).root.explainSync();`,
  ]) {
    const worker = new Worker(inWorker(code), { eval: true });
    await once(worker, 'message');
    assert.equal(await worker.terminate(), 1);
  }
});

test('documents are freed although the event loop never turns', async () => {
  const { stdout } = await runModule(`import { parseSync } from 'panto';
    const source = Buffer.from(${quoted(svg('<!--@-->'))}.replace('@', 'x'.repeat(1e6)));
    for (let n = 0; n < 400; ++n) parseSync(source);
    console.log(process.memoryUsage.rss() / 1e6);`);
  assert.ok(Number(stdout) < 250, `${stdout} MB are in use`);
});

test('it shares a process with sharp, whichever comes first', async () => {
  for (const names of [
    ['sharp', 'panto'],
    ['panto', 'sharp'],
  ]) {
    const { stdout } = await runModule(`
      ${names.map((name) => `const ${name} = (await import('${name}')).default;`).join('')}
      const document = await panto.parse(${quoted(TEXT)});
      const theirs = sharp(Buffer.from(${quoted(TEXT)})).png();
      const [png] = await Promise.all([document.toBuffer(), theirs.toBuffer()]);
      console.log((await sharp(png).raw().toBuffer()).equals((await document.render()).data));`);
    assert.equal(stdout, 'true\n');
  }
});
