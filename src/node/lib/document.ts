import { types } from 'node:util';

import { addon } from './addon.js';
import type { DocumentHandle } from './addon.js';
import { perform, performSync, request } from './call.js';
import type { Request } from './call.js';
import * as check from './check.js';
import { Element } from './element.js';
import type { Rect, Size } from './geometry.js';
import { checkTarget } from './image.js';
import type { PixelTarget, RenderedPixels } from './image.js';
import type { Geometry, Timing } from './inspection.js';
import { checkCallOptions, checkElement, checkLoadOptions, checkRenderOptions } from './options.js';
import type { CallOptions, LoadOptions, RenderOptions, Source } from './options.js';
import { writing } from './output.js';
import type { OutputOptions } from './output.js';
import { documentState, Subject } from './subject.js';
import type { DocumentState } from './subject.js';

/** A parsed SVG document, from `load` or `parse`. Any number of calls may use it at once. */
export class Document {
  /** @internal */
  readonly [documentState]: DocumentState;

  private constructor(state: DocumentState) {
    this[documentState] = state;
  }

  /** @internal */
  static of(state: DocumentState): Document {
    return new Document(state);
  }

  /** Draws it to pixels. */
  async render(options?: RenderOptions): Promise<RenderedPixels> {
    return perform(this.#render(options));
  }

  renderSync(options?: RenderOptions): RenderedPixels {
    return performSync(this.#render(options));
  }

  /**
   * Replaces the target's pixels; the target is the canvas. Its data must lie in a
   * `SharedArrayBuffer`, as any other memory could be transferred away in the meantime.
   */
  async renderInto(target: PixelTarget, options?: RenderOptions): Promise<void> {
    const checked = checkTarget(target, 'target');
    if (!types.isSharedArrayBuffer(checked.data.buffer)) {
      throw check.wrongValue('target.data must lie in a SharedArrayBuffer; or use renderIntoSync');
    }
    await perform(this.#renderInto(checked, options));
  }

  /** This one takes any memory. */
  renderIntoSync(target: PixelTarget, options?: RenderOptions): void {
    const checked = checkTarget(target, 'target');
    if (!this[documentState].subject.loader || types.isSharedArrayBuffer(checked.data.buffer)) {
      performSync(this.#renderInto(checked, options));
      return;
    }
    // The loader is the caller's code, and could transfer the memory too.
    const data = new Uint8Array(checked.data);
    performSync(this.#renderInto({ ...checked, data }, options));
    checked.data.set(data);
  }

  /** The bytes of a PNG, or of the format that the options name. */
  async toBuffer(options?: OutputOptions): Promise<Buffer> {
    return (await perform(writing(this[documentState], undefined, options))) as Buffer;
  }

  toBufferSync(options?: OutputOptions): Buffer {
    return performSync(writing(this[documentState], undefined, options)) as Buffer;
  }

  /** A failure leaves the file as it was. */
  async toFile(path: string | URL, options?: OutputOptions): Promise<void> {
    await perform(writing(this[documentState], check.path(path, 'path'), options));
  }

  toFileSync(path: string | URL, options?: OutputOptions): void {
    performSync(writing(this[documentState], check.path(path, 'path'), options));
  }

  /** In CSS pixels: from `width` and `height`, else the `viewBox`, else the content. */
  async naturalSize(options?: RenderOptions): Promise<Size> {
    return perform(this.#naturalSize(options));
  }

  naturalSizeSync(options?: RenderOptions): Size {
    return performSync(this.#naturalSize(options));
  }

  async timing(options?: CallOptions): Promise<Timing> {
    return perform(this.#timing(options));
  }

  timingSync(options?: CallOptions): Timing {
    return performSync(this.#timing(options));
  }

  /** The moment that shows most, in seconds, which the time 'poster' draws. */
  async posterTime(options?: RenderOptions): Promise<number> {
    return perform(this.#posterTime(options));
  }

  posterTimeSync(options?: RenderOptions): number {
    return performSync(this.#posterTime(options));
  }

  /** The box around what is painted, at the natural size. It fails if nothing is. */
  async paintedArea(options?: RenderOptions): Promise<Rect> {
    return perform(this.#paintedArea(options));
  }

  paintedAreaSync(options?: RenderOptions): Rect {
    return performSync(this.#paintedArea(options));
  }

  get root(): Element {
    return Element.of(this[documentState], addon.root(this[documentState].handle));
  }

  find(id: string): Element | null {
    const handle = addon.find(this[documentState].handle, check.string(id, 'id'));
    return handle && Element.of(this[documentState], handle);
  }

  /** The elements that match a CSS selector list, in document order. */
  async select(selectors: string, options?: CallOptions): Promise<Element[]> {
    return perform(this.#select(selectors, options));
  }

  selectSync(selectors: string, options?: CallOptions): Element[] {
    return performSync(this.#select(selectors, options));
  }

  /** Where elements lie in the picture that the options describe. It lays out once for all. */
  async measure(elements: readonly Element[], options?: RenderOptions): Promise<Geometry[]> {
    return perform(this.#measure(elements, options));
  }

  measureSync(elements: readonly Element[], options?: RenderOptions): Geometry[] {
    return performSync(this.#measure(elements, options));
  }

  /** Edits from now on start their CSS transitions at this time, which cannot go back. */
  setEditTime(seconds: number): void {
    const { handle, subject } = this[documentState];
    subject.requireIdle('edit a document');
    const time = check.notNegative(seconds, 'seconds');
    performSync(request('setEditTime', handle, time).under({}, subject));
  }

  #render(options: unknown): Request<RenderedPixels> {
    const { handle, subject } = this[documentState];
    const checked = checkRenderOptions(options, 'options');
    return request('render', { document: handle, options: checked }).under(checked, subject);
  }

  #renderInto(target: object, options: unknown): Request<undefined> {
    const { handle, subject } = this[documentState];
    const checked = checkRenderOptions(options, 'options');
    const page = { document: handle, options: checked };
    return request('renderInto', page, target).under(checked, subject);
  }

  #naturalSize(options: unknown): Request<Size> {
    const { handle, subject } = this[documentState];
    const checked = checkRenderOptions(options, 'options');
    return request('naturalSize', handle, checked).under(checked, subject);
  }

  #timing(options: unknown): Request<Timing> {
    const { handle, subject } = this[documentState];
    return request('timing', handle, {}).under(checkCallOptions(options, 'options'), subject);
  }

  #posterTime(options: unknown): Request<number> {
    const { handle, subject } = this[documentState];
    const checked = checkRenderOptions(options, 'options');
    const search = request('posterTime', handle, checked).under(checked, subject);
    search.loadsInParallel = true;
    return search;
  }

  #paintedArea(options: unknown): Request<Rect> {
    const { handle, subject } = this[documentState];
    const checked = checkRenderOptions(options, 'options');
    return request('paintedArea', handle, checked).under(checked, subject);
  }

  #select(selectors: unknown, options: unknown): Request<Element[]> {
    const state = this[documentState];
    return request('select', state.handle, {}, check.string(selectors, 'selectors'))
      .under(checkCallOptions(options, 'options'), state.subject)
      .map((handles) => handles.map((handle) => Element.of(state, handle)));
  }

  #measure(elements: unknown, options: unknown): Request<Geometry[]> {
    const { handle, subject } = this[documentState];
    const handles = check.listOf(checkElement)(elements, 'elements');
    const checked = checkRenderOptions(options, 'options');
    return request('measure', handle, checked, handles).under(checked, subject);
  }
}

function opening(
  options: unknown,
  open: (options: object) => Request<DocumentHandle>,
): Request<Document> {
  const checked = checkLoadOptions(options, 'options');
  const subject = new Subject(checked.resourceLoader, checked.onWarning);
  return open({ ...checked, loader: subject.loaderNumber })
    .under(checked, subject)
    .map((handle) => Document.of({ handle, subject, dpi: checked.dpi }));
}

function loading(path: unknown, options: unknown): Request<Document> {
  return opening(options, (checked) => request('load', check.path(path, 'path'), checked));
}

function parsing(source: unknown, options: unknown): Request<Document> {
  return opening(options, (checked) => request('parse', check.source(source, 'source'), checked));
}

/** Reads an SVG file. */
export async function load(path: string | URL, options?: LoadOptions): Promise<Document> {
  return perform(loading(path, options));
}

export function loadSync(path: string | URL, options?: LoadOptions): Document {
  return performSync(loading(path, options));
}

/** Reads SVG from memory. Relative URLs start at the first resource root. */
export async function parse(source: Source, options?: LoadOptions): Promise<Document> {
  return perform(parsing(source, options));
}

export function parseSync(source: Source, options?: LoadOptions): Document {
  return performSync(parsing(source, options));
}
