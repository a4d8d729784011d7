// Points, rectangles and matrices are plain objects. The y axis points down.
import * as check from './check.js';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Rect extends Point, Size {}

/** SVG's `matrix(a b c d e f)`, which takes (x, y) to (ax + cy + e, bx + dy + f). */
export interface Matrix {
  a: number;
  b: number;
  c: number;
  d: number;
  e: number;
  f: number;
}

const { finite, positive } = check;

/** @internal */
export const checkPoint = check.struct({ x: finite, y: finite });
/** @internal */
export const checkSize = check.struct({ width: positive, height: positive });
/** @internal */
export const checkRect = check.struct({ x: finite, y: finite, width: positive, height: positive });
/** @internal */
export const checkMatrix = check.struct({
  a: finite,
  b: finite,
  c: finite,
  d: finite,
  e: finite,
  f: finite,
});
