import { fontsHandle } from './addon.js';
import type { FontsHandle } from './addon.js';
import { performSync, request } from './call.js';
import * as check from './check.js';

export interface FontOptions {
  /** Font files, and folders to search for them. They come before the system's fonts. */
  paths?: readonly (string | URL)[];
  /** The default is true. */
  systemFonts?: boolean;
}

const checkFontOptions = check.options({
  paths: check.listOf(check.path),
  systemFonts: check.boolean,
} satisfies check.Shape<FontOptions>);

/** A set of fonts, each read when text first needs it. Make one, and give it to every document. */
export class Fonts {
  /** @internal */
  readonly [fontsHandle]: FontsHandle;

  constructor(options?: FontOptions) {
    this[fontsHandle] = performSync(request('loadFonts', checkFontOptions(options, 'options')));
  }
}
