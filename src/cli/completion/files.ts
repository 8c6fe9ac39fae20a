// The files with certain endings. Installed scripts can list only all files, so the program lists these itself.
import {path} from '../../host/builtins';
import {namesInFolder} from '../../host/folders';
import {fullPath, type Directories} from '../../host/home';
import {statOf} from '../files/files';
import type {Offer} from './offer';

function namesIn(folder: string, start: string, extensions: readonly string[], slash: string): string[] {
  const names = namesInFolder(folder).filter((name) => name.startsWith(start) && (start || name[0] !== '.'));
  return names.sort().flatMap((name) => {
    if (statOf(path().join(folder, name))?.isDirectory()) return name + slash;
    return extensions.some((ending) => name.toLowerCase().endsWith(ending.toLowerCase())) ? name : [];
  });
}

/** The offer's lead is the folder that the prefix names. */
export function filesEndingIn(extensions: readonly string[], prefix: string, directories: Directories): Offer {
  const lead = prefix.slice(0, Math.max(prefix.lastIndexOf('/'), prefix.lastIndexOf(path().sep)) + 1);
  // Only the shell knows its variables.
  if (lead.includes('$')) return {lead: '', candidates: [], paths: 'files'};
  const [folder, slash] = [fullPath(`${lead}.`, directories), lead.at(-1) ?? '/'];
  const names = namesIn(folder, prefix.slice(lead.length), extensions, slash);
  const inside = names.length === 1 ? namesIn(path().join(folder, names[0]), '', extensions, slash) : [];
  return {lead, candidates: names.map((text) => ({text, inside}))};
}
