// tsc checks this against the package's declarations. It is never run.
import { compare, Document, Fonts, load, pagesToBuffer, PantoError } from 'panto';
import type { Code, LoadOptions, Rect } from 'panto';

const options: LoadOptions = { fonts: new Fonts({ paths: ['fonts'] }), limits: { elements: 9 } };
const document: Document = await load('in.svg', options);

export const png: Buffer = await document.toBuffer({ frames: { count: 2 }, time: 'none' });
export const pdf: Buffer = await pagesToBuffer([document, { document, width: 9 }]);
export const box: Rect | null = document.root.measureSync().bbox;
export const { matches } = await compare(await document.render(), document.renderSync());
export const codeOf = (error: unknown): Code | null =>
  error instanceof PantoError ? error.code : null;

// @ts-expect-error A width is a number.
await document.render({ width: '9' });
// @ts-expect-error An id may be missing.
document.find('a').setAttribute('x', 1);
// @ts-expect-error Documents come from `load` and `parse`.
new Document();
