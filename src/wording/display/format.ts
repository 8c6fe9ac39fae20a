import {ParseError} from '../../errors/parse-error';
import type {FormatOptions} from '../../model/api';
import {painter, type Painter} from '../../text/color';
import {escapeControls} from '../../text/printable';
import {widthOf} from '../../text/width';
import {indent, wrap} from '../../text/wrap';
import {withoutUrlPasswords} from '../secrets/patterns';
import {excerptOf} from './excerpt';

const NARROWEST = 20;
const WIDEST_EXCERPT = 1000;

function labelled(label: string, painted: string, text: string, width: number): string[] {
  const [first, ...rest] = wrap(`${label} ${escapeControls(text)}`, width - 2);
  return [painted + first.slice(label.length), ...indent(rest, 2)];
}

function linesFor(error: Error, width: number, program: string | undefined, paint: Painter): string[] {
  const {summary, place, hint, source} = error as Partial<ParseError>;
  const lines = labelled(
    'error:',
    paint('bold', paint('red', 'error:')),
    withoutUrlPasswords(summary ?? error.message),
    width,
  );
  if (place) {
    const onCommandLine = source?.kind === 'input' && source.name === undefined && !place.verbatim;
    const room = width === Infinity ? 100 : Math.min(width, WIDEST_EXCERPT);
    const {before, marked, after} = excerptOf(place, room - 3, onCommandLine ? program : undefined);
    lines.push(`  ${before}${marked}${after}`);
    lines.push(`  ${' '.repeat(widthOf(before))}${paint('red', '^'.repeat(Math.max(1, widthOf(marked))))}`);
  }
  if (hint && !summary?.includes(hint))
    lines.push(...indent(labelled('hint:', paint('cyan', 'hint:'), hint, width - 2), 2));
  return lines;
}

/** Writes errors for a person: the cause, the input with a caret under the part at fault, and a hint. */
export function formatError(error: Error | readonly Error[], options: FormatOptions = {}): string {
  const errors = ([] as Error[]).concat(error instanceof ParseError ? error.errors : error);
  const width = options.width! > 0 ? Math.max(NARROWEST, Math.floor(options.width!)) : Infinity;
  const paint = painter(options.color);
  return errors.flatMap((each) => linesFor(each, width, options.program, paint)).join('\n');
}
