import {expect} from 'chai';
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import optwright from 'optwright';
import {blocksIn, blocksOf, pages, read, STATED_TYPE} from '../support/pages';
import {addFiles, installedProject, node, plainEnv, root} from '../support/project';
import {SAME, typeErrors} from '../support/typescript';

/** A `js` block that opens with `// name.mjs` is a file, which the page's other blocks can run or import. */
const fileNameOf = (code) => /^\/\/ ([\w.-]+\.mjs)\n/.exec(code)?.[1];

const filesLinkedFrom = (page) =>
  [...read(page).matchAll(/\]\((?!https:)([^)#]+)/g)].map(([, file]) => path.join(path.dirname(page), file));

const folders = new Map();
function folderOf(page) {
  if (!folders.has(page)) {
    const files = blocksIn(page).flatMap(({code}) => (fileNameOf(code) ? [[fileNameOf(code), code]] : []));
    const folder = path.join(installedProject(), page.replaceAll('/', '-'));
    fs.mkdirSync(folder);
    folders.set(page, addFiles(folder, Object.fromEntries(files)));
  }
  return folders.get(page);
}

describe('the docs', () => {
  before(() => {
    for (const name of ['yaml', 'jiti'])
      fs.symlinkSync(path.join(root, 'node_modules', name), path.join(installedProject(), 'node_modules', name));
  });

  for (const [title, code, page] of blocksOf('js')) {
    const name = fileNameOf(code);
    if (name && !name.includes('.test.')) {
      it(`use their file: ${title}`, () =>
        expect(read(page)).to.match(new RegExp(`(node |from '\\./|import\\('\\./)${name}`)));
      continue;
    }
    it(`run: ${title}`, () => {
      const isModule = /^import /m.test(code);
      const checked = code.replace(/^(.*); \/\/ => (.*)$/gm, 'isSame($1, $2);');
      expect(checked).not.to.contain('// =>');
      const file = isModule ? 'example.mjs' : 'example.cjs';
      const source = `const isSame = process.getBuiltinModule('node:assert').deepStrictEqual;\n${checked}`;
      const {status, stderr} = node([file], {cwd: addFiles(folderOf(page), {[file]: source})});
      expect(status, stderr).to.equal(0);
    });
  }

  it('compile, with the types that they state', () => {
    const files = blocksOf('ts').map(([, code], index) => [
      `example-${index}.mts`,
      code.replace(STATED_TYPE, 'same<typeof $1, $2>(true);') + SAME,
    ]);
    expect(files.length).to.be.above(1);
    files.push(['console.d.ts', 'declare const console: {log(value: unknown): void};']);
    expect(typeErrors(Object.fromEntries(files))).to.equal('');
  });

  for (const [title, session, page] of blocksOf('console')) {
    it(`show what is printed: ${title}`, () => {
      for (const step of session.split(/^\$ /m).slice(1)) {
        const [command, ...output] = step.split('\n');
        const cwd = command.includes('examples/') ? root : folderOf(page);
        const {stdout} = spawnSync('sh', ['-c', `exec 2>&1; ${command}`], {cwd, env: plainEnv, encoding: 'utf8'});
        // A blank line may part one command's output from the next command.
        expect(stdout, command).to.equal(output.join('\n').replace(/\n\n$/, '\n'));
      }
    });
  }

  it("start the README's example program", () => {
    const [, command] = /^npm install && (node examples\/.*?) +#/m.exec(read('README.md'));
    expect(spawnSync('sh', ['-c', command], {cwd: root, env: plainEnv, encoding: 'utf8'}).stdout).to.match(
      /^Would copy docs and src/,
    );
  });

  it('open with the program whose output they show', () =>
    expect(read('README.md')).to.contain(`\`\`\`ts\n${read('examples/serve.mjs')}// args: `));

  it('give the right value for each typed text', () => {
    const table = /^\| Type +\| Typed .*\n.*\n((?:\|.*\n)+)/m.exec(read('docs/reference/types.md'))[1];
    for (const row of table.trim().split('\n')) {
      const [type, text, value] = row
        .split(/(?<!\\)\|/)
        .slice(1)
        .map((cell) => cell.trim().replaceAll('`', '').replaceAll('\\|', '|'));
      const result = optwright({options: [{option: 'x', type}]}).safeParse([`-x=${text}`]);
      expect(result.ok ? result.value.x : 'refused', row).to.deep.equal(
        value === 'refused' ? value : new Function(`return ${value}`)(),
      );
    }
  });

  it('have at most 31,000 words, as wc counts them', () =>
    expect(pages.flatMap((page) => read(page).match(/\S+/g)).length).to.be.at.most(31_000));

  it('are each linked from another page', () => {
    const linked = pages.flatMap(filesLinkedFrom);
    expect(pages.filter((page) => !linked.includes(page))).to.deep.equal([]);
  });

  it('are in the package, with all that they link to', () => {
    const installed = path.join(installedProject(), 'node_modules/optwright');
    const linked = pages.flatMap(filesLinkedFrom);
    expect([...pages, ...linked].filter((file) => !fs.existsSync(path.join(installed, file)))).to.deep.equal([]);
  });

  it('link only to files and headings that exist', () => {
    for (const page of pages) {
      for (const [, file, anchor] of read(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)) {
        const headings = read(file ? path.join(path.dirname(page), file) : page).match(/(?<=^#+ ).*/gm) ?? [];
        if (anchor)
          expect(
            headings.map((heading) => heading.toLowerCase().replaceAll(' ', '-')),
            page,
          ).to.include(anchor);
      }
    }
  });
});
