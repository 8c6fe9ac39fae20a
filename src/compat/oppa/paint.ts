// The colours of a group in the help.
import {DefinitionError} from '../../errors/definition-error';
import {colorLevel, terminalLevel} from '../../host/terminal';
import {parseColor, tint, type ColorLevel} from '../../text/color';
import type {Group} from './api';

type Paint = (text: string) => string;

const RESET = '\x1b[0m';
const END_COLOR = '\x1b[39m';
const END_BACKGROUND = '\x1b[49m';

/** A description may hold styles of its own, so the group's style starts again wherever one of them ends. */
function paintBetween(text: string, end: string, paint: Paint): string {
  return paint('') ? text.split(end).map(paint).join('') : text;
}

/** To oppa, FORCE_COLOR is the least level, and a terminal that has more colours gets them. */
export function levelOfStdout(): ColorLevel {
  const level = colorLevel(process.stdout, process.env);
  return level && (Math.max(level, terminalLevel(process.env)) as ColorLevel);
}

export function groupPainter(group: Group | undefined, level: ColorLevel): Paint {
  if (!group) return (text) => text;
  const {name, color, backgroundColor} = group;
  // oppa prints its help despite a bad hex colour, so only a bad name is refused.
  const unknown = [color, backgroundColor].find((each) => each && !each.startsWith('#') && !parseColor(each));
  if (unknown) throw new DefinitionError(`Group '${name}': unknown color '${unknown}'.`);
  const paintLine: Paint = (line) => {
    const onBackground = paintBetween(line, END_BACKGROUND, (part) => tint(part, level, undefined, backgroundColor));
    const colored = paintBetween(onBackground, END_COLOR, (part) => tint(part, level, color));
    return paintBetween(colored, RESET, (part) => RESET + part + RESET);
  };
  const paintLines: Paint = (text) =>
    text
      .split(/(\r?\n)/)
      .map((part, index) => (index % 2 ? part : paintLine(part)))
      .join('');
  return level ? paintLines : (text) => text;
}
