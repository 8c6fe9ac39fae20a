import {colorNames} from '../support/libraries';

export type Rgb = readonly number[];

/** As in FORCE_COLOR: no colour, 16 colours, 256, or 24 bits. */
export type ColorLevel = 0 | 1 | 2 | 3;

const STYLES = {bold: [1, 22], dim: [2, 22], red: [31, 39], yellow: [33, 39], cyan: [36, 39]};

export type Painter = (style: keyof typeof STYLES, text: string) => string;

export function painter(color: boolean | undefined): Painter {
  return (style, text) => (color && text ? `\x1b[${STYLES[style][0]}m${text}\x1b[${STYLES[style][1]}m` : text);
}

/** Reads a CSS colour name, `#rgb` or `#rrggbb`. */
export function parseColor(color: string): Rgb | undefined {
  const hex = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(color)?.[1];
  if (hex) return (hex.length === 3 ? hex.replace(/./g, '$&$&') : hex).match(/../g)!.map((pair) => parseInt(pair, 16));
  const name = color.toLowerCase();
  return Object.hasOwn(colorNames(), name) ? colorNames()[name] : undefined;
}

/** A grey from the ramp of 24, or else a cell of the 6 × 6 × 6 cube, whose corners are black and white. */
function paletteIndex(rgb: Rgb): number {
  const [red] = rgb;
  if (rgb.every((part) => part === red) && red >= 8 && red <= 248) return 232 + Math.round(((red - 8) * 24) / 247);
  return 16 + rgb.reduce((cell, part) => cell * 6 + Math.round(part / 51), 0);
}

/** What to add to the code of black: a bit for each strong part, and 60 for the bright form. */
function basicOffset(rgb: Rgb): number {
  const hue = rgb.reduce((bits, part, at) => bits + (part > 127 ? 2 ** at : 0), 0);
  return hue + (Math.max(...rgb) > 191 ? 60 : 0);
}

/** @param black The code of black: 30 for text, 40 for its background. */
function colorCode(rgb: Rgb, black: number, level: ColorLevel): string {
  if (level === 1) return `${black + basicOffset(rgb)}`;
  return level === 2 ? `${black + 8};5;${paletteIndex(rgb)}` : `${black + 8};2;${rgb.join(';')}`;
}

export function tint(text: string, level: ColorLevel, color?: string, backgroundColor?: string): string {
  const apply = (inner: string, name: string | undefined, black: number): string => {
    const rgb = level && typeof name === 'string' && parseColor(name);
    return rgb ? `\x1b[${colorCode(rgb, black, level)}m${inner}\x1b[${black + 9}m` : inner;
  };
  return apply(apply(text, color, 30), backgroundColor, 40);
}
