// Text that could not be read has no places to mask by. Where a secret may be in it, it is left out.
import {textAt, wordPart} from '../../model/input';
import type {Problem} from '../../model/problems/problem';
import type {Secrets} from './names';
import {MASK} from './patterns';

const COMMENT = /(?:^|(?<=[^\s:=])[ \t])[ \t]*(?:#|;|\/\/).*/gm;
/** A comment may hold an old secret, but its prose would only mask the loader's own words. */
const PLAIN_WORD = /(?<![^\s#;/])\p{L}\p{Ll}{0,11}(?=[.,:;]?(?!\S))/gu;

/** A word, or a name such as `defineConfig`. A token has digits, or capitals in other places. */
const ORDINARY = /^(?:\p{L}\p{Ll}*(?:\p{Lu}\p{Ll}{2,})*|\p{Lu}+|\d{1,3})$/u;

/** A loader's message may quote the file, and may cut a long word that it quotes. */
function withoutQuotedWords(
  {file, said, hasReadByItself}: Problem & {kind: 'loader failed'},
  secrets: Secrets,
): string {
  // The words of code are those of its errors too. But code may read other files, so what looks like a token goes as well.
  const text = hasReadByItself
    ? secrets
        .within(file.text)
        .map((span) => file.text.slice(...span).split('\n', 1)[0])
        .join(' ')
    : file.text.replace(COMMENT, (comment) => comment.replace(PLAIN_WORD, ''));
  const words = new Set(text.match(/[\p{L}\d]+/gu));
  const isQuoted = (word: string): boolean =>
    words.has(word) || (word.length > 6 && text.includes(word)) || (hasReadByItself && !ORDINARY.test(word));
  const hide = (word: string): string => (isQuoted(word) && !secrets.options.has(word) ? MASK : word);
  const start = said.slice(0, 1000);
  return (hasReadByItself ? start.replace(/"[^]*"/, `"${MASK}"`) : start).replace(/[\p{L}\d]{3,}/gu, hide);
}

export function withoutUnreadText(problem: Problem, secrets: Secrets): Problem {
  if (problem.kind === 'loader failed' && secrets.mayBeIn(problem.file.text))
    return {...problem, said: withoutQuotedWords(problem, secrets)};
  if (problem.kind !== 'bad json' && problem.kind !== 'unclosed quote') return problem;
  const {word} = problem.at;
  if (word.line.json || !secrets.mayBeIn(word.text)) return problem;
  if (problem.kind === 'unclosed quote') return {...problem, isLineWithheld: true};
  const {found, fault} = problem;
  if (!found || fault === 'wrong case' || secrets.options.has(textAt(found))) return {...problem, isLineWithheld: true};
  const [character] = word.text.slice(problem.at.start, problem.at.start + 2);
  return {
    ...problem,
    isLineWithheld: true,
    found: wordPart(word, problem.at.start, problem.at.start + character.length),
  };
}
