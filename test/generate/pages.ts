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

const laidOut = {
  description: '\x1b[1mBold\x1b[22m and \x1b]8;;https://x.org\x07linked\x1b]8;;\x07',
  append: `Examples:  two\n  app "b  c"\n    ${'deep '.repeat(20)}\nend`,
  options: [{heading: '\x1b[31mRed\x1b[39m'}, {option: 'a', type: 'Int', example: '\x1b[2mapp -a 1\x1b[22m'}],
};

const layered = {
  name: 'app',
  envPrefix: 'APP',
  configFile: {option: 'config', search: ['/etc/app.json', 'app.json', '~/.apprc'], user: 'app/config.json'},
  builtIns: {showConfig: true, completion: {hidden: true}},
  options: [
    {option: 'config', type: 'Path', env: false},
    {option: 'db', type: '{host: String}', dotted: true},
    {option: 'token', alias: 't', type: 'String', secret: true},
    {option: 'wait', type: 'Duration', default: 1000, max: '1m', key: 'timeout'},
    {option: 'set', type: 'Object', repeatable: true, allowDash: true},
    {option: 'host', type: 'String', implicit: 'all', takesNext: true},
  ],
  defaultCommand: 'log',
  commands: [
    {
      command: 'log',
      allowUnknown: true,
      options: [{option: 'wait', alias: 't', type: 'Boolean', key: 'timeout', env: false}],
      positionals: [{name: 'paths', type: '[Path]', afterDashes: true}],
    },
  ],
};

/** What both pages say of `layered`, in this order. */
function expectLayered(text) {
  let rest = text.replace(/[`\\]/g, '').replace(/\s+/g, ' ');
  for (const part of [
    'app help [command]',
    'The default command is log.',
    '--db.host <text>: or APP_DB_HOST',
    '--wait <duration>',
    'a duration such as 30s',
    'Range: at most 1m',
    'Default: 1s',
    'Key in a config file: timeout',
    '--set <key>=<value>',
    'Repeatable',
    'may start with a dash',
    '--host [<text>]',
    '--show-config',
    'app [log] [options] [-- <paths>...]',
    'another option here than before this command: -t.',
    'or from a config file: --wait.',
    'not listed here are accepted too',
    'APP_DB_HOST',
    'APP_TOKEN_FILE',
    'the file that --config names',
    'upwards',
    '/etc/app.json',
    'app.json',
    '~/.apprc',
    'XDG_CONFIG_HOME',
    '~/.config/app/config.json',
  ]) {
    expect(rest).to.contain(part);
    rest = rest.slice(rest.indexOf(part) + part.length);
  }
  expect(text).not.to.contain('--completion');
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
      /backup - Keep snapshots[^]*backup snapshot prune[^]*Default: daily=7[^]*BACKUP_STORE[^]*package.json#backup/,
    );
  });

  it('tells of layers, commands and ways of taking a value', () => expectLayered(rendered(toMan(layered))));

  it("keeps the author's layout, and drops colour codes", () => {
    const text = rendered(toMan(laidOut)).replaceAll('\xa0', ' ');
    expect(text).to.match(/\n( +)Examples: {2}two\n\1 {2}app "b {2}c"\n\1 {4}deep.*\n\1 {4}deep.*\n\1end\n/);
    expect(text)
      .to.match(/Bold and linked[^]*\nRED\n[^]* app -a 1\n/)
      .and.not.contain('001b');
  });

  it('keeps any text as text', () => {
    holds(120, awkward, (text) => {
      const page = toMan(saying(text), {date: '2026-01-02'});
      expect(mandoc(page, '-T', 'lint', '-W', 'warning').stdout).to.equal('');
      // A default spells out its line breaks and tabs.
      const forms = new Set([text, text.replaceAll('\n', '\\n').replaceAll('\t', '\\t')]);
      const count = [...forms].reduce((sum, form) => sum + countIn(rendered(page), form), 0);
      if (text.trim()) expect(count).to.be.at.least(14);
    });
  });
});

describe('toMarkdown', () => {
  it('is current in the docs', () => {
    expect(fs.readFileSync(path.join(root, 'docs/reference/example-reference.md'), 'utf8')).to.equal(
      toMarkdown(backup),
      'run `npm run docs`',
    );
  });

  it('keeps an address whole', () => {
    expect(marked.parse(toMarkdown({description: 'See https://example.com/a_b#top.'}))).to.contain(
      'href="https://example.com/a_b#top">https://example.com/a_b#top</a>.',
    );
  });

  it('tells the brackets of an address from those around it', () => {
    const html = marked.parse(
      toMarkdown({description: 'https://x.org/a_(b), (https://x.org/c) (https://x.org/(d)e).'}),
    );
    expect(html.match(/(?<=href=")[^"]*/g)).to.deep.equal([
      'https://x.org/a_(b)',
      'https://x.org/c',
      'https://x.org/(d)e',
    ]);
  });

  it('tells of layers, commands and ways of taking a value', () => expectLayered(toMarkdown(layered)));

  it("keeps the author's layout, and drops colour codes", () => {
    const html = marked.parse(toMarkdown(laidOut));
    expect(html).to.match(/<p>Examples:&nbsp; two<\/p>\n<pre><code[^>]*> {2}app &quot;b {2}c&quot;\n {4}deep/);
    expect(html)
      .to.match(/<p>Bold and linked<[^]*<h2>Red<[^]*>app -a 1\n/)
      .and.not.contain('001b');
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
    const entities = {lt: '<', gt: '>', amp: '&', quot: '"', '#39': "'", nbsp: ' '};
    holds(
      400,
      awkward.filter((text) => text.trim() !== ''),
      (text) => {
        const html = marked.parse(toMarkdown(saying(text)));
        const tags = new Set(html.match(/(?<=<)\w+/g));
        expect([...tags].filter((tag) => !/^(h[123]|p|br|ul|li|pre|code|strong)$/.test(tag))).to.deep.equal([]);
        const shown = html.replace(/<[^>]*>/g, '').replace(/&(lt|gt|amp|quot|#39|nbsp);/g, (_, name) => entities[name]);
        expect(countIn(shown, text)).to.be.at.least(12);
      },
    );
  });
});
