/** The interface of `@resvg/resvg-js`. The manual's page for Node.js lists where the two differ. */
import { perform, performSync, request } from '../call.js';
import * as check from '../check.js';
import { Document, parseSync } from '../document.js';
import type { Element } from '../element.js';
import type { Matrix, Rect } from '../geometry.js';
import { checkSignal } from '../options.js';
import { documentState, Subject } from '../subject.js';
import { invert } from '../transform.js';
import { settingsOf } from './options.js';
import type { ResvgRenderOptions, Settings } from './options.js';
import { RenderedImage } from './rendered-image.js';

export { RenderedImage };
export type { ResvgRenderOptions };
export type BBox = Rect;

const HREF_NAMES = ['href', 'xlink:href'];

const checkBBox = check.struct({
  x: check.finite,
  y: check.finite,
  width: check.positive,
  height: check.positive,
});

/** Parses, paints and encodes off the main thread. */
export async function renderAsync(
  svg: string | Uint8Array,
  options?: ResvgRenderOptions | null,
  signal?: AbortSignal | null,
): Promise<RenderedImage> {
  const { load, framing, onWarning } = settingsOf(options);
  const control = { onWarning, signal: signal ? checkSignal(signal, 'signal') : undefined };
  const asked = request('parseAndFrame', check.source(svg, 'svg'), load, framing);
  return RenderedImage.of(await perform(asked.under(control)));
}

/** The upright box around a transformed one. */
function transformed(box: Rect, { a, b, c, d, e, f }: Matrix): Rect {
  return {
    x: a * box.x + c * box.y + e + Math.min(a * box.width, 0) + Math.min(c * box.height, 0),
    y: b * box.x + d * box.y + f + Math.min(b * box.width, 0) + Math.min(d * box.height, 0),
    width: Math.abs(a * box.width) + Math.abs(c * box.height),
    height: Math.abs(b * box.width) + Math.abs(d * box.height),
  };
}

/** What two boxes have in common, widened to whole numbers. */
function roundedOverlap(one: Rect, other: Rect): Rect | undefined {
  const x = Math.floor(Math.max(one.x, other.x));
  const y = Math.floor(Math.max(one.y, other.y));
  const width = Math.ceil(Math.min(one.x + one.width, other.x + other.width)) - x;
  const height = Math.ceil(Math.min(one.y + one.height, other.y + other.height)) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

function hrefOf(image: Element): string {
  return HREF_NAMES.map((name) => image.getAttribute(name)).find((href) => href !== null) ?? '';
}

/** A damaged image would otherwise be only a warning of `render`, which few callers turn on. */
function requireImage(dataUrl: string, href: string): void {
  const trial = `<svg xmlns="http://www.w3.org/2000/svg"><image href="${dataUrl}"/></svg>`;
  parseSync(trial).naturalSizeSync({
    onWarning({ code }) {
      if (code === 'bad_image') throw check.wrongValue(`the buffer for ${href} is not an image`);
    },
  });
}

export class Resvg {
  readonly #settings: Settings;
  readonly #document: Document;
  /** What `cropByBBox` chose: in the root's user space, and in CSS pixels of the picture. */
  #cropped: { box: BBox; region: Rect } | undefined;

  constructor(svg: string | Uint8Array, options?: ResvgRenderOptions | null) {
    this.#settings = settingsOf(options);
    const subject = new Subject(undefined, this.#settings.onWarning);
    const asked = request('parse', check.source(svg, 'svg'), this.#settings.load);
    const handle = performSync(asked.under({}, subject));
    this.#document = Document.of({ handle, subject, dpi: undefined });
  }

  /** The document's own size, in whole pixels. */
  get width(): number {
    return Math.round((this.#cropped?.box ?? this.#document.naturalSizeSync()).width);
  }

  get height(): number {
    return Math.round((this.#cropped?.box ?? this.#document.naturalSizeSync()).height);
  }

  render(): RenderedImage {
    const { handle, subject } = this.#document[documentState];
    const { box, region } = this.#cropped ?? {};
    const asked = request('frame', handle, { ...this.#settings.framing, region, size: box });
    return RenderedImage.of(performSync(asked.under({}, subject)));
  }

  /** Plain SVG, with styles, references and text resolved. */
  toString(): string {
    if (!this.#cropped) return this.#document.toBufferSync({ format: 'svg' }).toString();
    const { box, region } = this.#cropped;
    const [a, d] = [box.width / region.width, box.height / region.height];
    const matrix = { a, b: 0, c: 0, d, e: -a * region.x, f: -d * region.y };
    return this.#document.toBufferSync({ format: 'svg', matrix, canvas: box }).toString();
  }

  /** Around all shapes and their strokes, in the root's user space. */
  getBBox(): BBox | undefined {
    const box = this.#document.root.measureSync().strokeBBox;
    return box && (box.width > 0 || box.height > 0) ? box : undefined;
  }

  /** Around what is painted within the picture, in whole units of the root's user space. */
  innerBBox(): BBox | undefined {
    const { ctm, bounds } = this.#document.root.measureSync();
    const userFromPicture = invert(ctm);
    if (!bounds || !userFromPicture) return undefined;
    const picture = this.#cropped?.region ?? { x: 0, y: 0, ...this.#document.naturalSizeSync() };
    const painted = transformed(bounds, userFromPicture);
    return roundedOverlap(painted, transformed(picture, userFromPicture));
  }

  /** Makes this box of the root's user space the picture, with a pixel for each unit. */
  cropByBBox(bbox: BBox): void {
    const box = checkBBox(bbox, 'bbox');
    this.#cropped = { box, region: transformed(box, this.#document.root.measureSync().ctm) };
  }

  /** The http and https URLs of the images. They are never fetched: give each to `resolveImage`. */
  imagesToResolve(): string[] {
    return this.#images()
      .map(hrefOf)
      .filter((href) => /^https?:\/\//i.test(href));
  }

  resolveImage(href: string, buffer: Uint8Array): void {
    check.string(href, 'href');
    const bytes = Buffer.from(check.bytes(buffer, 'buffer'));
    const url = `data:application/octet-stream;base64,${bytes.toString('base64')}`;
    requireImage(url, href);
    for (const image of this.#images()) {
      if (hrefOf(image) === href) image.setAttribute('href', url);
    }
  }

  #images(): Element[] {
    return this.#document.selectSync('image, feImage');
  }
}
