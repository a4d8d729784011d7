// Times the Node.js package against its peers, from bytes of SVG to bytes of PNG. `peers` runs it.
import { readFileSync } from 'node:fs';

import peer from '@resvg/resvg-js';
import * as ours from 'panto/resvg';
import sharp from 'sharp';

/** @typedef {(svg: Buffer, width: number) => Promise<Buffer>} Converter */

const ROUNDS = 9;
const FONT_FOLDER = '/usr/share/fonts/truetype/liberation';

/**
 * resvg-js reads its fonts on every call, so it is given only those that the picture needs.
 * @param {typeof ours} library
 * @returns {Converter}
 */
const throughRenderAsync = (library) => async (svg, width) => {
  const font = { loadSystemFonts: false, fontDirs: svg.includes('<text') ? [FONT_FOLDER] : [] };
  const options = { font, logLevel: 'off', fitTo: { mode: 'width', value: width } };
  return (await library.renderAsync(svg, options)).asPng();
};

sharp.cache(false);

/** @type {Record<string, Converter>} */
const converters = {
  panto: throughRenderAsync(ours),
  'resvg-js': throughRenderAsync(peer),
  sharp: (svg, width) => sharp(svg, { unlimited: true }).resize(width).png().toBuffer(),
};

/** @param {number[]} values */
const median = (values) => [...values].sort((one, other) => one - other)[values.length >> 1];
/** @param {unknown[]} cells */
const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

/**
 * The converters take turns, and each gets all the files at once. The first round warms them up.
 * @param {Buffer[]} sources
 * @param {number} width
 */
async function measure(sources, width) {
  const runs = Object.values(converters).map((convert) => ({ convert, times: [], bytes: 0 }));
  for (let round = 0; round <= ROUNDS; ++round) {
    for (const run of runs) {
      const start = performance.now();
      const pngs = await Promise.all(sources.map((svg) => run.convert(svg, width)));
      if (round > 0) run.times.push(performance.now() - start);
      run.bytes = pngs.reduce((sum, png) => sum + png.length, 0);
    }
  }
  return runs.map(({ times, bytes }) => ({ milliseconds: median(times), bytes }));
}

printRow('Milliseconds (KiB of PNG)', 'Width', ...Object.keys(converters), 'Over the faster peer');
console.log('|---|--:|--:|--:|--:|--:|');
const speedups = [];
for (const { name, width, files } of JSON.parse(readFileSync(process.argv[2], 'utf8'))) {
  const results = await measure(
    files.map((file) => readFileSync(file)),
    width,
  );
  const [own, ...others] = results.map(({ milliseconds }) => milliseconds);
  speedups.push(Math.min(...others) / own);
  const cells = results.map((each) => `${each.milliseconds.toFixed(1)} (${each.bytes >> 10})`);
  printRow(name, width, ...cells, speedups.at(-1).toFixed(1));
}
const mean = speedups.reduce((product, each) => product * each) ** (1 / speedups.length);
printRow('Geometric mean', '', '', '', '', mean.toFixed(1));
