// Errors about a config file or an args file that cannot be read.
import type {ErrorDetails, Source} from '../../errors/parse-error';
import {textAt} from '../../model/input';
import type {FileProblem, JsonFault} from '../../model/problem';
import {printable, quoted} from '../../text/printable';
import {inFile, locate} from '../places';
import type {Sentences, Worded} from './table';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'permission to read it is denied',
  EISDIR: 'it is a directory, not a file',
};

const JSON_FAULTS: Readonly<Record<JsonFault, [reason: string, hint?: string]>> = {
  'early end': ['it ends too soon'],
  escape: ['unknown escape', 'write a backslash as \\\\'],
  control: ['a string holds a line break or a tab'],
  'open comment': ['a comment is never closed'],
  unexpected: ['unexpected'],
  'no comma': ['a comma is missing before'],
  'wrong case': ['unexpected', 'write true, false and null in lower case'],
  'windows path': [
    'a Windows path has single backslashes, which JSON takes for escapes',
    'write each backslash as \\\\, or use /',
  ],
  'not quoted': ['unexpected', 'keys and text need straight double quotes'],
};

export function aboutFile(source: Source, problem: string, details: ErrorDetails & {line?: number} = {}): Worded {
  const {line, ...rest} = details;
  const summary = source.kind === 'env' ? `${source.name}: ${problem}` : inFile(source, problem, line);
  return {code: 'CONFIG_FILE', message: `${summary}.`, summary, source, ...rest};
}

export const FILE_SENTENCES: Sentences<FileProblem> = {
  'unreadable file'({source, code, said}) {
    const isArgsFile = source.kind === 'input' && code !== 'EACCES';
    const hint = isArgsFile
      ? 'a word that starts with @ is taken for an args file; to pass it as it is, put -- before it'
      : undefined;
    return aboutFile(source, REASONS[code!] ?? `it cannot be read: ${printable(said)}`, {hint});
  },

  'not text'({source, encoding, line}) {
    const problem = line === undefined ? 'text: it holds zero bytes' : `${encoding} text`;
    return aboutFile(source, `it is not valid ${problem}`, {line, hint: 'save the file as UTF-8'});
  },

  'no loader'({source, extension, isCode, formats}) {
    const problem = isCode
      ? 'it is code, and a config file is never executed'
      : `this program does not read ${extension} files`;
    return aboutFile(source, problem, {hint: `write it as ${['JSON', ...formats].join(' or ')}`});
  },

  'loader failed': ({source, said, line}) =>
    aboutFile(source, printable(said.split('\n')[0].replace(/[:.]$/, ''), 300), {line}),

  'bad json'({at, fault, found}) {
    const [reason, hint] = JSON_FAULTS[fault];
    const problem = `${fault === 'windows path' ? '' : 'not valid JSON: '}${reason}${found ? ` ${quoted(textAt(found))}` : ''}`;
    return aboutFile(at.word.line.source, problem, {...locate(at), hint});
  },

  'repeated key': ({at, found}) =>
    aboutFile(at.word.line.source, `the key ${quoted(textAt(found))} is given twice`, locate(at)),

  'no such key': ({source, key}) => aboutFile(source, `it has no key "${key}"`),

  'two variables': ({source, option}) =>
    aboutFile(source, `${option.variable} is set too`, {option: option.name, hint: 'set only one of them'}),

  'file cycle': ({source}) => aboutFile(source, 'it includes itself, which is a cycle'),
};
