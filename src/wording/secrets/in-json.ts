// Where the secrets stand in a JSON file that was parsed.
import type {JsonText} from '../../model/input';
import type {Span} from '../../model/refusal';
import type {OptionSpec} from '../../model/spec/spec';
import type {Secrets} from './names';
import {isSecretKey} from './options';

export function secretsInJson({plain, strings}: JsonText, secrets: Secrets): Span[] {
  const spans: Span[] = [];
  // The ends of the values that the walk is in: a masked one, one under a secret-looking key, and an option's.
  let [maskedUntil, textMaskedUntil, optionUntil] = [0, 0, 0];
  let option: OptionSpec | undefined;
  const mask = ([start, end]: Span): void => {
    const from = plain[start] === '"' ? start + 1 : start;
    // The line breaks stay, so that the lines keep their numbers.
    for (const {0: row, index} of plain.slice(from, end - (from - start)).matchAll(/.+/g))
      spans.push([from + index, from + index + row.length]);
    maskedUntil = end;
  };
  for (const {span, member} of strings()) {
    const [start, end] = span;
    if (start < maskedUntil) continue;
    if (start >= optionUntil) option = undefined;
    for (const [from, to] of secrets.within(plain.slice(start + 1, end - 1), option))
      spans.push([start + 1 + from, start + 1 + to]);
    if (start < textMaskedUntil) {
      if (!member) mask(span);
    } else if (member && option) {
      if (secrets.guesses && isSecretKey(member.key, true, option)) textMaskedUntil = member.value()[1];
    } else if (member) {
      const {key, value, opener} = member;
      const secrecy = secrets.commands.get(key) ? 'secret' : secrets.secrecyAfter(key, '"[{'.includes(opener));
      option = secrets.options.get(key) ?? secrets.options.get(key.split('.', 1)[0]);
      // An object under an unknown key may be a section, whose keys are judged one by one.
      if (secrecy === 'secret' || (secrecy === 'unknown' && opener !== '{')) mask(value());
      else if (option && !secrets.commands.has(key)) optionUntil = value()[1];
    }
  }
  return spans;
}
