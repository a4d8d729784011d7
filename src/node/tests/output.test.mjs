import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';

import * as panto from 'panto';
import sharp from 'sharp';

import { BLUE, FADE, HALVES, pixelAt, RED, scratchFolder, svg } from './support.mjs';

const halves = panto.parseSync(HALVES);
const creationTime = new Date('2001-02-03T04:05:06Z');

test('a PNG holds the rendered pixels, whatever the threads and the compression', async () => {
  const png = await halves.toBuffer({ width: 1500 });
  assert.deepEqual(halves.toBufferSync({ width: 1500, threads: 1 }), png);
  const small = await halves.toBuffer({ width: 1500, compression: 'best' });
  assert.ok(small.length < png.length);
  assert.deepEqual(await panto.decodePng(small), await halves.render({ width: 1500 }));
});

test("a file's extension chooses its format", async (t) => {
  const folder = scratchFolder(t);
  const starts = {
    png: /^.PNG/,
    jpg: /^\xff\xd8/,
    jpeg: /^\xff\xd8/,
    webp: /^RIFF/,
    gif: /^GIF8/,
    PDF: /^%PDF-1.5/,
    ps: /^%!PS-Adobe-3.0\n/,
    eps: /EPSF/,
    svg: /<svg/,
  };
  for (const [extension, start] of Object.entries(starts)) {
    await halves.toFile(join(folder, `out.${extension}`));
    assert.match(readFileSync(join(folder, `out.${extension}`), 'latin1'), start);
  }
  assert.throws(() => halves.toFileSync(join(folder, 'out.bmp')), /names no format/);
  halves.toFileSync(join(folder, 'out.bmp'), { format: 'pdf-1.4' });
  assert.match(readFileSync(join(folder, 'out.bmp'), 'latin1'), /^%PDF-1.4/);
});

test('a failure leaves the file as it was', async (t) => {
  const path = join(scratchFolder(t), 'out.png');
  writeFileSync(path, 'before');
  await assert.rejects(halves.toFile(path, { width: 1e7 }), { code: 'invalid_size' });
  assert.equal(readFileSync(path, 'utf8'), 'before');
});

test('an animated PNG has its frames, and reports its progress', async () => {
  const counts = [];
  const frames = { count: 3, perSecond: 2, plays: 5, onProgress: (done) => counts.push(done) };
  const png = await panto.parseSync(FADE).toBuffer({ frames });
  const control = png.indexOf('acTL') + 4;
  assert.deepEqual([png.readUInt32BE(control), png.readUInt32BE(control + 4)], [3, 5]);
  assert.deepEqual(pixelAt(panto.decodePngSync(png), 0, 0), RED);
  assert.deepEqual(counts, [1, 2, 3]);
});

for (const format of ['webp', 'gif']) {
  test(`a ${format} film merges the frames that are equal`, async () => {
    const frames = { count: 4, perSecond: 1 };
    const film = await panto.parseSync(FADE).toBuffer({ format, frames });
    const facts = await sharp(film).metadata();
    assert.deepEqual([facts.format, facts.delay], [format, [1000, 1000, 2000]]);
  });
}

test('the quality reaches JPEG and WebP', () => {
  const jpeg = halves.toBufferSync({ format: 'jpeg' });
  assert.deepEqual(halves.toBufferSync({ format: 'jpeg', quality: 90 }), jpeg);
  assert.notDeepEqual(halves.toBufferSync({ format: 'jpeg', quality: 50 }), jpeg);
  assert.ok(halves.toBufferSync({ format: 'webp' }).includes('VP8L'));
  assert.ok(halves.toBufferSync({ format: 'webp', quality: 50 }).includes('VP8 '));
  assert.throws(() => halves.toBufferSync({ format: 'jpeg', quality: 0 }), RangeError);
});

test('a resolution is written only when it was given', async () => {
  assert.ok(!halves.toBufferSync().includes('pHYs'));
  for (const format of ['png', 'jpeg']) {
    const file = panto.parseSync(HALVES, { dpi: 300 }).toBufferSync({ format });
    assert.equal((await sharp(file).metadata()).density, 300);
  }
});

const BLINKING = svg(`<image href="asset:halves" x="4" y="2" width="6" height="3">
  <animate attributeName="opacity" values="0;1;0;0" calcMode="discrete" dur="4s" fill="freeze"/>
  </image>`);
const blinking = () => panto.parseSync(BLINKING, { resourceLoader: () => HALVES });

test('the poster is found, though a loader can be reached from one thread only', async () => {
  const options = { time: 'poster', threads: 4 };
  assert.equal(await blinking().posterTime({ threads: 4 }), 1);
  assert.deepEqual(pixelAt(blinking().renderSync(options), 4, 2), RED);
  assert.deepEqual(await blinking().paintedArea(options), { x: 4, y: 2, width: 6, height: 3 });
  assert.deepEqual(
    panto.pagesToBufferSync([{ document: blinking(), time: 'poster' }], { creationTime }),
    blinking().toBufferSync({ format: 'pdf', time: 1, creationTime }),
  );
});

test('a picture is cropped and padded', async () => {
  const padded = await blinking().render({ time: 1, crop: true, padding: 1 });
  assert.deepEqual([padded.width, padded.height, pixelAt(padded, 1, 1)], [8, 5, RED]);
  const crop = { x: 9, y: 0, width: 2, height: 1 };
  assert.deepEqual([...halves.renderSync({ crop }).data], [...RED, ...BLUE]);
  const film = await blinking().toBuffer({ crop: true, frames: { count: 4, perSecond: 1 } });
  assert.equal(panto.decodePngSync(film).width, 6);
  await assert.rejects(blinking().render({ crop: true }), { code: 'invalid_size' });
});

test('pages have sizes of their own', async (t) => {
  const pages = [halves, { document: halves, width: 400 }];
  const pdf = await panto.pagesToBuffer(pages, { creationTime });
  assert.match(pdf.toString('latin1'), /\[ 0 0 15 7.5 \].*\[ 0 0 300 150 \].*20010203040506Z/s);

  const path = join(scratchFolder(t), 'out.pdf');
  panto.pagesToFileSync(path, pages, { creationTime });
  assert.deepEqual(readFileSync(path), pdf);
  assert.throws(() => panto.pagesToBufferSync(pages, { format: 'svg' }), /one page/);
  await assert.rejects(panto.pagesToFile(path, []), /at least one page/);
});

test('vector files hold text and images as asked', async () => {
  const jpeg = halves.toBufferSync({ format: 'jpeg' });
  const url = `data:image/jpeg;base64,${jpeg.toString('base64')}`;
  const page = await panto.parse(`<svg xmlns="http://www.w3.org/2000/svg" width="20" height="10">
    <text y="9">A</text><image href="${url}"/></svg>`);
  const svg = (options) => page.toBufferSync({ format: 'svg', ...options }).toString();
  assert.match(svg(), />A<\/desc>.*image\/jpeg/s);
  assert.match(svg({ svgText: 'text', keepImageData: false }), />A<\/text>.*image\/png/s);
  assert.ok(panto.pagesToBufferSync([page]).includes(jpeg));
  assert.ok(!panto.pagesToBufferSync([page], { keepImageData: false }).includes(jpeg));
});

test('an option that the format cannot use is refused', () => {
  for (const options of [
    { format: 'pdf', frames: { count: 2 } },
    { format: 'svg', compression: 'best' },
    { format: 'jpeg', frames: { count: 2 } },
    { format: 'gif', quality: 50 },
    { format: 'pdf', quality: 50 },
    { format: 'pdf', svgText: 'text' },
    { format: 'svg', svgText: 'paths' },
    { keepImageData: false },
    { crop: 'tight' },
    { creationTime },
    { frames: { count: 2, onProgress() {} } },
    { frames: {} },
  ]) {
    assert.throws(() => halves.toBufferSync(options), TypeError);
  }
});

test('comparing counts the pixels that differ, and draws them', async () => {
  const one = halves.renderSync();
  const other = panto.decodePngSync(await panto.encodePng(one, { compression: 'fast' }));
  assert.equal(panto.compareSync(one, other).matches, true);

  other.data[4 * 15 + 2] -= 3;
  const { matches, differingPixels, totalPixels, largest } = await panto.compare(one, other);
  assert.deepEqual([matches, differingPixels, totalPixels, largest], [false, 1, 200, 3]);
  for (const tolerance of [{ levels: 3 }, { pixels: 1 }, { share: 0.01 }]) {
    assert.equal(panto.compareSync(one, other, tolerance).matches, true);
  }
  const drawn = await panto.drawDifference(one, other);
  assert.notDeepEqual(pixelAt(drawn, 15, 0), pixelAt(drawn, 16, 0));

  const dot = (level) => ({ width: 1, height: 1, data: Buffer.alloc(4, level) });
  assert.equal(panto.compareSync(dot(0), dot(255)).matches, false);
  assert.equal(panto.compareSync(dot(0), dot(255), { backdrop: 'white' }).matches, true);
});
