// Which profile is chosen, and its sections in config files.
import {profileOf, type ConfigData, type LayerData, type VariableSet} from '../../model/input';
import {refuse, type Reason} from '../../model/refusal';
import {profileOptionOf, profilesKeyOf} from '../../model/spec/commands';
import {isObject, type Dictionary} from '../../support/plain';
import {takeKey} from './config-file';
import type {Files} from './files';

/** The name becomes a part of a file's name, and must not lead to another folder. */
const PATH = /[\\/\0]|^\.\.?$/;

export function chosenProfile(files: Files, sets: readonly VariableSet[]): string | undefined {
  const option = profileOptionOf(files.input.command);
  const name = String((option && (files.given(option, sets).value ?? option.default?.value)) ?? '');
  return name && !PATH.test(name) ? name : undefined;
}

function sectionOf(config: ConfigData, key: string, profile: string, data: unknown): ConfigData {
  const keysAbove = [key, profile];
  return {
    ...config,
    data,
    keysAbove,
    locate: config.locate && ((path, part) => config.locate!([...keysAbove, ...path], part)),
    findWindowsPaths: (path) => config.findWindowsPaths?.([...keysAbove, ...path]),
  };
}

/** Parts the configs from their profiles. Of those, only the chosen one is looked into. */
export function splitProfiles(
  configs: readonly ConfigData[],
  profile: string | undefined,
  files: Files,
): {plain: ConfigData[]; sections: ConfigData[]; names: string[]} {
  const key = profilesKeyOf(files.input.command)!;
  const sections: ConfigData[] = [];
  const names = new Set<string>();
  const objectAt = ({source, locate}: ConfigData, path: string[], given: unknown): Dictionary => {
    if (given == null || isObject(given)) return (given ?? {}) as Dictionary;
    files.failures.push({
      kind: 'not an object',
      source,
      part: 'section',
      name: path.join('.'),
      given,
      at: locate?.(path, 'value'),
    });
    return {};
  };
  const plain = configs.map((config) => {
    const [given, rest] = takeKey(config, key);
    for (const [name, data] of Object.entries(objectAt(config, [key], given))) {
      names.add(name);
      if (name === profile) sections.push(sectionOf(config, key, name, objectAt(config, [key, name], data)));
    }
    return rest;
  });
  return {plain, sections, names: [...names]};
}

/** Refuses a name that is a path, or that no file has. The default need not be anywhere. */
export function checkProfile(files: Files, layers: readonly LayerData[], names: () => string[]): void {
  const {command, layer} = files.input;
  const option = profileOptionOf(command)!;
  const {value, origin} = layer.entries.get(option) ?? {};
  if (!value || !origin || layer.findings.hasFailed(option)) return;
  const got = String(value);
  const report = (reason: Reason): void =>
    layer.findings.reportValue('failed validation', option, origin, refuse(reason), value);
  const inEffect = layers.map(profileOf).find(Boolean);
  // A file that was not read may have it.
  const areAllRead = !files.failures.length && (command.readsConfigFiles || !command.config.configFile);
  if (PATH.test(got)) report({kind: 'invalid', got, said: "a profile's name cannot be a path"});
  else if (inEffect && inEffect !== got)
    report({kind: 'invalid', got, said: 'the files of one profile cannot choose another'});
  else if (!inEffect && areAllRead && value !== option.default?.value)
    report({kind: 'no profile', got, choices: names()});
}
