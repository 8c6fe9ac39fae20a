// A word that is right, in the wrong place: a command of another depth, or an option without its dashes.
import {SHELLS} from '../model/completion';
import {commandsIn, rootOf} from '../model/spec/commands';
import type {CommandSpec} from '../model/spec/spec';
import {similarNames} from '../text/suggest';

const MOST_LINES = 5;

/** Its names, and each of them after the commands above it: `list` and `kv-list`. */
function joinedNames({path, names}: CommandSpec): string[] {
  return path.flatMap((_, from) => names.map((name) => [...path.slice(from, -1), name].join('-').replaceAll(':', '-')));
}

/**
 * The words that lead to each command that may be meant. Those of a command that is not loaded are unknown.
 * @param maySlip Whether a name that is only near counts too.
 */
export function commandsElsewhere(command: CommandSpec, name: string, maySlip: boolean): string[] {
  const [, ...visible] = commandsIn(rootOf(command), ({definition}) => !definition.hidden);
  const [, head = '', tail] = /^(\w+)[:-]([\w:-]{1,60})$/.exec(name) ?? [];
  const stub = command.byCommand.get(head);
  if (stub?.isStub && visible.includes(stub)) return [[...stub.path, ...tail.split(':')].join(' ')];
  const [entered, known] = [name.replaceAll(':', '-'), visible.flatMap(joinedNames)];
  const meant = known.includes(entered) || !maySlip ? [entered] : similarNames(entered, new Set(known));
  const found = visible.filter((each) => joinedNames(each).some((joined) => meant.includes(joined)));
  return found.slice(0, MOST_LINES).map(({path}) => path.join(' '));
}

/** Other programs have these as commands, and `-V` for the version. */
export function optionMeantBy({byName}: CommandSpec, word: string, next = ''): string | undefined {
  const name = word === '-V' ? 'version' : /^(?:version|completion)(?=s?$)/.exec(word)?.[0];
  if (!name || !byName.has(name) || byName.get(name)!.settings.hidden) return undefined;
  return name === 'completion' && SHELLS.some((shell) => shell === next) ? `--${name} ${next}` : `--${name}`;
}
