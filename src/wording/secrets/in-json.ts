// Where the secrets stand in a JSON file that was parsed. Each value is judged by the keys above it.
import type {JsonText} from '../../model/input';
import type {Span} from '../../model/refusal';
import type {OptionSpec} from '../../model/spec/spec';
import type {Secrecy, Secrets} from './names';

/** What holds for all that stands under a key. `secret text` leaves keys, numbers and Booleans to be read. */
type Scope = {secrecy?: Secrecy | 'secret text'; option?: OptionSpec};

/** @param value How the key's value starts. */
function scopeUnder(key: string, value: string, outer: Scope, secrets: Secrets): Scope {
  const {secrecy, option} = outer;
  if (secrecy === 'secret') return outer;
  if (option && secrets.isMarked(key, option)) return {secrecy: 'secret'};
  if (option) return secrets.isSecretField(key, option, value) ? {secrecy: 'secret text', option} : outer;
  if (secrets.stubs.has(key)) return {secrecy: 'secret'};
  const owner = secrets.commands.has(key) ? undefined : secrets.ownerOf(key);
  return {secrecy: secrets.secrecyAfter(key, '"[{'.includes(value[0]), value), option: owner};
}

export function* secretsInJson({plain, tokens}: JsonText, secrets: Secrets): Generator<Span> {
  /** The scope of the latest key at each depth. */
  const scopes: Scope[] = [{}];
  for (const {span, depth, valueStart} of tokens()) {
    const isString = plain[span[0]] === '"';
    const [start, end] = isString ? [span[0] + 1, span[1] - 1] : span;
    const text: string = isString ? JSON.parse(plain.slice(...span)) : '';
    const scope = scopes[valueStart ? depth - 1 : depth];
    if (valueStart) scopes[depth] = scopeUnder(text, valueStart, scope, secrets);

    const isSecretValue = !valueStart && (scope.secrecy === 'unknown' || (scope.secrecy === 'secret text' && isString));
    const parts = isString ? secrets.within(text, scope.option, start) : [];
    // Escapes move the parts of a string, so a string that has some is masked whole.
    const areMoved = parts.length > 0 && text.length !== end - start;
    yield* scope.secrecy === 'secret' || isSecretValue || areMoved ? [[start, end] as const] : parts;
  }
}
