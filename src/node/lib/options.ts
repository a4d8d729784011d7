// How a document is loaded and drawn. Every member is optional, and an unknown one is an error.
import { elementHandle, fontsHandle } from './addon.js';
import type { ElementHandle, FontsHandle } from './addon.js';
import { performSync, request } from './call.js';
import * as check from './check.js';
import type { PantoWarning } from './diagnostic.js';
import type { Element } from './element.js';
import type { Fonts } from './fonts.js';
import { checkMatrix, checkPoint, checkRect, checkSize } from './geometry.js';
import type { Matrix, Point, Rect, Size } from './geometry.js';

/** Text, or bytes in any encoding that XML can declare. They may be gzipped. */
export type Source = string | Uint8Array | ArrayBuffer;

export type WarningHandler = (warning: PantoWarning) => void;

/**
 * Gives the contents of a URL that a document names, or nothing to leave it to the resource roots.
 * Synchronous calls cannot wait for a promise. What it throws, the call throws.
 */
export type ResourceLoader = (
  url: string,
) => Source | null | undefined | Promise<Source | null | undefined>;

/** How one call runs. */
export interface CallOptions {
  /** Stops the call, which then fails with the signal's reason. */
  signal?: AbortSignal;
  /** Milliseconds of work, not of queueing, after which the call fails with `cancelled`. */
  timeout?: number;
  /** The most that work on it at once. The default is one for each core; the result is the same. */
  threads?: number;
  /** Makes a warning fail the call. */
  strict?: boolean;
  /**
   * Replaces `process.emitWarning`, and gets the harmless warnings too. Given when loading, it is
   * the default for the document.
   */
  onWarning?: WarningHandler;
}

// In the order of panto::Limit.
const LIMITS = [
  'inputBytes',
  'entityBytes',
  'elements',
  'attributes',
  'cssTokens',
  'nesting',
  'instances',
  'variableTokens',
  'selectorWork',
  'outsideFiles',
  'outputPixels',
  'imagePixels',
  'layerBytes',
  'dashes',
  'filterWork',
  'animationIntervals',
  'glyphs',
  'fontBytes',
  'memoryBytes',
  'paintWork',
] as const;

/**
 * Caps on what a document may cost. `Infinity` lifts one, and 'none' all of them. `memoryBytes`
 * is not set by default; it caps an estimate for the document and one call on it.
 */
export type Limits = Partial<Record<(typeof LIMITS)[number], number>> | 'none';

export interface LoadOptions extends CallOptions {
  /** What messages call the document. The default is its path. */
  name?: string;
  /** The document may read files in and below these folders. By default it reads none. */
  resourceRoots?: readonly (string | URL)[];
  resourceLoader?: ResourceLoader;
  /** The default is the system's. */
  fonts?: Fonts;
  /** CSS with the user's origin. */
  styleSheet?: string;
  /** BCP 47 tags for `systemLanguage`. The default is English. */
  languages?: readonly string[];
  colorScheme?: 'light' | 'dark';
  /**
   * Pixels to the inch, for a document whose size is in physical units. The default is 96. If it is
   * given, the document's PNG and JPEG files carry it.
   */
  dpi?: number | Point;
  /** They hold for every later call too. */
  limits?: Limits;
}

/** The document makes a picture, which lies on a canvas. Sizes are in CSS pixels. */
export interface PictureOptions {
  /** The picture is scaled to them as an `<img>` is. With one of the two, the other follows. */
  width?: number;
  height?: number;
  /** From the picture to the canvas. */
  matrix?: Matrix;
  /** The default is the picture's size. */
  canvas?: Size;
  /** Shows the document as a browser's window of this size does. */
  viewport?: Size;
  /**
   * In seconds. By default the last finite animation has ended; 'poster' is the moment that shows
   * most; with 'none' there is no animation.
   */
  time?: number | 'settled' | 'poster' | 'none';
  /** Draws this element alone. */
  element?: Element;
  /** To the box around what is painted, in all frames; or to an area, at the natural size. */
  crop?: boolean | Rect;
  /** On each side, after cropping. It is part of the picture, and is scaled with it. */
  padding?: number;
  /** A CSS colour. The default is transparent. */
  background?: string;
}

export interface RenderOptions extends PictureOptions, CallOptions {}

/** Trades a file's size against the time that it takes to write. The pixels are the same. */
export type Compression = 'fast' | 'standard' | 'best';

const checkCap = check.numberThat(
  'an integer from 0, or Infinity',
  (cap) => cap === Infinity || (Number.isSafeInteger(cap) && cap >= 0),
);
const checkCaps = check.options(Object.fromEntries(LIMITS.map((limit) => [limit, checkCap])));

/** @internal */
export function checkLimits(value: unknown, name: string): (number | undefined)[] {
  if (value === 'none') return LIMITS.map(() => Infinity);
  const caps = checkCaps(value, name);
  return LIMITS.map((limit) => caps[limit]);
}

/** @internal */
export function checkColor(value: unknown, name: string): object {
  return performSync(request('parseColor', check.string(value, name)));
}

/** @internal */
export function checkDpi(value: unknown, name: string): Point {
  if (typeof value === 'object') return checkPoint(value, name);
  const dpi = check.positive(value, name);
  return { x: dpi, y: dpi };
}

function checkTime(value: unknown, name: string): number | string {
  if (value === 'settled' || value === 'poster' || value === 'none') return value;
  if (typeof value === 'number') return check.notNegative(value, name);
  throw check.wrongType(name, "a number of seconds, 'settled', 'poster' or 'none'", value);
}

function checkCrop(value: unknown, name: string): boolean | Rect {
  if (typeof value === 'boolean') return value;
  if (typeof value === 'object') return checkRect(value, name);
  throw check.wrongType(name, 'true, false or a rectangle', value);
}

/** @internal */
export const checkSignal = check.that<AbortSignal>(
  'an AbortSignal',
  (value) => value instanceof AbortSignal,
);
/** @internal */
export const checkElement = check.holderOf<ElementHandle>(elementHandle, 'an Element');
/** @internal */
export const checkCompression = check.oneOf(['fast', 'standard', 'best']);

/** @internal */
export const callShape = {
  signal: checkSignal,
  timeout: check.positive,
  threads: check.integer(1),
  strict: check.boolean,
  onWarning: check.callback<WarningHandler>(),
} satisfies check.Shape<CallOptions>;

/** @internal */
export const pictureShape = {
  width: check.positive,
  height: check.positive,
  matrix: checkMatrix,
  canvas: checkSize,
  viewport: checkSize,
  time: checkTime,
  element: checkElement,
  crop: checkCrop,
  padding: check.notNegative,
  background: checkColor,
} satisfies check.Shape<PictureOptions>;

/** @internal */
export const checkCallOptions = check.options(callShape);
/** @internal */
export const checkRenderOptions = check.options({ ...pictureShape, ...callShape });
/** @internal */
export const checkLoadOptions = check.options({
  ...callShape,
  name: check.string,
  resourceRoots: check.listOf(check.path),
  resourceLoader: check.callback<ResourceLoader>(),
  fonts: check.holderOf<FontsHandle>(fontsHandle, 'a Fonts object'),
  styleSheet: check.string,
  languages: check.listOf(check.string),
  colorScheme: check.oneOf(['light', 'dark']),
  dpi: checkDpi,
  limits: checkLimits,
} satisfies check.Shape<LoadOptions>);
