import {expect} from 'chai';
import {Readable} from 'node:stream';
import optwright, {DefinitionError} from 'optwright';
import {mainWith} from '../support/main';
import {runWith} from '../support/program';
import {edition2, flag, option} from '../support/notation';
import {linkedFolderWith} from '../support/project';
import {Terminal} from '../support/terminal';
import {needs} from '../support/tools';
import {hidden, json, S, withConfigFile as app} from '../support/settings';
import {never, prints, typed, typedCases} from '../support/typed';

describe('a value from stdin', () => {
  const fromStdin = {allowStdin: true};
  const config = {
    ...app(
      option('body', 'String', fromStdin),
      option('count', 'Int', {...fromStdin, implicit: 1, takesNext: true}),
      option('token', 'String', {...fromStdin, secret: true, validate: /^\w+\s*$/}),
      option('name', 'String'),
    ),
    positionals: [{name: 'words', type: '[String]', ...fromStdin}],
  };
  typedCases('under run', [
    [config, typed('--body -', {stdin: 'one\r\ntwo\r\n'}), {body: 'one\r\ntwo'}],
    [config, typed('--body=- --name -', {stdin: 'a\n\n'}), {body: 'a\n', name: '-'}],
    [config, typed('--body -', {stdin: ''}), {body: ''}],
    [config, typed('--body -', {stdin: '-'}), {body: '-'}],
    [config, typed('--body - --body last', {stdin: 'a'}), {body: 'last'}],
    [config, typed('--count -', {stdin: '5\n'}), {count: 5}],
    [config, typed('a - b', {stdin: 'x y\n'}), {words: ['a', 'x y', 'b']}],
    [config, typed('', {stdin: 'a', env: {APP_BODY: '-'}, ...json({token: 'b'})}), {body: '-'}],
    [config, typed('--count -', {stdin: 'x'}), prints(2, /stdin: --count must be a whole number, got "x"/)],
    [config, typed('--token -', {stdin: '\n'}), prints(2, /--token .* stdin, which is empty/)],
    [config, typed('--token -', {stdin: `${S}!`}), prints(2, /--token must match/, hidden)],
    [config, typed('--body - --token -', {stdin: S}), prints(2, /both --body and --token/, never(/error[^]*error/))],
    [config, typed('- -', {stdin: 'x'}), prints(2, /<words> asks for it twice/)],
    [config, typed('--body - --config -', {stdin: '{}'}), prints(2, /both --body and --config/)],
    [config, typed('--body - --show-config', {stdin: 'a'}), prints(0, /"body": "a", \/\/ stdin/)],
    [config, typed('--help'), prints(0, /--body <text> +\(- for stdin\)/)],
  ]);

  const lines = (type, extra = {}) => ({
    ...edition2(option('more', type, {allowStdin: 'lines', ...extra})),
    positionals: [{name: 'items', type, allowStdin: 'lines'}],
  });
  typedCases("with 'lines'", [
    [
      lines('[String]'),
      typed('a - b', {stdin: 'c, d.txt\r\n\n "e" \n[f]'}),
      {items: ['a', 'c, d.txt', ' "e" ', '[f]', 'b']},
    ],
    [lines('[String]'), typed('--more a,b --more -', {stdin: 'c,d\n-\n'}), {more: ['a', 'b', 'c,d', '-']}],
    [lines('[Int]'), typed('-', {stdin: '1\n2\n'}), {items: [1, 2]}],
    [lines('[Int]'), typed('-', {stdin: ''}), {items: []}],
    [
      lines('[Int]'),
      typed('-', {stdin: '1\nx\n'}),
      prints(2, /stdin: <items>: items\[1\] must be a whole number, got "x"/),
    ],
    [lines('[Int]', {secret: true}), typed('--more -', {stdin: `1\n${S}`}), prints(2, hidden)],
    [lines('[Int]'), typed('--help'), prints(0, /- for lines of stdin/)],
    [{strict: false, positionals: lines('[String]').positionals}, typed('-', {stdin: 'a'}), {items: ['-']}],
  ]);

  it("takes a million lines with 'lines', and no more", () => {
    const stdin = 'src/some/file.txt\n'.repeat(1_000_000);
    expect(runWith(lines('[Path]'), ['-'], {stdin}).value.items).to.have.length(1_000_000);
    expect(runWith(lines('[Path]'), ['-'], {stdin: `${stdin}a`}).stderr).to.match(
      /stdin has more than a million words/,
    );
  });

  it("needs a list and the edition for 'lines'", () => {
    for (const definition of [lines('String'), {...lines('[String]'), edition: undefined, strict: true}])
      expect(() => optwright(definition)).to.throw(DefinitionError, /for 'lines' a list type and 'edition: 2'/);
  });

  it('comes from any stream under main, which help leaves unread', async () => {
    const stdin = Readable.from(['a', 'b\n']);
    await mainWith(config, ['--body', '-', '--help'], {stdin});
    expect((await mainWith(config, ['--body', '-'], {stdin})).value.body).to.equal('ab');
  });

  describe('at a terminal', () => {
    needs('tmux');
    it('is refused for a secret, which would be shown', async () => {
      const secret = edition2(option('token', 'String', {...fromStdin, secret: true}));
      const cwd = linkedFolderWith({'app.cjs': `require('optwright/cli').run(${JSON.stringify(secret)});`});
      const script = '"$0" app.cjs --token -; echo "status $?"; read -r _';
      const terminal = new Terminal(['bash', '-c', script, process.execPath], cwd);
      try {
        await terminal.until(() => terminal.screen().includes('status'));
        expect(terminal.screen()).to.match(/--token .* terminal .* pipe it in[^]*status 2/);
      } finally {
        terminal.close();
      }
    });
  });

  it('is not what stringify writes for a dash', () => {
    expect(optwright(config).stringify({name: '-', body: 'a'})).to.deep.equal(['--name=-', '--body=a']);
    expect(() => optwright(config).stringify({body: '-'})).to.throw(/No command line gives --body/);
  });

  it('does not fit a flag', () =>
    expect(() => optwright(edition2(flag('a', fromStdin)))).to.throw(DefinitionError, /allowStdin needs/));
});
