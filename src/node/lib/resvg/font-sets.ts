// resvg-js's callers name their fonts anew on each call. Calls that name the same fonts share a
// set, with all that it has read.
import { statSync } from 'node:fs';
import { resolve } from 'node:path';

import { fontsHandle } from '../addon.js';
import type { FontsHandle } from '../addon.js';
import { Fonts } from '../fonts.js';
import type { FontOptions } from '../fonts.js';
import { notice } from './notice.js';

const MOST_SETS = 8;

/** The one that was used longest ago comes first. */
const sets = new Map<string, FontsHandle>();

/** It changes when a file is rewritten, or a folder gains or loses an entry. */
function stampOf(path: string): number | undefined {
  try {
    return statSync(path).ctimeMs;
  } catch (error) {
    notice(`fonts are left out: ${(error as Error).message}`);
    return undefined;
  }
}

export function sharedFonts(paths: string[], options: Omit<FontOptions, 'paths'>): FontsHandle {
  const sources = paths
    .map((path) => ({ path: resolve(path), stamp: stampOf(path) }))
    .filter(({ stamp }) => stamp !== undefined);
  const key = JSON.stringify([sources, options]);
  const fonts =
    sets.get(key) ?? new Fonts({ ...options, paths: sources.map(({ path }) => path) })[fontsHandle];
  sets.delete(key);
  sets.set(key, fonts);
  for (const oldest of sets.keys()) {
    if (sets.size <= MOST_SETS) break;
    sets.delete(oldest);
  }
  return fonts;
}
