/**
 * Pantograph draws SVG as a browser would.
 *
 *     const document = await load('in.svg');
 *     await document.toFile('out.png', { width: 512 });
 *
 * What gives a promise works off the main thread, and has a twin whose name ends in `Sync`.
 */
import { addon } from './addon.js';

export { PantoError, PantoWarning } from './diagnostic.js';
export type { Code } from './diagnostic.js';
export { Document, load, loadSync, parse, parseSync } from './document.js';
export { Element } from './element.js';
export { Fonts } from './fonts.js';
export type { FontOptions } from './fonts.js';
export type { Matrix, Point, Rect, Size } from './geometry.js';
export {
  compare,
  compareSync,
  decodePng,
  decodePngSync,
  drawDifference,
  drawDifferenceSync,
  encodePng,
  encodePngSync,
} from './image.js';
export type * from './image.js';
export type {
  Declaration,
  Explanation,
  Geometry,
  MatrixStep,
  PropertyExplanation,
  Timing,
} from './inspection.js';
export type * from './options.js';
export { pagesToBuffer, pagesToBufferSync, pagesToFile, pagesToFileSync } from './output.js';
export type {
  Frames,
  ImageFormat,
  OutputOptions,
  Page,
  PageFormat,
  PagesOptions,
  SvgText,
} from './output.js';
export {
  decompose,
  interpolateMatrix,
  interpolateTransform,
  invert,
  multiply,
  parseTransform,
  recompose,
  serializeTransform,
  Transform,
  transformToMatrix,
} from './transform.js';
export type { Decomposition, MatrixParts, TransformGrammar } from './transform.js';

/** Of the library, such as '1.1.0'. */
export const version: string = addon.version();
