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

/** With `isLineWithheld`, a secret may be in the text, so the error gives a column and quotes no line. */
export type SyntaxProblem =
  | About<'unclosed quote', {at: WordPart; quote: string; isLineWithheld?: boolean}>
  /** `hasReadByItself` says that the loader got the path, and not the text. */
  | About<
      'loader failed',
      {source: Source; file: Word; said: string; line: number | undefined; hasReadByItself: boolean}
    >
  /** `found` is the word or character that was not expected. */
  | About<'bad json', {at: WordPart; fault: JsonFault; found?: WordPart; isLineWithheld?: boolean}>
  | About<'repeated key', {at: WordPart; found: WordPart}>;
