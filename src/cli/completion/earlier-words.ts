// The command, the positionals and the values that the words before the cursor give.
import {mergeParts} from '../../layers/dotted/merge';
import {isStopped} from '../../model/problems/problem';
import {hasPath} from '../../model/shape';
import {isRequired, type CommandSpec, type OptionSpec} from '../../model/spec/spec';
import type {Dictionary} from '../../support/plain';
import type {Steps} from '../../support/steps';
import {scanWords} from '../../words/input';
import {nextPositional} from '../../words/positionals';
import {scanLine} from '../../words/scan';
import {originOf, startScan, type Scan} from '../../words/state';
import type {Io} from '../api';
import {directoriesOf} from '../io';
import {placePaths} from '../paths';
import type {Load} from '../read-layers';
import {commandCandidates} from './names';

/** The scan of the level above a default command, if the word may be the name of a command there. */
function scanAboveDefault({implied, words}: Scan, word: string): Scan | undefined {
  const level = implied.at(-1);
  if (!level) return undefined;
  const scan = scanLine({
    ...startScan(level, words.fork()),
    entered: level,
    implied: implied.slice(0, -1),
    isLookahead: true,
  });
  const isKnown = level.allowUnknown === true || !scan.findings.unknown.length;
  const isFree = !scan.pending || scan.pending.takes === 'implicit';
  return isKnown && isFree && commandCandidates(scan, word).length ? scan : undefined;
}

/** A default command is loaded only once the word can be no command's name. */
export function* scanBefore(root: CommandSpec, words: readonly string[], load?: Load): Steps<Scan | undefined> {
  const scan = scanWords(root, words.slice(0, -1));
  if (isStopped(scan)) return undefined;
  while (scan.command.isStub) {
    const above = scanAboveDefault(scan, words.at(-1)!);
    if (above) return above;
    scan.command = yield* load!(scan.command);
    scanLine(scan);
  }
  return scan;
}

/** The positionals that the next word may go to. After a list, that depends on how many words are yet to come. */
export function openPositionals(scan: Scan): OptionSpec[] {
  const next = nextPositional(scan);
  if (next?.takes !== 'words') return next ? [next] : [];
  const {positionals, afterDashes} = scan.command;
  const at = positionals!.indexOf(next);
  // Each word that the list holds so far could move on to a later positional, but a required list keeps one.
  const reach = scan.held.length + (isRequired(next) ? 1 : 2);
  return positionals!.slice(at, at + reach).filter((each) => each === next || each !== afterDashes);
}

/** The values entered before the cursor, by result key. No default, variable, config file or validator has a part in them. */
export function valuesSoFar(scan: Scan, io: Io): Dictionary {
  const {layer, held} = scan;
  // More words follow, so those that went to the positionals after a list are still the list's.
  const listAndLater = held.length && !(scan.hasReadDashes && scan.command.afterDashes) ? openPositionals(scan) : [];
  for (const positional of listAndLater) layer.entries.delete(positional);
  if (listAndLater.length) for (const word of held) layer.setText(listAndLater[0], word.text, originOf(word, ''));

  const values: Dictionary = {};
  for (const entry of layer.entries.values()) {
    const {option, parts, origin} = entry;
    if (parts) mergeParts(entry, parts);
    values[option.key] = hasPath(option.type)
      ? placePaths(option, entry.value, origin, directoriesOf(io))
      : entry.value;
  }
  return values;
}
