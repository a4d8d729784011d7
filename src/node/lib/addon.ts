// The native half, whose sources are in ../addon. It takes values that have been checked, and
// enumerators as their numbers.
import type { Matrix, Point, Rect, Size } from './geometry.js';
import type { Difference, RenderedPixels } from './image.js';
import type { Declaration, Geometry, Timing } from './inspection.js';

declare const kind: unique symbol;
interface Handle<Kind> {
  readonly [kind]: Kind;
}
export type DocumentHandle = Handle<'document'>;
export type ElementHandle = Handle<'element'>;
export type FontsHandle = Handle<'fonts'>;
export type TransformHandle = Handle<'transform'>;

/** The keys under which the public classes keep their handles. */
export const elementHandle = Symbol('element');
export const fontsHandle = Symbol('fonts');
export const transformHandle = Symbol('transform');

export type Source = string | Uint8Array;

export interface NativeDiagnostic {
  code: number;
  harmless?: boolean;
  message: string;
  file: string;
  line: number;
  column: number;
}

export interface NativeExplanation {
  properties: {
    name: string;
    computedValue: string;
    valueBeforeAnimation: string | null;
    inheritedFrom: ElementHandle | null;
    declarations: (Omit<Declaration, 'origin'> & { origin: number })[];
  }[];
  steps: { description: string; element: ElementHandle | null; matrix: Matrix }[];
  whyNotDrawn: string;
}

export interface NativePage {
  document: DocumentHandle;
  options: object;
}

type Inspection<Rest extends unknown[], Value> = (
  document: DocumentHandle,
  options: object,
  ...rest: Rest
) => Value;
type OnElement<Rest extends unknown[], Value> = (
  document: DocumentHandle,
  element: ElementHandle,
  ...rest: Rest
) => Value;
/** Without a path it gives the bytes. */
type Write<Rest extends unknown[]> = (
  path: string | undefined,
  ...rest: Rest
) => Buffer | undefined;

/** What may take long or fail, with the value that it gives on success. See call.ts. */
export interface Operations {
  load(path: string, options: object): DocumentHandle;
  parse(source: Source, options: object): DocumentHandle;
  loadFonts(options: object): FontsHandle;
  parseColor(text: string): object;

  render(page: NativePage): RenderedPixels;
  renderInto(page: NativePage, target: object): undefined;
  writeImage: Write<[page: NativePage, encoding: object]>;
  writeFilm: Write<[page: NativePage, encoding: object, frames: object]>;
  writePages: Write<[pages: NativePage[], options: object]>;

  naturalSize: Inspection<[], Size>;
  timing: Inspection<[], Timing>;
  posterTime: Inspection<[], number>;
  paintedArea: Inspection<[], Rect>;
  select: Inspection<[selectors: string], ElementHandle[]>;
  measure: Inspection<[elements: ElementHandle[]], Geometry[]>;
  computedValue: Inspection<[element: ElementHandle, property: string], string>;
  explain: Inspection<[element: ElementHandle, property: string], NativeExplanation>;
  animatedTransform: Inspection<[element: ElementHandle], TransformHandle[]>;

  editAttribute: OnElement<[name: string, value: string | undefined], undefined>;
  editStyle: OnElement<[property: string, value: string | undefined], undefined>;
  baseTransform: OnElement<[], TransformHandle[]>;
  assignTransform: OnElement<[list: TransformHandle[]], undefined>;
  setEditTime(document: DocumentHandle, seconds: number): undefined;

  encodePng(image: object, options: object): Buffer;
  decodePng(png: Source, limits: object | undefined): RenderedPixels;
  compare(one: object, other: object, options: object): Difference;
  drawDifference(one: object, other: object, options: object): RenderedPixels;

  parseTransform(text: string, grammar: number): TransformHandle[];
  serializeTransform(list: TransformHandle[], grammar: number): string;
  transformToMatrix(list: TransformHandle[], referenceBox: Size): Matrix;
  interpolateTransform(
    from: TransformHandle[],
    to: TransformHandle[],
    progress: number,
    method: number,
  ): TransformHandle[];

  frame(document: DocumentHandle, framing: object): Buffer;
  parseAndFrame(source: Source, options: object, framing: object): Buffer;
}

/** Bytes, null to leave the URL to the resource roots, or false for a loader that failed. */
export type Answer = Source | null | false;

/** An operation's `this`. With an `id` it tells the listener; without, it gives its outcome. */
export interface Terms {
  id?: number;
  threads: number | undefined;
  /** In seconds. */
  timeout: number | undefined;
  strict: boolean | undefined;
  ask?: (loader: number, url: string) => Answer;
}

export interface Outcome {
  value?: unknown;
  error?: NativeDiagnostic;
  warnings?: NativeDiagnostic[];
}

export type Event =
  | [event: 'done', outcome: Outcome]
  | [event: 'progress', framesDone: number]
  | [event: 'request', loader: number, url: string];

interface Addon {
  operations: Record<keyof Operations, (this: Terms, ...values: unknown[]) => Outcome>;
  open(listener: (id: number, ...event: Event) => void, concurrency: number): void;
  close(): void;
  cancel(id: number): void;
  answer(id: number, answer: Answer): void;
  version(): string;

  root(document: DocumentHandle): ElementHandle;
  find(document: DocumentHandle, id: string): ElementHandle | null;
  tag(element: ElementHandle): string;
  id(element: ElementHandle): string;
  line(element: ElementHandle): number;
  parent(element: ElementHandle): ElementHandle | null;
  attribute(element: ElementHandle, name: string): string | null;
  isSameElement(one: ElementHandle, other: ElementHandle): boolean;

  fromMatrix(matrix: Matrix): TransformHandle;
  translate(x: number, y: number): TransformHandle;
  scale(x: number, y: number): TransformHandle;
  rotate(angle: number, center: Point): TransformHandle;
  skewX(angle: number): TransformHandle;
  skewY(angle: number): TransformHandle;
  transformName(transform: TransformHandle): string;
  transformAngle(transform: TransformHandle): number;
  isSameTransform(one: TransformHandle, other: TransformHandle): boolean;

  multiply(outer: Matrix, inner: Matrix): Matrix;
  invert(matrix: Matrix): Matrix | null;
  decompose(
    matrix: Matrix,
    method: number,
  ): { translate: Point; angle: number; scale: Point; remainder: Matrix } | null;
  recompose(parts: object): Matrix;
  interpolateMatrix(from: Matrix, to: Matrix, progress: number, method: number): Matrix;
}

// Test runners evaluate modules again and again, but `require` would give them all one addon, which
// can have only one listener.
const instance = { exports: {} };
process.dlopen(instance, require.resolve('./native/panto.node'));

export const addon = instance.exports as Addon;
