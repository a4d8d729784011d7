import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
export const DEJAVU = '/usr/share/fonts/truetype/dejavu';

export const RED = [255, 0, 0, 255];
export const BLUE = [0, 0, 255, 255];
export const CLEAR = [0, 0, 0, 0];

export function svg(content, attributes = 'width="20" height="10"') {
  const namespaces =
    'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';
  return `<svg ${namespaces} ${attributes}>${content}</svg>`;
}

export const HALVES = svg(
  '<rect id="left" width="10" height="10" fill="red"/>' +
    '<rect id="right" x="10" width="10" height="10" fill="blue"/>',
);

export const FADE = svg(`<rect width="20" height="10" fill="blue">
  <animate attributeName="fill" from="red" to="blue" dur="2s" fill="freeze"/></rect>`);

/**
 * With `ENDLESS_OUTPUT`, it takes hours, in little memory. It has too many colours for a palette,
 * so progress is reported from the start.
 */
export const ENDLESS = svg(`<circle r="9">
  <animate attributeName="fill" from="red" to="blue" dur="2s" repeatCount="indefinite"/>
  <animate attributeName="r" to="1" dur="1s" repeatCount="indefinite"/></circle>`);
export const ENDLESS_OUTPUT = { width: 1000, frames: { count: 1e8 } };

export function pixelAt({ width, data }, x, y) {
  const start = 4 * (y * width + x);
  return [...data.subarray(start, start + 4)];
}

export function scratchFolder(test) {
  const folder = mkdtempSync(join(tmpdir(), 'panto-test-'));
  test.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Runs an ES module in a process of its own, and fails unless that exits with 0. */
export function runModule(code, { cwd = ROOT, flags = [] } = {}) {
  const env = { ...process.env, NODE_TEST_CONTEXT: undefined };
  const command = [...flags, '--input-type=module', '--eval', code];
  return promisify(execFile)(process.execPath, command, { cwd, env });
}
