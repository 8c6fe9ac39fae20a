// The README and the pages under docs, with their blocks of code.
import fs from 'node:fs';
import path from 'node:path';
import {root} from './project';

const inDocs = fs.readdirSync(path.join(root, 'docs'), {recursive: true, encoding: 'utf8'});
export const pages = ['README.md', ...inDocs.filter((name) => name.endsWith('.md')).map((name) => `docs/${name}`)];
export const read = (page) => fs.readFileSync(path.join(root, page), 'utf8');
export const blocksIn = (page) =>
  [...read(page).matchAll(/^```(\w+)\n([^]*?)^```$/gm)].map(([, language, code]) => ({language, code}));
export const blocksOf = (language) =>
  pages.flatMap((page) =>
    blocksIn(page)
      .filter((block) => block.language === language)
      .map(({code}, index) => [`${page}, ${language} block ${index + 1}`, code, page]),
  );

/** A line of a `ts` block that states the type of a variable, as in `// args: {port: number}`. */
export const STATED_TYPE = /^ *\/\/ (\w+): (\{.*\})$/gm;
