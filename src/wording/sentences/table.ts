import type {ErrorCode, ErrorDetails} from '../../errors/parse-error';
import type {Problem} from '../../model/problems/problem';

/** An error, before it is made. */
export type ErrorText = ErrorDetails & {readonly code: ErrorCode; readonly message: string};

/** How each kind of problem is put into words. */
export type Sentences<Some extends Problem> = {
  readonly [Each in Some as Each['kind']]: (problem: Each) => ErrorText;
};
