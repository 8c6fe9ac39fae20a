// The program's package.json.
import {dirname} from 'node:path';
import {fileURLToPath} from 'node:url';
import {manifestsUpFrom} from '../../cli/manifest';
import {DefinitionError} from '../../errors/definition-error';
import type {PackageJson} from './api';
import type {Settings} from './definition';

export function packageOf({importMeta, pkg}: Settings): PackageJson {
  const url = (importMeta as {url?: unknown} | undefined)?.url;
  if (typeof url !== 'string')
    throw new DefinitionError('The `importMeta` option is required. Its value must be `import.meta`.');
  const found: PackageJson = pkg ?? manifestsUpFrom(dirname(fileURLToPath(url))).next().value?.manifest ?? {};
  const {name, bin} = found;
  return typeof bin === 'string' && name ? {...found, bin: {[name.replace(/^@.*\//, '')]: bin}} : found;
}

export function titleOf({bin, name}: PackageJson): string | undefined {
  return typeof bin === 'object' && bin ? Object.keys(bin)[0] : name;
}
