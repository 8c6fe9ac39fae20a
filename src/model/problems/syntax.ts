// Text that could not be split into words or parsed as a file.
import type {Source} from '../../errors/parse-error';
import type {Word, WordPart} from '../input';
import type {About} from './about';

export type JsonFault =
  | 'early end'
  | 'escape'
  | 'control'
  | 'open comment'
  | 'unexpected'
  | 'not quoted'
  | 'no comma'
  | 'wrong case'
  | 'windows path';

export type SyntaxProblem =
  | About<'unclosed quote', {at: WordPart; quote: string}>
  | About<'loader failed', {source: Source; file: Word; said: string; line: number | undefined}>
  /** `found` is the word or character that was not expected. */
  | About<'bad json', {at: WordPart; fault: JsonFault; found?: WordPart}>
  | About<'repeated key', {at: WordPart; found: WordPart}>;
