import { decodePngSync } from '../image.js';

// Where a PNG's IHDR chunk has them.
const WIDTH_OFFSET = 16;
const HEIGHT_OFFSET = 20;

function premultiply(rgba: Buffer): Buffer {
  for (let pixel = 0; pixel < rgba.length; pixel += 4) {
    const alpha = rgba[pixel + 3] as number;
    if (alpha === 255) continue;
    for (let channel = pixel; channel < pixel + 3; ++channel) {
      rgba[channel] = Math.round(((rgba[channel] as number) * alpha) / 255);
    }
  }
  return rgba;
}

/**
 * It holds the PNG, which was compressed band by band as it was painted. That is what nearly all
 * callers want, and it leaves `asPng` nothing to do on the main thread.
 */
export class RenderedImage {
  readonly #png: Buffer;
  readonly #width: number;
  readonly #height: number;
  #pixels: Buffer | undefined;

  private constructor(png: Buffer) {
    this.#png = png;
    this.#width = png.readUInt32BE(WIDTH_OFFSET);
    this.#height = png.readUInt32BE(HEIGHT_OFFSET);
  }

  /** @internal */
  static of(png: Buffer): RenderedImage {
    return new RenderedImage(png);
  }

  get width(): number {
    return this.#width;
  }

  get height(): number {
    return this.#height;
  }

  /** The same buffer each time. */
  asPng(): Buffer {
    return this.#png;
  }

  /** RGBA, premultiplied as resvg-js's are. They are decoded when first asked for. */
  get pixels(): Buffer {
    return (this.#pixels ??= premultiply(decodePngSync(this.#png, { limits: 'none' }).data));
  }
}
