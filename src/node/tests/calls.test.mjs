// Stopping calls, and calling back from them.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';

import { parse, parseSync } from 'panto';

import {
  BLUE,
  CLEAR,
  ENDLESS,
  ENDLESS_OUTPUT,
  HALVES,
  pixelAt,
  RED,
  scratchFolder,
  svg,
} from './support.mjs';

const WITH_IMAGE = svg('<image href="a.svg" width="20" height="10"/>');
const MORE_THAN_THREADS = availableParallelism() + 20;
const many = (make) => Array.from({ length: MORE_THAN_THREADS }, make);
const never = () => new Promise(() => {});

test('a signal stops a call that is running, with its reason', async () => {
  const controller = new AbortController();
  const frames = { ...ENDLESS_OUTPUT.frames, onProgress: () => controller.abort('enough') };
  const writing = parseSync(ENDLESS).toBuffer({ frames, signal: controller.signal });
  await assert.rejects(writing, (reason) => reason === 'enough');
  assert.throws(() => parseSync(HALVES, { signal: AbortSignal.abort() }), { name: 'AbortError' });
});

test('a call in the queue is stopped without waiting for its turn', async () => {
  const document = parseSync(ENDLESS);
  const [crowd, last] = [new AbortController(), new AbortController()];
  const ahead = many(() => document.toBuffer({ ...ENDLESS_OUTPUT, signal: crowd.signal }));
  const queued = document.render({ signal: last.signal });
  last.abort();
  await assert.rejects(queued, { name: 'AbortError' });
  crowd.abort();
  for (const { reason } of await Promise.allSettled(ahead)) assert.equal(reason.name, 'AbortError');
});

test('a timeout stops either kind of call', async () => {
  const options = { ...ENDLESS_OUTPUT, timeout: 1 };
  await assert.rejects(parseSync(ENDLESS).toBuffer(options), { code: 'cancelled' });
  assert.throws(() => parseSync(ENDLESS).toBufferSync(options), { code: 'cancelled' });
});

test('calls that come at once each get their own picture', async () => {
  const document = await parse(HALVES);
  const images = await Promise.all(many((_, n) => document.render({ height: 20 * (n + 1) })));
  images.forEach((image, n) =>
    assert.deepEqual(image, document.renderSync({ height: 20 * (n + 1) })),
  );
});

test('outside files are read only below a root', async (t) => {
  const folder = scratchFolder(t);
  writeFileSync(join(folder, 'a.svg'), HALVES);
  const codes = [];
  const closed = await parse(WITH_IMAGE, { onWarning: ({ code }) => codes.push(code) });
  assert.deepEqual([pixelAt(await closed.render(), 0, 0), codes], [CLEAR, ['resource_refused']]);
  const open = await parse(WITH_IMAGE, { resourceRoots: [folder], resourceLoader: () => null });
  assert.deepEqual(pixelAt(await open.render(), 0, 0), RED);
});

test('a loader serves loading and rendering, with or without a promise', async () => {
  const source = svg('<style>@import "a.css";</style><image href="a.svg" width="20" height="10"/>');
  const files = { 'a.css': 'image { transform: translate(-10px) }', 'a.svg': Buffer.from(HALVES) };
  const direct = parseSync(source, { resourceLoader: (url) => files[url] });
  assert.deepEqual(pixelAt(direct.renderSync(), 0, 0), BLUE);
  const promised = await parse(source, { resourceLoader: async (url) => files[url] });
  assert.deepEqual(pixelAt(await promised.render(), 0, 0), BLUE);
});

test('a loader is reached from a later frame', async () => {
  const source = svg(
    '<image width="9" height="9"><set attributeName="href" to="a" begin="1s" end="2s"/></image>',
  );
  const urls = [];
  const resourceLoader = (url) => urls.push(url) && HALVES;
  await parseSync(source, { resourceLoader }).toBuffer({ frames: { count: 9, perSecond: 4 } });
  assert.deepEqual(new Set(urls), new Set('a'));
});

test('loaders may wait for calls of their own', async () => {
  const resourceLoader = async () => (await parse(HALVES)).toBuffer();
  const images = await Promise.all(many(() => parseSync(WITH_IMAGE, { resourceLoader }).render()));
  for (const image of images) assert.deepEqual(pixelAt(image, 0, 0), RED);
});

test('what a loader throws fails the call, and the next call asks again', async () => {
  const error = new Error('offline');
  let failures = 2;
  const resourceLoader = () => {
    if (failures-- > 0) throw error;
    return HALVES;
  };
  const document = await parse(WITH_IMAGE, { resourceLoader });
  await assert.rejects(document.render(), error);
  assert.throws(() => document.renderSync(), error);
  assert.deepEqual(pixelAt(await document.render(), 0, 0), RED);
});

test('a loader that never answers does not outlast a signal or a timeout', async () => {
  const controller = new AbortController();
  const resourceLoader = () => never(controller.abort());
  const document = await parse(WITH_IMAGE, { resourceLoader });
  await assert.rejects(document.render({ signal: controller.signal }), { name: 'AbortError' });
  await assert.rejects(document.render({ timeout: 50 }), { code: 'cancelled' });
});

test('a synchronous call refuses what would make it wait for this thread', async () => {
  const document = parseSync(WITH_IMAGE, { resourceLoader: async () => HALVES });
  assert.throws(() => document.renderSync(), /cannot wait/);
  const rendering = document.render();
  assert.throws(() => document.renderSync(), { code: 'ERR_INVALID_STATE' });
  await rendering;
});
