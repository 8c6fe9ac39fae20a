// The answer to --show-config: a config file that gives the same values, with the source of each.
import type {Directories} from '../../host/home';
import {mergeParts} from '../../layers/dotted/merge';
import type {Entry, Part} from '../../layers/layer';
import {configValue} from '../../layers/objects/config';
import {optionForKey} from '../../layers/objects/keys';
import {allEntries, type Resolved} from '../../layers/resolve';
import {INPUT, keyOrigin, type Origin} from '../../model/input';
import {isStopped} from '../../model/problems/problem';
import {isRefusal} from '../../model/refusal';
import {allows, hasPath} from '../../model/shape';
import {commandChain, namesFile} from '../../model/spec/commands';
import {optionsIn} from '../../model/spec/rules';
import {mayBeInConfigFile, type CommandSpec, type OptionSpec} from '../../model/spec/spec';
import {equal, isRegExp, nestedAt, partAt} from '../../support/plain';
import {escapeControls} from '../../text/printable';
import {indent} from '../../text/wrap';
import {refuseChoice} from '../../values/choices';
import {withReadyMadeAsText} from '../../values/data/parts';
import {quote} from '../../values/structured/escapes';
import {showValue, writeValue} from '../../values/write';
import {isMarkedKey, isSecret} from '../../wording/secrets/options';
import {MASK, withoutSecrets, withoutUrlPasswords} from '../../wording/secrets/patterns';
import {secretsInValue} from '../../wording/secrets/refusals';
import {parseJson} from '../files/json/parse';
import {placePaths} from '../paths';

interface Setting {
  readonly key: string;
  readonly option: OptionSpec;
  readonly value: unknown;
  readonly origin: Origin;
}

function sourceText({source: {kind, name, file, profile}}: Origin): string {
  const place = file ? `${name} in ${file}` : (name ?? (kind === 'input' ? 'command line' : kind));
  return escapeControls(profile ? `${place}, profile ${profile}` : place);
}

const JSON_STRING = /"(?:[^"\\]|\\.)*"/g;

/** What JSON has no form for, or would round, is written as text. */
function asJsonValue(_key: string, part: unknown): unknown {
  const isHuge = typeof part === 'number' && Math.abs(part) > Number.MAX_SAFE_INTEGER;
  if (isHuge && Number.isInteger(part)) return String(BigInt(part));
  return isHuge || typeof part === 'bigint' || isRegExp(part) ? String(part) : part;
}

/** JSON that a config file reads as this value, if there is any. */
function jsonFor({option, value}: Setting, directories: Directories): string | undefined {
  const forms = [value, withReadyMadeAsText(option.type, value), writeValue(option.type, value)];
  const candidates = forms.flatMap(
    (form) => JSON.stringify(form, asJsonValue)?.replace(JSON_STRING, (string) => quote(JSON.parse(string))) ?? [],
  );
  return candidates.map(escapeControls).find((text) => {
    const document = parseJson(text, {kind: 'config'});
    if (isStopped(document) || document.findWindowsPaths?.([])?.length) return false;
    const read = configValue(option, document.data);
    // In a union such as `ExistingFile | URL`, a path that is not there gives way to the next type.
    const mayGiveWay = hasPath(option.type) && !isRefusal(read);
    return (
      equal(read, value) || (mayGiveWay && equal(placePaths(option, read, keyOrigin(INPUT, ''), directories), value))
    );
  });
}

/** A variable inside a value may hold a secret, so its name stays. In any other value, `${` must not start one. */
function jsonAsWritten(setting: Setting, {config}: CommandSpec, directories: Directories): string | undefined {
  const {expansion} = setting.origin;
  if (expansion) return escapeControls(JSON.stringify(expansion.written, asJsonValue));
  const json = jsonFor(setting, directories);
  return config.configFile?.expand ? json?.replace(/\$(?=\{(?!(?:[^"\\]|\\.)*":))/g, '$$$$') : json;
}

/** The JSON with what looks secret in it masked. It is the same text if nothing does. */
function maskedJson(json: string, option: OptionSpec): string {
  const data: unknown = JSON.parse(json);
  const secrets = new Set(secretsInValue(option, data));
  const mask = (_: string, part: unknown): unknown =>
    typeof part !== 'object' && secrets.has(String(part))
      ? MASK
      : typeof part === 'string'
        ? withoutSecrets(part, option)
        : part;
  // A URL may also be a key.
  return withoutUrlPasswords(secrets.size ? escapeControls(JSON.stringify(data, mask)) : json);
}

/** Whether writing the default into a file would change anything: rules, checks and paths treat a given value differently. */
function differsWhenGiven(option: OptionSpec, {exclusive, requiredGroups, dependencies}: CommandSpec): boolean {
  const {validate, deprecated, overrideRequired} = option.settings;
  const isInRule =
    exclusive.some(({groups}) => groups.flat().includes(option)) ||
    requiredGroups.some(({members}) => members.includes(option)) ||
    dependencies.has(option) ||
    [...dependencies.values()].flatMap(optionsIn).includes(option);
  return !!(
    isInRule ||
    hasPath(option.type) ||
    validate ||
    deprecated ||
    overrideRequired ||
    option.range ||
    (option.choices && refuseChoice(option.choices, option.default?.value))
  );
}

function lineFor(setting: Setting, command: CommandSpec, directories: Directories): string {
  const {option, value, origin} = setting;
  const owner = option.field?.owner ?? option;
  const isMasked =
    isSecret(option, true, value) ||
    isSecret(owner, true, value) ||
    isMarkedKey(option.field?.path.join('.') ?? '', option.markedKeys, option);
  const json = isMasked ? JSON.stringify(MASK) : jsonAsWritten(setting, command, directories);
  const isNotForFiles =
    !mayBeInConfigFile(option) ||
    // An env file has other rules for a variable inside a value.
    (origin.expansion && !origin.config) ||
    !command.readsConfigFiles ||
    namesFile(command, option) ||
    (origin.source.kind === 'default' && differsWhenGiven(owner, command));
  const shown =
    json === undefined ? escapeControls(withoutSecrets(showValue(value), option)) : maskedJson(json, option);
  const isCommentedOut = isMasked || isNotForFiles || shown !== json;
  const text = `${escapeControls(JSON.stringify(setting.key))}: ${isMasked ? json : shown},`;
  return `${isCommentedOut ? '// ' : ''}${text} // ${sourceText(origin)}`;
}

/** A dotted option has a line for each field, where each can be named by itself. */
function settingsOf({option, value, origin, origins}: Entry, command: CommandSpec): Setting[] {
  // Where the fields cannot be shown one by one, one that was expanded stands for all.
  const expanded = [...(origins?.values() ?? [])].find(({expansion}) => expansion);
  const whole = [{key: option.key, option, value, origin: expanded ? {...expanded, config: undefined} : origin}];
  if (!origins?.size || isSecret(option, true)) return whole;
  const rebuilt: Entry = {option, value: undefined, origin, alternativesStillFitting: undefined};
  const parts: Part[] = [];
  const settings: Setting[] = [];
  for (const [path, fieldOrigin] of origins) {
    const key = `${option.key}.${path}`;
    const field = optionForKey(command, key);
    if (!field?.field) return whole;
    // A text for the whole object may have had its keys from a variable.
    const namesField = fieldOrigin.label.endsWith(`.${path}`) || field.variables.includes(fieldOrigin.label);
    if (fieldOrigin.expansion && !namesField) return whole;
    const part = partAt(value, field.field.path);
    parts.push({value: nestedAt(part, field.field.path), origin});
    settings.push({key, option: field, value: part, origin: fieldOrigin});
  }
  mergeParts(rebuilt, parts);
  return equal(rebuilt.value, value) ? settings : whole;
}

const asComment = (line: string): string => (/^\s*\/\//.test(line) ? line : `// ${line}`);

export function settingsText(resolved: Resolved, directories: Directories): string {
  const {command} = resolved;
  const byOption = new Map(allEntries(resolved).map((entry) => [entry.option, entry]));
  const chain = commandChain(command);
  // An option whose key is a command's name goes into that command's section, as a key may stand only once.
  const sectionOf = ({key}: OptionSpec, level: CommandSpec): CommandSpec =>
    chain.slice(chain.indexOf(level)).find((_, index, rest) => rest[index + 1]?.names[0] !== key)!;
  const placed = chain.flatMap((level) =>
    [...level.items, ...(level.positionals ?? [])]
      .flatMap((item) => byOption.get(item as OptionSpec) ?? [])
      .map((entry) => ({entry, section: allows(entry.option.type, 'fields') ? level : sectionOf(entry.option, level)})),
  );
  const lines = chain.reduceRight<string[]>((inner, level) => {
    const own = placed.flatMap(({entry, section}) => (section === level ? settingsOf(entry, level) : []));
    const all = [...own.map((setting) => lineFor(setting, command, directories)), ...inner];
    if (!level.parent) return ['{', ...indent(all, 2), '}'];
    const [name] = level.names;
    const section = all.length ? [`${JSON.stringify(name)}: {`, ...indent(all, 2), '},'] : [];
    // In a file, an object under this key would be the option's.
    const namesake = optionForKey(level.parent, name);
    return namesake && allows(namesake.type, 'fields') ? section.map(asComment) : section;
  }, []);
  return lines.join('\n');
}
