// Documents to files: stills, films, PDF, PostScript and SVG.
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
// In the order of panto::ImageFormat.
const IMAGE_FORMATS = ['png', 'jpeg', 'webp', 'gif'] as const;
// In the order of panto::SvgText.
const SVG_TEXTS = ['outlines', 'text'] as const;
const FORMATS = [...IMAGE_FORMATS, ...PAGE_FORMATS] as const;

/** The options that only some formats take. */
const FORMATS_WITH = {
  compression: IMAGE_FORMATS,
  quality: ['jpeg', 'webp'],
  frames: ['png', 'webp', 'gif'],
  creationTime: PAGE_FORMATS,
  keepImageData: PAGE_FORMATS,
  svgText: ['svg'],
} as const;

/** 'jpeg' lies over the background, or else white. */
export type ImageFormat = (typeof IMAGE_FORMATS)[number];

/** 'pdf' is version 1.5. 'eps' and 'svg' hold one page. */
export type PageFormat = (typeof PAGE_FORMATS)[number];

/** 'outlines' need no font; 'text' can be edited and searched. */
export type SvgText = (typeof SVG_TEXTS)[number];

/** The frames of a film. Frame n shows the time `start + n / perSecond`. */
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
  format?: ImageFormat | PageFormat;
  /** Not for pages. */
  compression?: Compression;
  /** From 1 to 100. The default for JPEG is 90; WebP is lossless without it. */
  quality?: number;
  /** Makes a PNG, WebP or GIF a film. */
  frames?: Frames;
  /** For pages, when they must be reproducible. The default is now. */
  creationTime?: Date;
  /** Whether pages hold an image's own compressed bytes where they can. The default is true. */
  keepImageData?: boolean;
  /** For 'svg'. The default is 'outlines'. */
  svgText?: SvgText;
}

export interface Page extends PictureOptions {
  document: Document;
}

export interface PagesOptions extends CallOptions {
  /** The default is what the path's extension says, and PDF for a buffer. */
  format?: PageFormat;
  creationTime?: Date;
  keepImageData?: boolean;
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
  quality: check.integer(1, 100),
  frames: checkFrames,
  creationTime: checkCreationTime,
  keepImageData: check.boolean,
  svgText: check.oneOf(SVG_TEXTS),
} satisfies check.Shape<OutputOptions>);

const checkPagesOptions = check.options({
  ...callShape,
  format: check.oneOf(PAGE_FORMATS),
  creationTime: checkCreationTime,
  keepImageData: check.boolean,
} satisfies check.Shape<PagesOptions>);

const checkDocument = check.holderOf<DocumentState>(documentState, 'a Document');
const checkPicture = check.options(pictureShape);

interface CheckedPage {
  state: DocumentState;
  options: ReturnType<typeof checkPicture>;
}

function checkPage(value: unknown, name: string): CheckedPage {
  const given = check.object(value, name);
  const { document, ...picture } = documentState in given ? { document: given } : given;
  return {
    state: checkDocument(document, `${name}.document`),
    options: checkPicture(picture, name),
  };
}

function formatOf(path: string, formats: readonly string[]): number {
  const extension = extname(path).slice(1).toLowerCase();
  const format = formats.indexOf(extension === 'jpg' ? 'jpeg' : extension);
  if (format < 0) throw check.wrongValue(`'${path}' names no format, so options.format must`);
  return format;
}

function refuseUnusable(options: Record<string, unknown>, format: number): void {
  for (const [name, formats] of Object.entries<readonly string[]>(FORMATS_WITH)) {
    if (options[name] !== undefined && !formats.some((each) => each === FORMATS[format])) {
      throw check.wrongValue(`options.${name} is only for '${formats.join("', '")}'`);
    }
  }
}

/** Without a path, the request gives the bytes. @internal */
export function writing(
  { handle, subject, dpi }: DocumentState,
  path: string | undefined,
  options: unknown,
): Request<Buffer | undefined> {
  const checked = checkOutputOptions(options, 'options');
  const { frames, quality } = checked;
  const format =
    checked.format ?? (path === undefined ? FORMATS.indexOf('png') : formatOf(path, FORMATS));
  refuseUnusable(checked, format);
  const page = { document: handle, options: checked };
  if (format >= IMAGE_FORMATS.length) {
    const file = { ...checked, format: format - IMAGE_FORMATS.length };
    return request('writePages', path, [page], file).under(checked, subject);
  }
  const encoding = { format, quality, dpi };
  if (!frames) return request('writeImage', path, page, encoding).under(checked, subject);

  checkCount(frames.count, 'options.frames.count');
  const film = request('writeFilm', path, page, encoding, frames).under(checked, subject);
  film.onProgress = frames.onProgress;
  film.loadsInParallel = true;
  return film;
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
  const file = request('writePages', path, nativePages, checked).under(checked, ...subjects);
  file.loadsInParallel = given.some((page) => page.options.time === 'poster');
  return file;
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
