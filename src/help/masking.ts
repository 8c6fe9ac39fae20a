// What help and the generated files may show of the values in a definition.
import type {OptionSpec} from '../model/spec/spec';
import {isSecret} from '../wording/secrets/options';
import {MASK, withoutSecrets} from '../wording/secrets/patterns';

export {MASK};

/** Whether the author has marked it as secret, or its name says that it is. */
export const looksSecret = (option: OptionSpec, value?: unknown): boolean => isSecret(option, true, value);

/** Masks a password in a URL, and one in a field unless the author has said that there is no secret. */
export function masked(option: OptionSpec, text: string): string {
  if (looksSecret(option, text)) return MASK;
  return withoutSecrets(text, option);
}
