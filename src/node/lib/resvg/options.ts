// resvg-js's options, and what they are in our terms.
import * as check from '../check.js';
import { checkColor, checkDpi } from '../options.js';
import type { WarningHandler } from '../options.js';
import { sharedFonts } from './font-sets.js';
import { notice } from './notice.js';

export interface ResvgRenderOptions {
  font?: {
    /** The default is true. */
    loadSystemFonts?: boolean;
    fontFiles?: string[];
    fontDirs?: string[];
    /** The default is 12. */
    defaultFontSize?: number;
    /** For text that names no family or a missing one, and for generic families not named below. */
    defaultFontFamily?: string;
    serifFamily?: string;
    sansSerifFamily?: string;
    cursiveFamily?: string;
    fantasyFamily?: string;
    monospaceFamily?: string;
  };
  dpi?: number;
  languages?: string[];
  /** optimizeSpeed, crispEdges or geometricPrecision. */
  shapeRendering?: 0 | 1 | 2;
  /** optimizeSpeed, optimizeLegibility or geometricPrecision. */
  textRendering?: 0 | 1 | 2;
  /** optimizeQuality or optimizeSpeed. */
  imageRendering?: 0 | 1;
  fitTo?: { mode: 'original' } | { mode: 'width' | 'height' | 'zoom'; value: number };
  /** A CSS colour. */
  background?: string;
  /** Edges, in pixels of the fitted picture. */
  crop?: { left?: number; top?: number; right?: number; bottom?: number };
  /** From 'warn' on, a document's warnings go to `process.emitWarning`. */
  logLevel?: 'off' | 'error' | 'warn' | 'info' | 'debug' | 'trace';
  /** Not in resvg-js, which reads any file: the document may read in and below these folders. */
  resourceRoots?: (string | URL)[];
}

const DEFAULT_FONT_SIZE = 12;
const FIT_MODES = ['original', 'width', 'height', 'zoom'];
const LOG_LEVELS = ['off', 'error', 'warn', 'info', 'debug', 'trace'];

/** A program that works with resvg-js must go on working, so unknown members only warn. */
function lenient<S extends check.Shape<S>>(shape: S): check.Check<Partial<check.Checked<S>>> {
  return check.options(shape, (name) => notice(`${name} is not an option; ignored`));
}

function keywordOf(...keywords: string[]): check.Check<string | undefined> {
  const checkIndex = check.integer(0, keywords.length - 1);
  return (value, name) => keywords[checkIndex(value, name)];
}

const checkFitMembers = lenient({ mode: check.oneOf(FIT_MODES), value: check.finite });

function checkFit(value: unknown, name: string): object {
  const fit = checkFitMembers(value, name);
  if (fit.mode === undefined) throw check.wrongValue(`${name} needs a mode`);
  if (FIT_MODES[fit.mode] !== 'original') check.positive(fit.value, `${name}.value`);
  return fit;
}

const checkEdge = (value: unknown, name: string): number => Math.round(check.finite(value, name));

const checkOptions = lenient({
  font: lenient({
    loadSystemFonts: check.boolean,
    fontFiles: check.listOf(check.path),
    fontDirs: check.listOf(check.path),
    defaultFontSize: check.positive,
    defaultFontFamily: check.string,
    serifFamily: check.string,
    sansSerifFamily: check.string,
    cursiveFamily: check.string,
    fantasyFamily: check.string,
    monospaceFamily: check.string,
  } satisfies check.Shape<Required<ResvgRenderOptions>['font']>),
  dpi: checkDpi,
  languages: check.listOf(check.string),
  shapeRendering: keywordOf('optimizeSpeed', 'crispEdges', 'geometricPrecision'),
  textRendering: keywordOf('optimizeSpeed', 'optimizeLegibility', 'geometricPrecision'),
  imageRendering: keywordOf('optimizeQuality', 'optimizeSpeed'),
  fitTo: checkFit,
  background: checkColor,
  crop: lenient({ left: checkEdge, top: checkEdge, right: checkEdge, bottom: checkEdge }),
  logLevel: check.oneOf(LOG_LEVELS),
  resourceRoots: check.listOf(check.path),
} satisfies check.Shape<ResvgRenderOptions>);

type Options = ReturnType<typeof checkOptions>;

function cssString(text: string): string {
  const escaped = (special: string): string => `\\${special.charCodeAt(0).toString(16)} `;
  return `"${text.replace(/["\\\n\r\f]/g, escaped)}"`;
}

/** With the user's origin, these yield to anything that the document says. */
function defaultStyles({ font, shapeRendering, textRendering, imageRendering }: Options): string {
  let declarations = `font-size:${font?.defaultFontSize ?? DEFAULT_FONT_SIZE}px`;
  if (font?.defaultFontFamily) declarations += `;font-family:${cssString(font.defaultFontFamily)}`;
  if (shapeRendering) declarations += `;shape-rendering:${shapeRendering}`;
  if (textRendering) declarations += `;text-rendering:${textRendering}`;
  if (imageRendering) declarations += `;image-rendering:${imageRendering}`;
  return `:root{${declarations}}`;
}

function fontsOf({ font = {} }: Options): object {
  return sharedFonts([...(font.fontFiles ?? []), ...(font.fontDirs ?? [])], {
    systemFonts: font.loadSystemFonts ?? true,
    serifFamily: font.serifFamily ?? font.defaultFontFamily,
    sansSerifFamily: font.sansSerifFamily ?? font.defaultFontFamily,
    monospaceFamily: font.monospaceFamily ?? font.defaultFontFamily,
    cursiveFamily: font.cursiveFamily ?? font.defaultFontFamily,
    fantasyFamily: font.fantasyFamily ?? font.defaultFontFamily,
  });
}

const ignore: WarningHandler = () => undefined;

/** @internal */
export interface Settings {
  load: object;
  framing: object;
  onWarning: WarningHandler | undefined;
}

/** @internal */
export function settingsOf(value: unknown): Settings {
  const options = checkOptions(value, 'options');
  const { dpi, languages, resourceRoots, fitTo, crop, background, logLevel = 0 } = options;
  const styleSheet = defaultStyles(options);
  return {
    load: { dpi, languages, resourceRoots, styleSheet, fonts: fontsOf(options) },
    framing: { fitTo, crop, background },
    onWarning: logLevel < LOG_LEVELS.indexOf('warn') ? ignore : undefined,
  };
}
