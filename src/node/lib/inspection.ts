// What can be learnt about a document and its elements.
import type { Element } from './element.js';
import type { Matrix, Point, Rect } from './geometry.js';

/** In seconds. Both are 0 for a document with no animation. */
export interface Timing {
  /** When the last finite animation has ended. */
  settled: number;
  /** What it takes to see everything once. */
  duration: number;
}

/** Where an element lies. The boxes are null for an element that has no geometry. */
export interface Geometry {
  /** From the element's user space to the canvas. */
  ctm: Matrix;
  /** In user space, without and with the stroke. */
  bbox: Rect | null;
  strokeBBox: Rect | null;
  /** On the canvas. */
  bounds: Rect | null;
  /** The `transform` property alone; null for `none`. */
  transform: Matrix | null;
  transformOrigin: Point;
  /** The CTM with depth and perspective: 16 numbers in the order of `matrix3d()`. */
  ctm3d: number[];
}

// In the order of panto::Origin.
export const ORIGINS = [
  'user-agent',
  'user',
  'presentation-attribute',
  'author',
  'style-attribute',
] as const;

/** One declaration that applies to an element. */
export interface Declaration {
  /** As written, so it may be a shorthand's. */
  name: string;
  value: string;
  important: boolean;
  origin: (typeof ORIGINS)[number];
  /** Empty outside a style rule. */
  selector: string;
  specificity: [ids: number, classes: number, types: number];
  /** Empty outside `@layer`. */
  layer: string;
  file: string;
  line: number;
  column: number;
  /** Why it lost or is invalid, in words; empty for the one that won. */
  rejection: string;
}

export interface PropertyExplanation {
  name: string;
  computedValue: string;
  /** What the cascade alone gives, where an animation or a transition overrides it. */
  valueBeforeAnimation: string | null;
  inheritedFrom: Element | null;
  /** The element's own, the strongest first, and then the one that won on that ancestor. */
  declarations: Declaration[];
}

/** One factor of a CTM: the output's scale, a viewBox, an origin or a transform function. */
export interface MatrixStep {
  description: string;
  element: Element | null;
  matrix: Matrix;
}

export interface Explanation {
  properties: PropertyExplanation[];
  /** The outermost first. Their product is the CTM. */
  steps: MatrixStep[];
  /** In words; empty if it is drawn. */
  whyNotDrawn: string;
}
