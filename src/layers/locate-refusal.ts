import {textAt, wordPart, type Origin, type WordPart} from '../model/input';
import {isFatal, type Refusal} from '../model/refusal';
import type {OptionSpec} from '../model/spec/spec';
import {CASTS} from '../values/read';
import {spanOf} from '../values/structured/reader';

export function locateRefusal(
  option: OptionSpec,
  {word, text, config, keys, expansion}: Origin,
  refusal: Refusal,
): WordPart | undefined {
  const {reason, path} = refusal;
  if (config)
    return reason.kind === 'unknown key'
      ? config.locate?.([...keys!, ...path, reason.got], 'key')
      : config.locate?.([...keys!, ...path], 'value');
  if (!text || expansion) return text ?? (word && wordPart(word));
  const inner = option.itemType ? refusal.path.slice(1) : refusal.path;
  const isWithin = inner.length && !isFatal(refusal);
  const span =
    refusal.span ?? (isWithin ? spanOf(option.itemType ?? option.type, textAt(text), inner, CASTS) : undefined);
  return span ? wordPart(text.word, text.start + span[0], text.start + span[1]) : text;
}
