// Pictures that are already pixels: PNG in and out, and comparing.
import { types } from 'node:util';

import { perform, performSync, request } from './call.js';
import type { Request } from './call.js';
import * as check from './check.js';
import { checkCompression, checkLimits } from './options.js';
import type { Compression, Limits } from './options.js';

/** Rows from the top, with no gaps. A pixel is four bytes: RGBA, not premultiplied. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8Array | Uint8ClampedArray;
}

export interface RenderedPixels extends Pixels {
  data: Buffer;
}

/** Memory to draw into. */
export interface PixelTarget extends Pixels {
  /** Bytes from one row to the next. The default is four for each pixel. */
  stride?: number;
  format?: 'rgba' | 'bgra' | 'rgba-premultiplied' | 'bgra-premultiplied';
}

/** How much two pictures may differ and still match. By default they must look exactly the same. */
export interface CompareOptions {
  /** A pixel counts only if a channel is off by more than this, out of 255. */
  levels?: number;
  /** Pixels that only smooth the same edge in another way do not count. */
  forgiveAntialiasing?: boolean;
  /** How many pixels may count: so many, plus this share of all, from 0 to 1. */
  pixels?: number;
  share?: number;
  /** Against 'white', white paint and no paint look the same. */
  backdrop?: 'none' | 'white';
}

export interface Difference {
  /** Whether the sizes are the same and the tolerance covers the rest. */
  matches: boolean;
  sizesMatch: boolean;
  totalPixels: number;
  differingPixels: number;
  /** Those among them that count. */
  countedPixels: number;
  /** In any channel, out of 255. */
  largest: number;
  /** In words. */
  description: string;
}

export interface EncodeOptions {
  compression?: Compression;
}

export interface DecodeOptions {
  limits?: Limits;
}

function checkData(value: unknown, name: string): Uint8Array {
  if (!types.isUint8ClampedArray(value)) return check.bytes(value, name);
  return new Uint8Array(value.buffer, value.byteOffset, value.length);
}

const pixelsShape = { width: check.integer(1), height: check.integer(1), data: checkData };
const checkPixels = check.struct(pixelsShape);
const checkEncodeOptions = check.options({ compression: checkCompression });
const checkDecodeOptions = check.options({ limits: checkLimits });
const checkCompareOptions = check.options({
  levels: check.integer(0, 255),
  forgiveAntialiasing: check.boolean,
  pixels: check.integer(0, Number.MAX_SAFE_INTEGER),
  share: check.numberThat('a number from 0 to 1', (share) => share >= 0 && share <= 1),
  backdrop: check.oneOf(['none', 'white']),
} satisfies check.Shape<CompareOptions>);

/** @internal */
export const checkTarget = check.struct({
  ...pixelsShape,
  stride: check.optional(check.integer(1)),
  format: check.optional(check.oneOf(['rgba', 'bgra', 'rgba-premultiplied', 'bgra-premultiplied'])),
} satisfies check.Shape<PixelTarget>);

function encoding(image: unknown, options: unknown): Request<Buffer> {
  return request('encodePng', checkPixels(image, 'image'), checkEncodeOptions(options, 'options'));
}

function decoding(png: unknown, options: unknown): Request<RenderedPixels> {
  const { limits } = checkDecodeOptions(options, 'options');
  return request('decodePng', check.bytes(png, 'png'), limits);
}

function comparands(one: unknown, other: unknown, options: unknown): [object, object, object] {
  return [
    checkPixels(one, 'one'),
    checkPixels(other, 'other'),
    checkCompareOptions(options, 'options'),
  ];
}

export async function encodePng(image: Pixels, options?: EncodeOptions): Promise<Buffer> {
  return perform(encoding(image, options));
}

export function encodePngSync(image: Pixels, options?: EncodeOptions): Buffer {
  return performSync(encoding(image, options));
}

export async function decodePng(png: Uint8Array, options?: DecodeOptions): Promise<RenderedPixels> {
  return perform(decoding(png, options));
}

export function decodePngSync(png: Uint8Array, options?: DecodeOptions): RenderedPixels {
  return performSync(decoding(png, options));
}

export async function compare(
  one: Pixels,
  other: Pixels,
  options?: CompareOptions,
): Promise<Difference> {
  return perform(request('compare', ...comparands(one, other, options)));
}

export function compareSync(one: Pixels, other: Pixels, options?: CompareOptions): Difference {
  return performSync(request('compare', ...comparands(one, other, options)));
}

/** A pale copy of `one`, with the pixels that count in red and other differing ones in amber. */
export async function drawDifference(
  one: Pixels,
  other: Pixels,
  options?: CompareOptions,
): Promise<RenderedPixels> {
  return perform(request('drawDifference', ...comparands(one, other, options)));
}

export function drawDifferenceSync(
  one: Pixels,
  other: Pixels,
  options?: CompareOptions,
): RenderedPixels {
  return performSync(request('drawDifference', ...comparands(one, other, options)));
}
