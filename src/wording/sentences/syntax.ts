// Errors about text that could not be split into words or parsed as a file.
import type {Place} from '../../errors/parse-error';
import {textAt, type WordPart} from '../../model/input';
import type {JsonFault, SyntaxProblem} from '../../model/problems/syntax';
import {printable, quoted} from '../../text/printable';
import {inFile, locate} from '../places';
import {aboutFile} from './files';
import type {Sentences} from './table';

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

/** The place to quote, or else the column. */
function locateFault(at: WordPart, isLineWithheld = false): {place?: Place; line?: number; column?: number} {
  const {place, line} = locate(at);
  return isLineWithheld ? {line, column: [...place!.words[0].slice(0, place!.start)].length + 1} : {place, line};
}

export const SYNTAX_SENTENCES: Sentences<SyntaxProblem> = {
  'unclosed quote'({at, quote, isLineWithheld}) {
    const {source} = at.word.line;
    const {place, line, column} = locateFault(at, isLineWithheld);
    const problem = `quote ${quote} is never closed`;
    return {
      code: 'INVALID_SYNTAX',
      message: inFile(source, `The ${problem}.`, line),
      summary: inFile(source, `the ${problem}`, line, column),
      place,
      source,
    };
  },

  'loader failed': ({source, said, line}) =>
    aboutFile(source, printable(said.split('\n')[0].replace(/[:.]$/, ''), 300), {line}),

  'bad json'({at, fault, found, isLineWithheld}) {
    const [reason, hint] = JSON_FAULTS[fault];
    const problem = `${fault === 'windows path' ? '' : 'not valid JSON: '}${reason}${found ? ` ${quoted(textAt(found))}` : ''}`;
    return aboutFile(at.word.line.source, problem, {...locateFault(at, isLineWithheld), hint});
  },

  'repeated key': ({at, found}) =>
    aboutFile(at.word.line.source, `the key ${quoted(textAt(found))} is given twice`, locate(at)),
};
