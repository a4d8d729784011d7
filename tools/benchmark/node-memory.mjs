// Watches the Node.js package's memory over many calls, and fails if it grows. `peers` runs it.
import { parse, parseSync } from 'panto';
import { renderAsync } from 'panto/resvg';

const CALLS = 100_000;
const STRETCHES = 10;
const MEBIBYTE = 2 ** 20;
// Over the second half of the calls, as the heap takes some rounds to reach its full size.
const MOST_GROWTH = 4 * MEBIBYTE;
// What is resident wanders by about that much from one stretch to the next.
const AVERAGED = 3;

/**
 * The mean of the last few sizes before `end`.
 * @param {number[]} sizes
 * @param {number} end
 */
const levelAt = (sizes, end) =>
  sizes.slice(end - AVERAGED, end).reduce((sum, size) => sum + size) / AVERAGED;

/**
 * Each has text, a resource and a warning of its own.
 * @param {number} number
 */
const sourceOf = (number) => `<svg xmlns="http://www.w3.org/2000/svg" width="48" height="24">
  <style>@import "${number}.css";</style><text y="16" stroke="no-${number}">${number}</text></svg>`;

const loadOptions = { resourceLoader: () => 'text { fill: teal }', onWarning() {} };
const { signal } = new AbortController();

/** @type {((source: string) => Promise<unknown>)[]} */
const requests = [
  (source) => renderAsync(source, null, signal),
  (source) => renderAsync(source.slice(0, -3)).catch(() => undefined),
  async (source) => (await parse(source, loadOptions)).render({ width: 128 }),
  async (source) => (await parse(source, loadOptions)).root.explain(),
];

/** @type {Record<string, (first: number, end: number) => unknown>} */
const loops = {
  async 'Promises, four at once'(first, end) {
    for (let number = first; number < end; number += requests.length) {
      await Promise.all(requests.map((request, offset) => request(sourceOf(number + offset))));
    }
  },
  'One synchronous loop'(first, end) {
    for (let number = first; number < end; ++number) {
      parseSync(sourceOf(number), loadOptions).toBufferSync();
    }
  },
};

console.log(`| Calls | MiB resident after each ${CALLS / STRETCHES} |\n|---|---|`);
for (const [name, loop] of Object.entries(loops)) {
  const sizes = [];
  for (let first = 0; first < CALLS; first += CALLS / STRETCHES) {
    // Awaiting what is not a promise does not turn the event loop.
    await loop(first, first + CALLS / STRETCHES);
    globalThis.gc?.();
    sizes.push(process.memoryUsage.rss());
  }
  console.log(`| ${name} | ${sizes.map((size) => Math.round(size / MEBIBYTE)).join(', ')} |`);
  if (levelAt(sizes, STRETCHES) - levelAt(sizes, STRETCHES / 2) > MOST_GROWTH) process.exitCode = 1;
}
