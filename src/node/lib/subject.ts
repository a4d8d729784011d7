import type { DocumentHandle } from './addon.js';
import type { Point } from './geometry.js';
import type { ResourceLoader, WarningHandler } from './options.js';

/** What a call must know of a document that it works on, or that it is loading. */
export class Subject {
  static #loaders = 0;

  /** What the addon calls the loader. */
  readonly loaderNumber: number | undefined;
  /** Those that have started and not ended. */
  calls = 0;

  constructor(
    readonly loader: ResourceLoader | undefined,
    readonly onWarning: WarningHandler | undefined,
  ) {
    this.loaderNumber = loader && ++Subject.#loaders;
  }

  requireIdle(action: string): void {
    if (this.calls === 0) return;
    const error = new Error(`cannot ${action} while a call on it is in flight; await that first`);
    throw Object.assign(error, { code: 'ERR_INVALID_STATE' });
  }
}

/** All that lies behind a `Document`, which its elements share. */
export interface DocumentState {
  readonly handle: DocumentHandle;
  readonly subject: Subject;
  /** The resolution, if the caller gave one. */
  readonly dpi: Point | undefined;
}

/** The key under which a `Document` keeps it. */
export const documentState = Symbol('document');
