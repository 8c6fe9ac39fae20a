// JSON with comments and trailing commas.
import type {Source} from '../../../errors/parse-error';
import {wholeText, wordPart, type ConfigData} from '../../../model/input';
import type {Problem, Stopped} from '../../../model/problems/problem';
import type {Path, Span} from '../../../model/refusal';
import {countWhile} from '../../../support/sorted';
import {replaceSpans} from '../../../text/spans';
import {Outline, tokensIn} from './outline';
import {prescan} from './prescan';
import {syntaxProblem} from './syntax';

export interface Document {
  readonly data: unknown;
  /** A key that is given twice in the part at this path, or on the way to it. The rest of the file may be other programs'. */
  findRepeatedKey?(path: Path): Problem | undefined;
  readonly findWindowsPaths?: ConfigData['findWindowsPaths'];
  readonly locate?: ConfigData['locate'];
}

/** A file of nothing but space and comments has no data. */
export function parseJson(text: string, source: Source): Document | Stopped {
  const {plain, roundedIntegers, repeatedKeys, windowsPaths} = prescan(text);
  if (plain.trim() === '') return {data: undefined};
  let data: unknown;
  try {
    data = JSON.parse(plain);
  } catch {
    return {problem: syntaxProblem(wholeText(text, source), plain)};
  }
  // As text they keep their digits, and are then cast as on a command line.
  if (roundedIntegers.length) data = JSON.parse(replaceSpans(plain, roundedIntegers, (digits) => `"${digits}"`));

  const word = wholeText(text, source, {plain, tokens: () => tokensIn(plain)});
  const outline = new Outline(plain);
  return {
    data,
    locate(path, part) {
      const members = outline.membersAlong(path);
      const {key, value} = members.at(-1)!;
      return wordPart(word, ...((part === 'key' && members.length > path.length && key) || value));
    },
    findRepeatedKey(path) {
      const members = outline.membersAlong(path);
      const [from, to] = members.at(-1)!.value;
      const isOurs = ([start]: Span): boolean =>
        (start >= from && start < to) || members.some(({key}) => key?.[0] === start);
      const key = repeatedKeys.find(isOurs);
      return key && {kind: 'repeated key', at: wordPart(word, ...key), found: wordPart(word, key[0] + 1, key[1] - 1)};
    },
    findWindowsPaths(path) {
      if (!windowsPaths.length) return [];
      const [from, to] = outline.membersAlong(path).at(-1)!.value;
      const countBefore = (offset: number): number => countWhile(windowsPaths, ([start]) => start < offset);
      return windowsPaths.slice(countBefore(from), countBefore(to)).map((span) => wordPart(word, ...span));
    },
  };
}
