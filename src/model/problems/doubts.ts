// Why input that was accepted may not be what the user meant. Its reading stays, and it gets a warning.
import type {Word} from '../input';
import type {About} from './about';

export type Doubt =
  | About<'quotes kept' | 'quoted list' | 'one item' | 'lines as one item' | 'lines without commas'>
  | About<'control in path', {control: string}>
  /** A secret has no `readAs`, and no `literal`. */
  | About<'relative file url', {readAs: string | undefined}>
  | About<'path as pattern', {literal: string | undefined}>
  | About<'space around secret' | 'empty secret' | 'escapes in path' | 'unexpanded reference' | 'hash in value'>
  // What a shell on Windows does to a word.
  | About<'spaces for commas' | 'escaped closing quote' | 'single quotes' | 'drive as key'>
  | About<'split word', {next: Word}>
  // What a package manager does to an option.
  | About<'option after dashes'>
  /** A flag has no `value`, and that of a secret is masked. */
  | About<'kept by npm', {value: string | undefined}>;
