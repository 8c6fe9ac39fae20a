// A short way to write cases for `run`: [config, typed(…), the values or prints(…)].
import {expect} from 'chai';
import fs from 'node:fs';
import path from 'node:path';
import {runWith} from './program';
import {folderWith} from './project';

/** A command line, as words or as text to split at spaces. In any text of a case, `<root>` is the folder of its files. */
export const typed = (words, setting = {}) => ({
  words: Array.isArray(words) ? words : words.split(' ').filter(Boolean),
  ...setting,
});
export const prints = (status, ...patterns) => ({$status: status, $patterns: patterns});
export const warns = (values, ...patterns) => ({...values, $patterns: patterns});
export const never = (pattern) => ({never: pattern});

function rooted(part, root) {
  if (typeof part === 'string') return part.replaceAll('<root>', root);
  if (Array.isArray(part)) return part.map((each) => rooted(each, root));
  if (!part || Object.getPrototypeOf(part) !== Object.prototype) return part;
  return Object.fromEntries(Object.entries(part).map(([key, each]) => [key, rooted(each, root)]));
}

function asIfOn(platform, action) {
  const real = process.platform;
  Object.defineProperty(process, 'platform', {value: platform});
  try {
    return action();
  } finally {
    Object.defineProperty(process, 'platform', {value: real});
  }
}

export function typedCases(topic, rows) {
  describe(topic, () => {
    for (const row of rows) {
      it(JSON.stringify(row[1]).slice(0, 200), () => {
        const root = folderWith(row[1].files);
        const [config, {words, env, cwd = '.', stdin, platform = process.platform}, {$status, $patterns, ...values}] =
          rooted(row, root);
        fs.mkdirSync(path.join(root, cwd), {recursive: true});
        const place = {env: {HOME: path.join(root, 'home'), ...env}, cwd: path.join(root, cwd), stdin};
        const seen = asIfOn(platform, () => runWith({name: 'app', version: '1.0.0', ...config}, words, place));
        const text = seen.stdout + seen.stderr;
        expect(seen.status, text).to.equal($status);
        for (const [key, value] of Object.entries(values)) expect(seen.value[key], key).to.deep.equal(value);
        if (!$patterns) expect(text).to.equal('');
        for (const pattern of $patterns ?? []) {
          if (pattern.never) expect(text).not.to.match(pattern.never);
          else expect(text).to.match(pattern);
        }
      });
    }
  });
}
