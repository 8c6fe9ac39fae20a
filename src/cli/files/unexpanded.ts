// A file that names a variable, in a program that does not expand it.
import type {Resolved} from '../../layers/resolve';
import {textAt, type Origin} from '../../model/input';
import {variableText} from '../../model/spec/variables';
import {partAt} from '../../support/plain';
import {mapTexts} from './texts';

/** The names that the value may refer to. In an env file, `${NAME}` has a doubt of its own, whether or not it is set. */
function namesIn({config, keys, quote, text, isWholeFile}: Origin): string[] {
  if (!config)
    return quote === undefined || quote === "'" || isWholeFile
      ? []
      : (textAt(text!).match(/(?<=(?<!\\)\$)[A-Za-z_]\w*/g) ?? []);
  const texts: string[] = [];
  mapTexts(partAt(config.data, keys!), (each) => String(texts.push(each)));
  const names = texts.join().match(/(?<=\$\{)\w+(?=\}|:-)/g) ?? [];
  // `\u0024{` in JSON says that the text is meant.
  return names.length && config.locate && !textAt(config.locate(keys!, 'value')).includes('${') ? [] : names;
}

/** Only a variable that is set counts, so that `$2b$10$abc` and `${name}.js` stay quiet. */
export function warnOfReferences({command: {config}, entries, findings, resolveOptions: {env}}: Resolved): void {
  const doubted = new Set(findings.warnings.map((each) => each.kind === 'doubtful value' && each.origin));
  for (const entry of entries.values()) {
    for (const origin of new Set(entry.origins?.values() ?? [entry.origin])) {
      if ((origin.config ? config.configFile : config.envFile)?.expand || doubted.has(origin)) continue;
      if (namesIn(origin).some((name) => variableText(env!, name)))
        findings.warn({kind: 'doubtful value', origin, doubt: {kind: 'unexpanded reference'}});
    }
  }
}
