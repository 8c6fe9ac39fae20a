// Which options, and which keys inside a value, hold a secret.
import {findWithin} from '../../model/shape';
import type {OptionSpec} from '../../model/spec/spec';
import type {Type} from '../../model/type';
import {camelize} from '../../support/shortcuts';
import {similarNames} from '../../text/suggest';

/** The word must end the name: `token-file` is about a secret, and does not hold one. */
const SECRET_WORD =
  /(?:^|-)(?:\w*(?:password|passwd|passphrase|secret|token)|pass|pwd?|credential|auth|authorization|(?:api|access|private|secret|signing|encryption|license)-?key)s?(?:-?\d+|-(?:value|string|hash|confirm\w*))?$/;

/** Whether a name says password, token, secret, API key or the like. */
export function saysSecret(name: string): boolean {
  const dashed = name.replace(/([a-z\d])([A-Z])/g, '$1-$2').replace(/[\W_]+/g, '-');
  return name.length <= 100 && SECRET_WORD.test(dashed.toLowerCase());
}

const holdsText = (type: Type): boolean => !!findWithin(type, ({kind}) => kind === 'String' || kind === '*');

/** Under a name such as `credentials`, this is where the secret lies, and not the secret. */
export const startsAsPath = (value: unknown): boolean =>
  typeof value === 'string' && /^["']?(?:\.\.?|~)[\\/]/.test(value);

/**
 * @param guesses Whether an option's name can make it one.
 * @param value What it was given, if that is known.
 */
export function isSecret(option: OptionSpec, guesses: boolean, value?: unknown): boolean {
  const {settings, choices, takes, type, names, formerNames = []} = option;
  if (typeof settings.secret === 'boolean' || !guesses || startsAsPath(value)) return settings.secret === true;
  return !choices && takes !== 'flag' && holdsText(type) && [...names, ...formerNames].some(saysSecret);
}

/**
 * Whether a key, such as `pin`, `db.pin` or `APP_PIN`, is that of a marked secret.
 * @param option The one in whose value it stands. A field that this declares is its own, whatever it is called.
 */
export function isMarkedKey(key: string, markedKeys: ReadonlySet<string> | undefined, option?: OptionSpec): boolean {
  if (!markedKeys?.size) return false;
  // That covers the variables of its fields, and the `80APP_PIN` of a line that was added to one with no end.
  const isVariable = (name: string): boolean => name.includes('_') && key.includes(name) && !key.endsWith('_FILE');
  if (key.includes('_') && [...markedKeys].some(isVariable)) return true;
  const name = [key, ...key.split('.', 20)].find((each) => markedKeys.has(each.replace(/^-+/, '')));
  const owner = option?.field?.owner ?? option;
  return !!name && !(owner && (owner.settings.secret === false || fieldsWithin(owner.type).has(name)));
}

/** The fields that a type names, at any depth. */
export function fieldsWithin(type: Type): Map<string, Type> {
  const fields = new Map<string, Type>();
  findWithin(type, (each) => {
    if (each.kind === 'fields') for (const [key, fieldType] of each.fields) fields.set(key, fieldType);
    return false;
  });
  return fields;
}

/**
 * For a key inside the option's value. In a guess, a declared field goes by its type, any other key by what it was given.
 * @param value What stands under the key, if that is known.
 */
export function isSecretKey(key: string, isGivenText: boolean, option?: OptionSpec, value?: unknown): boolean {
  if (isMarkedKey(key, option?.markedKeys, option)) return true;
  if (option?.settings.secret === false || startsAsPath(value)) return false;
  const name = key.slice(key.lastIndexOf('.') + 1);
  const fields = option ? fieldsWithin(option.type) : new Map<string, Type>();
  const isSecretField = (field: string): boolean => saysSecret(field) && holdsText(fields.get(field)!);
  if (fields.size && fields.has(camelize(name))) return isSecretField(camelize(name));
  return (isGivenText && saysSecret(name)) || similarNames(name, [...fields.keys()].filter(isSecretField)).length > 0;
}
