import { inspect } from 'node:util';

import { addon, elementHandle } from './addon.js';
import type { ElementHandle, NativeExplanation } from './addon.js';
import { perform, performSync, request } from './call.js';
import type { Request } from './call.js';
import * as check from './check.js';
import { ORIGINS } from './inspection.js';
import type { Explanation, Geometry } from './inspection.js';
import { checkElement, checkRenderOptions } from './options.js';
import type { RenderOptions } from './options.js';
import type { DocumentState } from './subject.js';
import { checkTransformList, Transform } from './transform.js';

/**
 * One element of a document, which it keeps alive. An edit throws while a call on the document is
 * in flight, and takes effect at the next call.
 */
export class Element {
  /** @internal */
  readonly [elementHandle]: ElementHandle;
  readonly #document: DocumentState;

  private constructor(document: DocumentState, handle: ElementHandle) {
    this.#document = document;
    this[elementHandle] = handle;
  }

  /** @internal */
  static of(document: DocumentState, handle: ElementHandle): Element {
    return new Element(document, handle);
  }

  /** Without a namespace prefix. */
  get tag(): string {
    return addon.tag(this[elementHandle]);
  }

  /** Empty where it has none. */
  get id(): string {
    return addon.id(this[elementHandle]);
  }

  /** Of its start tag, counted from 1. */
  get line(): number {
    return addon.line(this[elementHandle]);
  }

  get parent(): Element | null {
    return this.#relative(addon.parent(this[elementHandle]));
  }

  /** Two lookups of one element give two objects, which are equal. */
  equals(other: Element): boolean {
    return addon.isSameElement(this[elementHandle], checkElement(other, 'other'));
  }

  getAttribute(name: string): string | null {
    return addon.attribute(this[elementHandle], check.string(name, 'name'));
  }

  setAttribute(name: string, value: string | number): void {
    this.#edit('editAttribute', check.string(name, 'name'), checkText(value));
  }

  removeAttribute(name: string): void {
    this.#edit('editAttribute', check.string(name, 'name'), undefined);
  }

  /** Edits one declaration of the `style` attribute. The value may end in `!important`. */
  setStyle(property: string, value: string | number): void {
    this.#edit('editStyle', check.string(property, 'property'), checkText(value));
  }

  removeStyle(property: string): void {
    this.#edit('editStyle', check.string(property, 'property'), undefined);
  }

  /**
   * A gradient's `gradientTransform`, a pattern's `patternTransform`, or else the `transform`
   * attribute. Assign a new list to change it.
   */
  get transform(): readonly Transform[] {
    const list = performSync(request('baseTransform', this.#document.handle, this[elementHandle]));
    return Object.freeze(Transform.listOf(list));
  }

  set transform(list: readonly Transform[]) {
    const handles = checkTransformList(list, 'transform');
    this.#document.subject.requireIdle('edit a document');
    performSync(request('assignTransform', this.#document.handle, this[elementHandle], handles));
  }

  /** The computed `transform`, with style sheets and animation applied. */
  async animatedTransform(options?: RenderOptions): Promise<Transform[]> {
    return perform(this.#animatedTransform(options));
  }

  animatedTransformSync(options?: RenderOptions): Transform[] {
    return performSync(this.#animatedTransform(options));
  }

  /** Where it lies in the picture that the options describe. For many, use `Document.measure`. */
  async measure(options?: RenderOptions): Promise<Geometry> {
    return perform(this.#measure(options));
  }

  measureSync(options?: RenderOptions): Geometry {
    return performSync(this.#measure(options));
  }

  /** As CSS serialises it. The property may be a custom one. */
  async computedValue(property: string, options?: RenderOptions): Promise<string> {
    return perform(this.#computedValue(property, options));
  }

  computedValueSync(property: string, options?: RenderOptions): string {
    return performSync(this.#computedValue(property, options));
  }

  /** Which declarations won and why. Without a property, it covers all that are declared. */
  async explain(property?: string, options?: RenderOptions): Promise<Explanation> {
    return perform(this.#explain(property, options));
  }

  explainSync(property?: string, options?: RenderOptions): Explanation {
    return performSync(this.#explain(property, options));
  }

  /** @internal */
  [inspect.custom](): string {
    return `Element <${this.tag}${this.id && ` id="${this.id}"`}> at line ${this.line}`;
  }

  #relative(handle: ElementHandle | null): Element | null {
    return handle && new Element(this.#document, handle);
  }

  #edit(operation: 'editAttribute' | 'editStyle', name: string, value: string | undefined): void {
    this.#document.subject.requireIdle('edit a document');
    performSync(request(operation, this.#document.handle, this[elementHandle], name, value));
  }

  #animatedTransform(options: unknown): Request<Transform[]> {
    const { handle, subject } = this.#document;
    const checked = checkRenderOptions(options, 'options');
    return request('animatedTransform', handle, checked, this[elementHandle])
      .under(checked, subject)
      .map(Transform.listOf);
  }

  #measure(options: unknown): Request<Geometry> {
    const { handle, subject } = this.#document;
    const checked = checkRenderOptions(options, 'options');
    return request('measure', handle, checked, [this[elementHandle]])
      .under(checked, subject)
      .map(([geometry]) => geometry as Geometry);
  }

  #computedValue(property: unknown, options: unknown): Request<string> {
    const { handle, subject } = this.#document;
    const name = check.string(property, 'property');
    const checked = checkRenderOptions(options, 'options');
    const asked = request('computedValue', handle, checked, this[elementHandle], name);
    return asked.under(checked, subject);
  }

  #explain(property: unknown, options: unknown): Request<Explanation> {
    const { handle, subject } = this.#document;
    const name = check.string(property ?? '', 'property');
    const checked = checkRenderOptions(options, 'options');
    return request('explain', handle, checked, this[elementHandle], name)
      .under(checked, subject)
      .map((explanation) => this.#explanationOf(explanation));
  }

  #explanationOf({ properties, steps, whyNotDrawn }: NativeExplanation): Explanation {
    return {
      properties: properties.map((property) => ({
        ...property,
        inheritedFrom: this.#relative(property.inheritedFrom),
        declarations: property.declarations.map((declaration) => ({
          ...declaration,
          origin: ORIGINS[declaration.origin] ?? 'author',
        })),
      })),
      steps: steps.map((step) => ({ ...step, element: this.#relative(step.element) })),
      whyNotDrawn,
    };
  }
}

function checkText(value: unknown): string {
  if (typeof value === 'number') return String(check.finite(value, 'value'));
  return check.string(value, 'value');
}
