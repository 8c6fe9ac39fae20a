// The layout of `--help NAME` under `run`.
import type {CommandSpec, OptionSpec} from '../../model/spec/spec';
import {painter} from '../../text/color';
import type {Screen} from '../../text/screen';
import {indent} from '../../text/wrap';
import {examplesText, styleOf} from '../page';
import {entryOf} from './entry';
import {wrapText, wrapHanging, termLines} from './lines';

export function detailsLayout(option: OptionSpec, command: CommandSpec, {width, color}: Screen): string {
  const {signature, text, terms, notes, examples} = entryOf(option, command, styleOf(command.config));
  const room = width - 2;
  const blocks = [
    wrapText(text, room),
    indent(termLines(terms, room - 2), 2),
    notes.flatMap((note) => wrapHanging(note.text === undefined ? note.title : `${note.title}: ${note.text}`, room)),
    wrapText(examplesText(examples), room),
  ];
  const title = wrapHanging(signature, width).map((line) => painter(color)('cyan', line));
  const body = blocks.filter((lines) => lines.length).map((lines) => indent(lines, 2).join('\n'));
  return [title.join('\n'), ...body].join('\n\n');
}
