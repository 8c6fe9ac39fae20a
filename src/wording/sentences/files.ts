// Errors about a config file or an args file that cannot be read.
import type {ErrorDetails, Source} from '../../errors/parse-error';
import {INPUT, STDIN_SOURCE, textAt} from '../../model/input';
import type {FileProblem} from '../../model/problems/problem';
import type {OptionSpec} from '../../model/spec/spec';
import {MAX_BASES} from '../../support/limits';
import {printable} from '../../text/printable';
import {LIMIT_WORDS} from '../limits';
import {labelOf} from '../names';
import {endOfOptions} from '../pasting';
import {inFile, locate} from '../places';
import type {ErrorText, Sentences} from './table';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'permission to read it is denied',
  EISDIR: 'it is a directory, not a file',
};

export function aboutFile(
  source: Source,
  problem: string,
  details: ErrorDetails & {line?: number; column?: number} = {},
): ErrorText {
  const {line, column, ...rest} = details;
  const summary = inFile(source, source.kind === 'env' ? `${source.name}: ${problem}` : problem, line, column);
  return {code: 'CONFIG_FILE', message: `${summary}.`, summary, source, ...rest};
}

function noSecretOnStdin(option: OptionSpec, cause: string): ErrorText {
  const summary = `${labelOf(option)} was to be read from stdin, ${cause}`;
  return {code: 'MISSING_VALUE', message: `${summary}.`, summary, option: option.name, source: STDIN_SOURCE};
}

export const FILE_SENTENCES: Sentences<FileProblem> = {
  'unreadable file'({source, at, code, said, secretFile}) {
    const reason = REASONS[code!] ?? `it cannot be read: ${printable(said)}`;
    if (secretFile) return aboutFile(source, `${printable(secretFile, 300)}: ${reason}`);
    if (source.kind === 'env')
      return aboutFile(source, reason, {
        hint: `it takes a path; the secret itself goes in ${source.name!.replace(/_FILE$/, '')}`,
      });
    const isArgsFile = at && code !== 'EACCES';
    const hint = isArgsFile
      ? `a word that starts with @ is taken for an args file; to pass it as it is, put ${endOfOptions()} before it`
      : undefined;
    return aboutFile(source, reason, {hint});
  },

  'not text'({source, encoding, line}) {
    const problem = line === undefined ? 'text: it holds zero bytes' : `${encoding} text`;
    return aboutFile(source, `it is not valid ${problem}`, {line, hint: 'save the file as UTF-8'});
  },

  'bad reference'({option, origin: {source, label, config}, at, reference: {cause, name, isBare, place}}) {
    // After a bare `$` may stand the rest of a password. So an unknown name is told only if the masked line shows it.
    const isShown = name && (!isBare || cause !== 'unset' || (at && textAt(at).includes(`$${name}`)));
    const variable = isShown ? printable(name, 100) : 'a variable';
    const escape = `for the text itself, write ${config ? '$${' : '\\$ or use single quotes'}`;
    const [problem, hint] = {
      unset: [
        `needs ${variable}, which is not set or is empty`,
        `set it, or give a fallback as in \${NAME:-text}; ${escape}`,
      ],
      unreadable: [
        `needs ${variable}, whose line in an env file has a fault`,
        'close its quote, or put it in single quotes if it has a $ of its own',
      ],
      circle: [`needs ${variable}, which needs itself`],
      syntax: ['has a ${ that starts neither ${NAME} nor ${NAME:-fallback}', escape],
      depth: [`${LIMIT_WORDS.depth} in other variables`],
      text: [`${LIMIT_WORDS.text} once its variables are filled in`],
    }[cause];
    const see = place ? ` (see ${printable(place, 300)})` : '';
    const text = aboutFile(source, `${config ? printable(label) : 'it'} ${problem}${see}`, {
      ...locate(at),
      option: option.name,
      hint,
    });
    return cause === 'depth' || cause === 'text' ? {...text, code: 'LIMIT_EXCEEDED'} : text;
  },

  'bad base'({source, at, fault, base, chain}) {
    const files = [...chain, base].map((name) => printable(name, 200));
    const problem = {
      'not a name': '"extends" must be the name of a file or a package, or a list of them',
      'no file': `it extends ${files.at(-1)}, but there is no such file`,
      'no package': `it extends ${files.at(-1)}, which is neither a file beside it nor an installed package that exports one`,
      circle: `the files extend each other in a circle: ${files.join(' > ')}`,
      depth: `a chain of "extends" has more than ${MAX_BASES} files: ${files[0]} > ... > ${files.at(-1)}`,
    }[fault];
    return aboutFile(source, problem, {line: locate(at).line});
  },

  'no loader'({source, extension, isCode, formats}) {
    const problem = isCode
      ? 'it is code, and without a loader for it a config file is never executed'
      : `this program does not read ${extension} files`;
    return aboutFile(source, problem, {hint: `write it as ${['JSON', ...formats].join(' or ')}`});
  },

  'pasted text': ({source, line, leftover}) =>
    leftover === 'code fence'
      ? aboutFile(source, 'it starts with a code fence of Markdown', {line, hint: 'remove the lines with ```'})
      : aboutFile(source, 'there is a no-break space (U+00A0)', {line, hint: 'type a plain space in its place'}),

  'no such key': ({source, key}) => aboutFile(source, `it has no key "${key}"`),

  'two variables': ({source, option, other}) =>
    aboutFile(source, `${other} is set too`, {option: option.name, hint: 'set only one of them'}),

  'file cycle': ({source}) => aboutFile(source, 'it includes itself, which is a cycle'),

  'unclosed env quote': ({source, line}) => aboutFile(source, 'the quote is never closed', {line}),

  'stdin twice'({readers: [first, second]}) {
    const summary = `stdin can be read only once, but ${first === second ? `${first} asks for it twice` : `both ${first} and ${second} ask for it`}`;
    return {code: 'INVALID_SYNTAX', message: `${summary}.`, summary, source: INPUT};
  },

  'empty stdin': ({option}) => noSecretOnStdin(option, 'which is empty'),

  'secret at terminal': ({option}) => noSecretOnStdin(option, 'which is a terminal and would show it; pipe it in'),
};
