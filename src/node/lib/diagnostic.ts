import type { NativeDiagnostic } from './addon.js';

// In the order of panto::Code, which starts at 1.
const CODES = [
  'cannot_read',
  'cannot_write',
  'not_svg',
  'bad_encoding',
  'malformed_xml',
  'repaired',
  'invalid_value',
  'invalid_rule',
  'unsupported',
  'broken_reference',
  'reference_cycle',
  'resource_refused',
  'bad_image',
  'bad_font',
  'missing_font',
  'invalid_size',
  'invalid_argument',
  'limit_exceeded',
  'out_of_memory',
  'cancelled',
  'internal',
  'unused',
] as const;

/** The kind of a problem. Codes are stable, though later releases may add more. */
export type Code = (typeof CODES)[number];

/** What went wrong, and where. The message starts with the place. */
export abstract class Diagnostic extends Error {
  readonly code: Code;
  /** Empty where no file is concerned. */
  readonly file: string;
  /** Counted from 1; 0 where the problem has no one place. */
  readonly line: number;
  readonly column: number;

  /** @internal */
  constructor({ code, message, file, line, column }: NativeDiagnostic) {
    const place = line > 0 ? `${file}:${line}:${column}` : file;
    super(place ? `${place}: ${message}` : message);
    this.code = CODES[code - 1] ?? 'internal';
    this.file = file;
    this.line = line;
    this.column = column;
  }
}

/** Why a call failed. */
export class PantoError extends Diagnostic {
  override readonly name = 'PantoError';
}

/** Something that a call had to mend or leave out. */
export class PantoWarning extends Diagnostic {
  override readonly name = 'PantoWarning';
  /** Whether it leaves the picture as a browser draws it. */
  readonly harmless: boolean;

  /** @internal */
  constructor(diagnostic: NativeDiagnostic) {
    super(diagnostic);
    this.harmless = diagnostic.harmless ?? false;
  }
}
