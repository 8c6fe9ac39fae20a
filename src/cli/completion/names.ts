// The options and commands that may come next.
import {declaredFields} from '../../layers/dotted/fields';
import {namesFile, namesIn, visibleCommands} from '../../model/spec/commands';
import {hasConflict} from '../../model/spec/rules';
import {isDotted, isNegatable, type CommandSpec} from '../../model/spec/spec';
import {dashed, isOneCharacter} from '../../text/phrases';
import {parentOfCommandNamed, type Scan} from '../../words/state';
import type {Candidate} from './offer';

export function optionCandidates({command, layer}: Scan): Candidate[] {
  const offered = [...command.options, ...command.builtIns].filter(
    (option) =>
      !option.settings.hidden && !hasConflict(option, command.exclusive, layer.entries) && option.name !== 'NUM',
  );
  return offered.flatMap((option) => {
    const {description} = option.settings;
    const names = namesIn(command, option);
    const heads = names.filter((name) => name === option.name || !isOneCharacter(name));
    return [option, ...(isDotted(option) ? declaredFields(option) : [])].flatMap((each) => {
      const own = each.field ? heads.map((head) => [head, ...each.field!.path].join('.')) : names;
      const negatable = own.filter(
        (name) => (isNegatable(each) || namesFile(command, each)) && !isOneCharacter(name) && !name.startsWith('no-'),
      );
      return [...own.map(dashed), ...negatable.map((name) => `--no-${name}`)].map((text) => ({text, description}));
    });
  });
}

export function commandCandidates(scan: Scan, entered: string): Candidate[] {
  // After an option that only the default command has, the name of another command is an error.
  const isOpen = ({options}: CommandSpec): boolean =>
    [...scan.layer.entries.keys()].every((given) => options.some(({name}) => name === given.name));
  return [...scan.implied.filter(isOpen), scan.command].flatMap((level) =>
    visibleCommands(level).flatMap(({names, definition: {description}}) => {
      // An alias is offered only where it is what the user has begun to type.
      const text = names.find((name) => name.startsWith(entered));
      return text && parentOfCommandNamed(scan, text) ? [{text, description}] : [];
    }),
  );
}
