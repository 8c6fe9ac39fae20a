import {spotIn, textAt, type Origin, type Spot} from '../../model/input';
import {isFinal, type Refusal} from '../../model/refusal';
import type {OptionSpec} from '../../model/spec/spec';
import {CASTS} from '../../values/read';
import {structured} from '../../values/structured/door';

export function spotOf(option: OptionSpec, {word, text, config, keys}: Origin, refusal: Refusal): Spot | undefined {
  const {reason, path} = refusal;
  if (config)
    return reason.kind === 'unknown key'
      ? config.locate?.([...keys!, ...path, reason.got], 'key')
      : config.locate?.([...keys!, ...path], 'value');
  if (!text) return word && spotIn(word);
  const inner = option.wordType ? refusal.path.slice(1) : refusal.path;
  const isWithin = inner.length && !isFinal(refusal);
  const span =
    refusal.span ??
    (isWithin ? structured().spanOf(option.wordType ?? option.type, textAt(text), inner, CASTS) : undefined);
  return span ? spotIn(text.word, text.start + span[0], text.start + span[1]) : text;
}
