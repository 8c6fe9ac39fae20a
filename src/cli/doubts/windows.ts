// What PowerShell and cmd do to a word on its way to the program.
import {fullPath, type Directories} from '../../host/home';
import {lacksCommas} from '../../layers/commas';
import type {Findings} from '../../layers/findings';
import {INPUT, textAt} from '../../model/input';
import type {Doubt} from '../../model/problems/doubts';
import type {Problem, ValueProblem} from '../../model/problems/problem';
import {allows, hasPath} from '../../model/shape';
import {statOf} from '../files/files';

type Entered = Findings['values'][number];

function doubtOf({option, origin, at}: Entered, exists: (name: string) => boolean): Doubt | undefined {
  const {word} = at;
  const {words} = word.line;
  const [text, next = ''] = [textAt(at), words[word.index + 1]];
  const isPath = hasPath(option.type);

  // The `\"` of `"My Dir\"` is a quote in the word, which then runs on.
  if (/^[^"]+"(?: [^"]*)?$/.test(text) && (isPath || /" -|\\/.test(text))) return {kind: 'escaped closing quote'};
  // cmd has also split `'My Dir'` at its space.
  if (/^'[^']+'$/.test(text) || (/^'[^']+$/.test(text) && /^[^']+'$/.test(next))) return {kind: 'single quotes'};
  if (allows(option.type, 'fields') && /(?:^|,)[a-z]:[\\/][^,=]*=/i.test(text)) return {kind: 'drive as key'};

  // After one dash, PowerShell splits a word before a dot, and after a colon.
  const isAttachedToLetter = origin.word === word && /^-[^-]/.test(word.text) && at.start > 0;
  const isSplitAtDot = !text.includes('.') && (text ? /^\.\w/.test(next) && !exists(next) : next[0] === '.');
  if (isAttachedToLetter && (isSplitAtDot || (text.endsWith(':') && /^[\\/]/.test(next))))
    return {kind: 'split word', next: {...word, text: next, index: word.index + 1}};
  const isOneItem = /^\s*[[{("']/.test(text) || (isPath && exists(text));
  return !isOneItem && lacksCommas(option, text) ? {kind: 'spaces for commas'} : undefined;
}

export function warnOfWindowsShells(findings: Findings, directories: Directories): void {
  const exists = (name: string): boolean => !!statOf(fullPath(name, directories));
  const hasHint = (problem: Problem): problem is ValueProblem =>
    'refusal' in problem && (!!problem.lacksCommas || problem.refusal.hint === 'quoted whole');
  const refused = new Set(findings.problems.filter(hasHint).map(({origin}) => origin));
  for (const entered of findings.values) {
    const {origin} = entered;
    const doubt = origin.source === INPUT && !refused.has(origin) && doubtOf(entered, exists);
    if (doubt) findings.warn({kind: 'doubtful value', origin, doubt});
  }
}
