import { fontsHandle } from './addon.js';
import type { FontsHandle } from './addon.js';
import { performSync, request } from './call.js';
import * as check from './check.js';

export interface FontOptions {
  /** Font files, and folders to search for them. They come before the system's fonts. */
  paths?: readonly (string | URL)[];
  /** The default is true. */
  systemFonts?: boolean;
  /** What CSS's generic families stand for. `serif` also serves for families that are missing. */
  serifFamily?: string;
  sansSerifFamily?: string;
  monospaceFamily?: string;
  cursiveFamily?: string;
  fantasyFamily?: string;
}

const checkFontOptions = check.options({
  paths: check.listOf(check.path),
  systemFonts: check.boolean,
  serifFamily: check.string,
  sansSerifFamily: check.string,
  monospaceFamily: check.string,
  cursiveFamily: check.string,
  fantasyFamily: check.string,
} satisfies check.Shape<FontOptions>);

/** A set of fonts, each read when text first needs it. Make one, and give it to every document. */
export class Fonts {
  /** @internal */
  readonly [fontsHandle]: FontsHandle;

  constructor(options?: FontOptions) {
    this[fontsHandle] = performSync(request('loadFonts', checkFontOptions(options, 'options')));
  }
}
