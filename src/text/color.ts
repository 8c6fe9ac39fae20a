import {colorNames} from '../support/libraries';

export type Rgb = readonly number[];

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

export function tint(text: string, color?: string, backgroundColor?: string): string {
  const apply = (inner: string, name: string | undefined, code: number): string => {
    const rgb = typeof name === 'string' && parseColor(name);
    return rgb ? `\x1b[${code};2;${rgb.join(';')}m${inner}\x1b[${code + 1}m` : inner;
  };
  return apply(apply(text, color, 38), backgroundColor, 48);
}
