// Text that could not be read has no places to mask by. Where a secret may be in it, it is left out.
import {textAt, wordPart} from '../../model/input';
import type {Problem} from '../../model/problems/problem';
import type {Span} from '../../model/refusal';
import type {Secrets} from './names';
import {MASK} from './patterns';
import {maskAuthorText} from './refusals';

const COMMENT = /(?:^|(?<=[^\s:=])[ \t])[ \t]*(?:#|;|\/\/).*/gm;
/** A comment may hold an old secret, but its prose would only mask the loader's own words. */
const PLAIN_WORD = /(?<![^\s#;/])\p{L}\p{Ll}{0,11}(?=[.,:;]?(?!\S))/gu;

/** Code may read other files, whose secrets are unknown. A long run of letters and digits that is no part of a path is one. */
const TOKEN = /(?<![a-z\d./\\-])(?=(?:[a-z]*\d){2})(?=\d*[a-z])[a-z\d]{10,}(?![\w/\\-]|\.\w)/gi;
/** Code that fetches a secret is none. */
const FETCHING = /\w+\(.*?\)[\w.]*|[\w.]*\benv\.\w+/g;

/** The words of code are those of its errors too, so only values go: the file's, this run's, and what JSON.parse quotes. */
function withoutSecretValues(said: string, code: string, secrets: Secrets): string {
  const wordsAt = (span: Span): string[] =>
    code
      .slice(...span)
      .split('\n', 1)[0]
      .replace(FETCHING, '')
      .match(/[^\s"'`,;{}.]{3,}/g) ?? [];
  const values = (secrets.context.values ?? []).map(({option, at}) => ({option, value: textAt(at)}));
  const text = /\bJSON\b/.test(said) ? said.replace(/"[^]*"/, `"${MASK}"`) : said;
  return maskAuthorText(text.replace(TOKEN, MASK), values, secrets.within(code).flatMap(wordsAt));
}

/** A parser's message may quote the file, and may cut a long word that it quotes. */
function withoutQuotedWords(said: string, file: string, secrets: Secrets): string {
  const text = file.replace(COMMENT, (comment) => comment.replace(PLAIN_WORD, ''));
  const words = new Set(text.match(/[\p{L}\d]+/gu));
  const isQuoted = (word: string): boolean => words.has(word) || (word.length > 6 && text.includes(word));
  return said.replace(/[\p{L}\d]{3,}/gu, (word) => (isQuoted(word) && !secrets.options.has(word) ? MASK : word));
}

export function withoutUnreadText(problem: Problem, secrets: Secrets): Problem {
  if (problem.kind === 'loader failed' && secrets.mayBeIn(problem.file.text)) {
    const mask = problem.hasReadByItself ? withoutSecretValues : withoutQuotedWords;
    return {...problem, said: mask(problem.said.slice(0, 1000), problem.file.text, secrets)};
  }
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
