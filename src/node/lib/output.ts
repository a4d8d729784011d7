// Documents to files: PNG, animated PNG, PDF, PostScript and SVG.
import { extname } from 'node:path';

import { perform, performSync, request } from './call.js';
import type { Request } from './call.js';
import * as check from './check.js';
import type { Document } from './document.js';
import { callShape, checkCompression, pictureShape } from './options.js';
import type { CallOptions, Compression, PictureOptions, RenderOptions } from './options.js';
import { documentState } from './subject.js';
import type { DocumentState } from './subject.js';

// In the order of panto::PageFormat.
const PAGE_FORMATS = ['pdf', 'pdf-1.4', 'ps', 'eps', 'svg'] as const;
const FORMATS = [...PAGE_FORMATS, 'png'] as const;
const PNG = FORMATS.indexOf('png');

/** 'pdf' is version 1.5. 'eps' and 'svg' hold one page. */
export type PageFormat = (typeof PAGE_FORMATS)[number];

/** The frames of an animated PNG. Frame n shows the time `start + n / perSecond`. */
export interface Frames {
  count: number;
  /** The default is 30. */
  perSecond?: number;
  start?: number;
  /** How often it plays. The default, 0, is for ever. */
  plays?: number;
  /** Not for synchronous calls. */
  onProgress?: (framesDone: number) => void;
}

export interface OutputOptions extends RenderOptions {
  /** The default is what the path's extension says, and PNG for a buffer. */
  format?: 'png' | PageFormat;
  /** For PNG. */
  compression?: Compression;
  frames?: Frames;
  /** For the other formats, when they must be reproducible. The default is now. */
  creationTime?: Date;
}

export interface Page extends PictureOptions {
  document: Document;
}

export interface PagesOptions extends CallOptions {
  /** The default is what the path's extension says, and PDF for a buffer. */
  format?: PageFormat;
  creationTime?: Date;
}

function checkCreationTime(value: unknown, name: string): number {
  if (value instanceof Date && !Number.isNaN(value.getTime())) {
    return Math.floor(value.getTime() / 1000);
  }
  throw check.wrongType(name, 'a valid Date', value);
}

const checkCount = check.integer(1);
const checkFrames = check.options({
  count: checkCount,
  perSecond: check.positive,
  start: check.notNegative,
  plays: check.integer(0),
  onProgress: check.callback<(framesDone: number) => void>(),
} satisfies check.Shape<Frames>);

const checkOutputOptions = check.options({
  ...pictureShape,
  ...callShape,
  format: check.oneOf(FORMATS),
  compression: checkCompression,
  frames: checkFrames,
  creationTime: checkCreationTime,
} satisfies check.Shape<OutputOptions>);

const checkPagesOptions = check.options({
  ...callShape,
  format: check.oneOf(PAGE_FORMATS),
  creationTime: checkCreationTime,
} satisfies check.Shape<PagesOptions>);

const checkDocument = check.holderOf<DocumentState>(documentState, 'a Document');
const checkPicture = check.options(pictureShape);

function checkPage(value: unknown, name: string): { state: DocumentState; options: object } {
  const given = check.object(value, name);
  const { document, ...picture } = documentState in given ? { document: given } : given;
  return {
    state: checkDocument(document, `${name}.document`),
    options: checkPicture(picture, name),
  };
}

function formatOf(path: string, formats: readonly string[]): number {
  const format = formats.indexOf(extname(path).slice(1).toLowerCase());
  if (format < 0) throw check.wrongValue(`'${path}' names no format, so options.format must`);
  return format;
}

function refuse(option: unknown, name: string, reason: string): void {
  if (option !== undefined) throw check.wrongValue(`options.${name} ${reason}`);
}

/** Without a path, the request gives the bytes. @internal */
export function writing(
  { handle, subject }: DocumentState,
  path: string | undefined,
  options: unknown,
): Request<Buffer | undefined> {
  const checked = checkOutputOptions(options, 'options');
  const { compression, creationTime, frames } = checked;
  const format = checked.format ?? (path === undefined ? PNG : formatOf(path, FORMATS));
  const page = { document: handle, options: checked };
  if (format !== PNG) {
    refuse(compression, 'compression', 'is for PNG only');
    refuse(frames, 'frames', 'is for PNG only');
    return request('writePages', path, [page], { format, creationTime }).under(checked, subject);
  }
  refuse(creationTime, 'creationTime', 'is not for PNG');
  if (frames === undefined) return request('writePng', path, page).under(checked, subject);

  checkCount(frames.count, 'options.frames.count');
  const animation = request('writeAnimatedPng', path, page, frames).under(checked, subject);
  animation.onProgress = frames.onProgress;
  animation.loadsInParallel = true;
  return animation;
}

function writingPages(
  path: string | undefined,
  pages: unknown,
  options: unknown,
): Request<Buffer | undefined> {
  const given = check.listOf(checkPage)(pages, 'pages');
  const checked = checkPagesOptions(options, 'options');
  if (path !== undefined) checked.format ??= formatOf(path, PAGE_FORMATS);
  const nativePages = given.map((page) => ({ document: page.state.handle, options: page.options }));
  const subjects = new Set(given.map((page) => page.state.subject));
  return request('writePages', path, nativePages, checked).under(checked, ...subjects);
}

type Pages = readonly (Document | Page)[];

/** One file of several pages. */
export async function pagesToBuffer(pages: Pages, options?: PagesOptions): Promise<Buffer> {
  return (await perform(writingPages(undefined, pages, options))) as Buffer;
}

export function pagesToBufferSync(pages: Pages, options?: PagesOptions): Buffer {
  return performSync(writingPages(undefined, pages, options)) as Buffer;
}

/** A failure leaves the file as it was. */
export async function pagesToFile(
  path: string | URL,
  pages: Pages,
  options?: PagesOptions,
): Promise<void> {
  await perform(writingPages(check.path(path, 'path'), pages, options));
}

export function pagesToFileSync(path: string | URL, pages: Pages, options?: PagesOptions): void {
  performSync(writingPages(check.path(path, 'path'), pages, options));
}
