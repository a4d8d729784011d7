// The mathematics of CSS Transforms Level 1. None of it needs a document.
import { inspect } from 'node:util';

import { addon, transformHandle } from './addon.js';
import type { TransformHandle } from './addon.js';
import { performSync, request } from './call.js';
import * as check from './check.js';
import { checkMatrix, checkPoint } from './geometry.js';
import type { Matrix, Point, Size } from './geometry.js';

/** 'attribute' is `rotate(45 5 5)`, and 'property' is `translate(10px, 50%)`. */
export type TransformGrammar = 'attribute' | 'property';

/** How a matrix is taken apart: as browsers do it, or as section 13.2 of the specification says. */
export type Decomposition = 'browser' | 'level-1';

export interface MatrixParts {
  method: Decomposition;
  translate: Point;
  angle: number;
  scale: Point;
  remainder: Matrix;
}

const checkGrammar = check.oneOf(['attribute', 'property']);
const checkMethod = check.oneOf(['browser', 'level-1']);
const checkBox = check.struct({ width: check.notNegative, height: check.notNegative });
const checkTransform = check.holderOf<TransformHandle>(transformHandle, 'a Transform');
const checkParts = check.struct({
  method: checkMethod,
  translate: checkPoint,
  angle: check.finite,
  scale: checkPoint,
  remainder: checkMatrix,
} satisfies check.Shape<MatrixParts>);

/** @internal */
export const checkTransformList = check.listOf(checkTransform);

/**
 * One function of a transform list, which is an array with the outermost function first. Angles
 * are in degrees, clockwise.
 */
export class Transform {
  /** @internal */
  readonly [transformHandle]: TransformHandle;

  private constructor(handle: TransformHandle) {
    this[transformHandle] = handle;
  }

  /** @internal */
  static listOf(handles: TransformHandle[]): Transform[] {
    return handles.map((handle) => new Transform(handle));
  }

  static fromMatrix(matrix: Matrix): Transform {
    return new Transform(addon.fromMatrix(checkMatrix(matrix, 'matrix')));
  }

  static translate(x: number, y = 0): Transform {
    return new Transform(addon.translate(check.finite(x, 'x'), check.finite(y, 'y')));
  }

  static scale(x: number, y = x): Transform {
    return new Transform(addon.scale(check.finite(x, 'x'), check.finite(y, 'y')));
  }

  static rotate(angle: number, center: Point = { x: 0, y: 0 }): Transform {
    return new Transform(addon.rotate(check.finite(angle, 'angle'), checkPoint(center, 'center')));
  }

  static skewX(angle: number): Transform {
    return new Transform(addon.skewX(check.finite(angle, 'angle')));
  }

  static skewY(angle: number): Transform {
    return new Transform(addon.skewY(check.finite(angle, 'angle')));
  }

  /** As CSS spells it: 'matrix', 'translate', 'skewX', 'rotate3d' and so on. */
  get name(): string {
    return addon.transformName(this[transformHandle]);
  }

  /** Of a rotation or a skew along one axis; 0 for other functions. */
  get angle(): number {
    return addon.transformAngle(this[transformHandle]);
  }

  equals(other: Transform): boolean {
    return addon.isSameTransform(this[transformHandle], checkTransform(other, 'other'));
  }

  toString(): string {
    return serializeTransform([this]);
  }

  /** @internal */
  [inspect.custom](): string {
    return `Transform ${this.toString()}`;
  }
}

export function parseTransform(text: string, grammar: TransformGrammar = 'property'): Transform[] {
  const asked = request(
    'parseTransform',
    check.string(text, 'text'),
    checkGrammar(grammar, 'grammar'),
  );
  return Transform.listOf(performSync(asked));
}

export function serializeTransform(
  list: readonly Transform[],
  grammar: TransformGrammar = 'property',
): string {
  const handles = checkTransformList(list, 'list');
  return performSync(request('serializeTransform', handles, checkGrammar(grammar, 'grammar')));
}

/** Percentages are of `referenceBox`. A 3D list is flattened. */
export function transformToMatrix(
  list: readonly Transform[],
  referenceBox: Size = { width: 0, height: 0 },
): Matrix {
  const handles = checkTransformList(list, 'list');
  return performSync(request('transformToMatrix', handles, checkBox(referenceBox, 'referenceBox')));
}

/** Function by function as far as the lists agree, and the rest as matrices. */
export function interpolateTransform(
  from: readonly Transform[],
  to: readonly Transform[],
  progress: number,
  method: Decomposition = 'browser',
): Transform[] {
  const asked = request(
    'interpolateTransform',
    checkTransformList(from, 'from'),
    checkTransformList(to, 'to'),
    check.finite(progress, 'progress'),
    checkMethod(method, 'method'),
  );
  return Transform.listOf(performSync(asked));
}

/** The matrix that applies `inner` first and then `outer`. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  return addon.multiply(checkMatrix(outer, 'outer'), checkMatrix(inner, 'inner'));
}

/** Null where the matrix is singular. */
export function invert(matrix: Matrix): Matrix | null {
  return addon.invert(checkMatrix(matrix, 'matrix'));
}

/** Null where the matrix is singular. */
export function decompose(matrix: Matrix, method: Decomposition = 'browser'): MatrixParts | null {
  const parts = addon.decompose(checkMatrix(matrix, 'matrix'), checkMethod(method, 'method'));
  return parts && { method, ...parts };
}

export function recompose(parts: MatrixParts): Matrix {
  return addon.recompose(checkParts(parts, 'parts'));
}

/** `progress` is 0 at `from` and 1 at `to`. Between singular matrices the value jumps halfway. */
export function interpolateMatrix(
  from: Matrix,
  to: Matrix,
  progress: number,
  method: Decomposition = 'browser',
): Matrix {
  return addon.interpolateMatrix(
    checkMatrix(from, 'from'),
    checkMatrix(to, 'to'),
    check.finite(progress, 'progress'),
    checkMethod(method, 'method'),
  );
}
