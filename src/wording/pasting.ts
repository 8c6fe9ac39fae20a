// Hints that can be pasted into a shell.
import type {LooseValue} from '../model/problems/words';
import {printable} from '../text/printable';

export function forShell(text: string): string {
  const shown = printable(text, 200);
  return /^[\w@%+=:,./\xa1-\uffff-]+$/.test(shown) ? shown : `'${shown.replaceAll("'", "'\\''")}'`;
}

export function attachedForm({label, word}: LooseValue): string {
  return `${label}=${forShell(word.text)}`;
}

export function looseHint(loose: LooseValue): string {
  return `if ${printable(loose.word.text, 60)} is the value of ${loose.label}, write ${attachedForm(loose)}`;
}
