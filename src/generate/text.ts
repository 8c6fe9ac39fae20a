// The author's text, as the generated files take it.
import {linesOf} from '../help/plain/lines';
import {asText} from '../support/plain';
import {ESCAPE_SEQUENCE} from '../text/width';

/** Colour codes and links mean something only to a terminal. */
export function withoutColor(text: string): string {
  return asText(text).replace(new RegExp(ESCAPE_SEQUENCE, 'g'), '');
}

export const plainLines = (text: string | undefined): string[] => linesOf(withoutColor(text ?? ''));

/** Each run of neighbours that are of one kind. */
export function runsOf<Kind>(lines: readonly string[], kindOf: (line: string) => Kind): string[][] {
  const runs: string[][] = [];
  for (const [index, line] of lines.entries()) {
    if (index && kindOf(lines[index - 1]) === kindOf(line)) runs.at(-1)!.push(line);
    else runs.push([line]);
  }
  return runs;
}

/** The lines of each paragraph. */
export function paragraphsOf(text: string | undefined): string[][] {
  return runsOf(plainLines(text), Boolean).filter(([first]) => first);
}
