// Which options hold a secret.
import {findWithin} from '../../model/shape';
import type {OptionSpec} from '../../model/spec/spec';
import type {Type} from '../../model/type';

/** It ends the name: `token-file` is about a secret, and does not hold one. */
const SECRET_WORD =
  /(?:^|-)(?:\w*(?:password|passwd|passphrase|secret|token)|pass|pwd?|credential|auth|authorization|(?:api|access|private|secret|signing|encryption|license)-?key)s?(?:-?\d+|-(?:value|string|hash|confirm\w*))?$/;

/** Whether a name says password, token, secret, API key or the like. */
export function saysSecret(name: string): boolean {
  if (name.length > 100) return false;
  const words = name
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .replace(/[\W_]+/g, '-')
    .toLowerCase();
  return SECRET_WORD.test(words);
}

export function holdsText(type: Type): boolean {
  return !!findWithin(type, ({kind}) => kind === 'String' || kind === '*');
}

/** @param guesses Whether an option's name can make it one. */
export function isSecret(option: OptionSpec, guesses: boolean): boolean {
  const {secret} = option.settings;
  return (
    secret === true ||
    (guesses &&
      secret !== false &&
      !option.choices &&
      option.takes !== 'flag' &&
      holdsText(option.type) &&
      option.names.some(saysSecret))
  );
}
