// Which options hold a secret.
import {findWithin} from '../../model/shape';
import type {OptionSpec} from '../../model/spec/spec';

const SECRET_WORD =
  /(?:^|-)(?:\w*(?:password|passwd|passphrase|secret|token)|pass|pwd?|credentials?|auth|authorization|(?:api|access|private|secret|signing|encryption|license)-?key)s?(?:-|\d*$)/;
/** As in `token-file`: the name is about the secret, and does not hold it. */
const ABOUT_IT =
  /-(?:file|path|dir|directory|url|uri|endpoint|name|id|type|env|var|command|cmd|mode|method|policy|prompt|header|length|limit|ttl|user)s?$/;

/** Whether a name says password, token, secret, API key or the like. */
export function saysSecret(name: string): boolean {
  if (name.length > 100) return false;
  const words = name
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .replace(/[\W_]+/g, '-')
    .toLowerCase();
  return SECRET_WORD.test(words) && !ABOUT_IT.test(words);
}

function holdsText({type, choices, takes}: OptionSpec): boolean {
  return !choices && takes !== 'flag' && !!findWithin(type, ({kind}) => kind === 'String' || kind === '*');
}

/** @param guesses Whether an option's name can make it one. */
export function isSecret(option: OptionSpec, guesses: boolean): boolean {
  const {secret} = option.settings;
  return secret === true || (guesses && secret !== false && holdsText(option) && option.names.some(saysSecret));
}
