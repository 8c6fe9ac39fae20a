// The program's package.json.
import {path, url} from '../../host/builtins';
import {manifestsUpFrom} from '../../host/manifest';
import type {PackageJson} from './types/api';
import type {Settings} from './definition';
import {typeError} from './exit';

export function packageOf({importMeta, pkg}: Settings): PackageJson {
  const address = (importMeta as {url?: string} | undefined)?.url;
  if (!address) throw typeError('The `importMeta` option is required. Its value must be `import.meta`.');
  const found: PackageJson =
    pkg ?? manifestsUpFrom(path().dirname(url().fileURLToPath(address))).next().value?.manifest ?? {};
  const {name, bin} = found;
  return typeof bin === 'string' && name ? {...found, bin: {[name.replace(/^@.*\//, '')]: bin}} : found;
}

export function titleOf({bin, name}: PackageJson): string | undefined {
  return (typeof bin === 'object' && bin && Object.keys(bin)[0]) || name;
}
