import {expect} from 'chai';
import fc from 'fast-check';
import {marked} from 'marked';
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {toMan, toMarkdown} from 'optwright/generate';
import {root} from '../support/project';
import {holds} from '../support/property';
import {needs} from '../support/tools';

const backup = require('../../examples/backup-config');

const PIECES = [
  '.SH',
  "'br",
  '\\fB',
  '\\',
  '"',
  '|',
  '<script>',
  '&amp;',
  '`',
  '```',
  '*a*',
  '_b_',
  '[c](d)',
  '# ',
  '- ',
  '1. ',
  '===',
  '~~',
  '$(x)',
  'é日😀',
  'word',
  'end. ',
  ' ',
  '    ',
  '\n',
  '\n\n',
  '\t',
  'x'.repeat(90),
];
const awkward = fc.array(fc.constantFrom(...PIECES), {maxLength: 8}).map((pieces) => pieces.join(''));

function saying(text) {
  const options = (name) => [
    {heading: `H${text}`},
    {
      option: name,
      type: 'String',
      description: text,
      default: text,
      enum: {a: text},
      example: text,
      deprecated: text,
      env: 'V',
    },
  ];
  return {
    name: 'demo',
    description: text,
    prepend: text,
    append: text,
    options: options('one'),
    commands: [{command: 'sub', description: text, options: options('two')}],
  };
}

const squeeze = (text) => text.replace(/\s+/g, '');
const countIn = (whole, part) => squeeze(whole).split(squeeze(part)).length - 1;

describe('toMan', () => {
  needs('mandoc');
  const mandoc = (input, ...args) => spawnSync('mandoc', args, {input, encoding: 'utf8'});
  const rendered = (page) => mandoc(page, '-T', 'utf8').stdout.replace(/.\x08/gu, '');

  it('describes the example program, and passes lint', () => {
    const page = toMan(backup);
    expect(mandoc(page, '-T', 'lint')).to.include({stdout: '', stderr: '', status: 0});
    expect(rendered(page)).to.match(
      /backup - Keep snapshots[^]*backup snapshot prune[^]*Default: daily: 7[^]*BACKUP_STORE[^]*package.json#backup/,
    );
  });

  it('keeps any text as text', () => {
    holds(120, awkward, (text) => {
      const page = toMan(saying(text), {date: '2026-01-02'});
      expect(mandoc(page, '-T', 'lint', '-W', 'warning').stdout).to.equal('');
      if (text.trim()) expect(countIn(rendered(page), text)).to.be.at.least(14);
    });
  });
});

describe('toMarkdown', () => {
  it('is current in the docs', () => {
    expect(fs.readFileSync(path.join(root, 'docs/example-reference.md'), 'utf8')).to.equal(
      toMarkdown(backup),
      'run `npm run docs`',
    );
  });

  it('keeps an address whole', () => {
    expect(marked.parse(toMarkdown({description: 'See https://example.com/a_b#top.'}))).to.contain(
      'href="https://example.com/a_b#top">https://example.com/a_b#top</a>.',
    );
  });

  it('leaves out what is hidden', () => {
    const page = toMarkdown({
      options: [{option: 'secret', type: 'Int', hidden: true, env: 'SECRET'}],
      commands: [{command: 'secret', hidden: true}, {command: 'open'}],
    });
    expect(page)
      .to.contain('open')
      .and.not.match(/secret/i);
  });

  it('keeps any text as text', () => {
    const entities = {lt: '<', gt: '>', amp: '&', quot: '"', '#39': "'"};
    holds(
      400,
      awkward.filter((text) => text.trim() !== ''),
      (text) => {
        const html = marked.parse(toMarkdown(saying(text)));
        const tags = new Set(html.match(/(?<=<)\w+/g));
        expect([...tags].filter((tag) => !/^(h[123]|p|br|ul|li|pre|code|strong)$/.test(tag))).to.deep.equal([]);
        const shown = html.replace(/<[^>]*>/g, '').replace(/&(lt|gt|amp|quot|#39);/g, (_, name) => entities[name]);
        expect(countIn(shown, text)).to.be.at.least(12);
      },
    );
  });
});
