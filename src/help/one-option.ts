// The layout of `generateHelpForOption`.
import type {CommandSpec, OptionSpec} from '../model/spec/spec';
import {asText, toArray} from '../support/plain';
import {widthOf} from '../text/width';
import {wrap} from '../text/wrap';
import {factsOf, classicSignature} from './classic-option';

const ENDS_OPTIONS =
  'Everything after this option is considered a positional argument, even if it looks like an option.';

function asSentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.!?]$/.test(text) ? '' : '.');
}

export function optionHelp(option: OptionSpec, command: CommandSpec, width: number): string {
  const {description, longDescription, example} = option.settings;
  const lines = factsOf(option, command, !!option.choices?.descriptions);

  const own = longDescription || (description && asSentence(asText(description)));
  const text = [own, option.settings.restPositional && ENDS_OPTIONS].filter(Boolean).join(' ');
  if (text) {
    // optionator adds the label to the room that it has, where it should take it away.
    const fits = widthOf(text) <= width + 'description: '.length;
    lines.push(...(fits ? [`description: ${text}`] : ['description:', ...wrap(text, width - 1)]));
  }
  const examples = example ? toArray(example) : [];
  if (examples.length > 1) lines.push('examples:', ...examples);
  else if (examples.length) lines.push(`example: ${examples[0]}`);

  const title = classicSignature(option, command);
  return (lines.length ? [title, '='.repeat(widthOf(title)), ...lines] : [title]).join('\n');
}
