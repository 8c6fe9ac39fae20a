// Tab in PowerShell, by `TabExpansion2`, which the line editor calls. Each completed line is then run.
import {expect} from 'chai';
import fs from 'node:fs';
import path from 'node:path';
import {addFiles, folderWith, root} from '../support/project';
import {needsWindowsTools, powerShell, programWith, shimFolder} from './support/shells';

/** What is entered, with \t for Tab and the first candidate, and the words that the program then gets. */
const PRESSES = [
  ['rem\t ad\t --mi\t', ['remote', 'add', '--mirror']],
  ['--verbose --qui\t', ['--verbose', '--quick']],
  ['-f \t', ['-f', 'json']],
  ['--format=c\t', ['--format=csv']],
  ['--tags "red,g\t', ['--tags', 'red,green']],
  ["--tags='red,g'\t", ['--tags=red,green']],
  ['remote add ssh:\t', ['remote', 'add', 'ssh:key']],
  ['--title tw\t', ['--title', 'two words']],
  ['--title two` w\t', ['--title', 'two words']],
  ['--title it\t', ['--title', "it's"]],
  ["--title 'it''\t", ['--title', "it's"]],
  ['--title=sa\t', ['--title=say "hi"']],
  ['--title "say ""h\t', ['--title', 'say "hi"']],
  ["--title '$\t", ['--title', '$(touch pwned)']],
  ['--title ü\t', ['--title', 'ünï']],
  ['--title "two words" --branch C:\\a\t', ['--title', 'two words', '--branch', 'C:\\a-made']],
  ['--input MY\t', ['--input', 'my file.txt']],
  ['--input="a,my\t', ['--input=a,my file.txt']],
  ['--input od\t', ['--input', "odd $x's ‘(1)’ [a]"]],
  ['--input=~/no\t', ['--input=~/notes.txt']],
  ['--input $HOME/no\t', ['--input', 'HOME/notes.txt']],
  ['--out do\tin\t', ['--out', 'docs/inner/']],
  ['--out docs\\in\t', ['--out', 'docs\\inner\\']],
  ['--out sp\t\t', ['--out', 'spaced out/deep/']],
  ['--note zi\t', ['--note', 'zip me.txt']],
  ['--note doc\tind\t', ['--note', 'docs/index.txt']],
  ['--note=~/no\t', ['--note=~/notes.txt']],
  ["--db 'host:x,t\tt\t", ['--db', 'host:x,tls:true']],
  ["--db '{cert: don\t", ['--db', '{cert: done.txt,']],
  ['-e D\tt\t', ['-e', 'DEBUG=true']],
  ['--token my\t', ['--token', 'my']],
  ['--token \tx', ['--token', 'x']],
  ['--broken "d o"\t', ['--broken', 'd o']],
  ['laz\t --loa\t', ['lazy', '--loaded']],
];

/** Where PowerShell replaces only a piece of the word: what is entered, and the line after it. */
const PIECES = [
  ['demo --tags red,g\t', 'demo --tags red,green'],
  ['demo --tags=red,\t', 'demo --tags=red,green'],
  ['demo --input a,my\t', "demo --input a,'my file.txt'"],
  ['demo -Ilib.\t', 'demo -Ilib.d/'],
  ['demo -Ilib.d/\t', 'demo -Ilib.d/sub/'],
  ['echo a; & demo rem\t', 'echo a; & demo remote'],
];

const FILES = [
  'my file.txt',
  'docs/inner/a',
  'docs/index.txt',
  'done.txt',
  'docs/index.html',
  'zip me.a',
  'zip me.txt',
  "odd $x's ‘(1)’ [a]",
  'spaced out/deep/a',
  'lib.d/sub/a',
];

const PROGRAM = `
const words = process.argv.slice(2);
if (/^--(optwright|completion)/.test(words[0])) require('optwright/cli').main(require('./completing'));
else require('node:fs').writeFileSync(process.env.HOME + '/words', JSON.stringify(words));`;

const SCRIPT = String.raw`
Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
demo --completion powershell | Out-String | Invoke-Expression
function Complete($keys) {
  $line, $later = $keys -split '\t'
  foreach ($more in $later) {
    $found = TabExpansion2 $line $line.Length
    $line = $line.Substring(0, $found.ReplacementIndex) + $found.CompletionMatches[0].CompletionText + $more
  }
  $line
}
$given = Get-Content ~/given.json -Encoding utf8 | ConvertFrom-Json
# A console on Windows starts in a code page such as this.
[Console]::OutputEncoding = [Text.Encoding]::GetEncoding(437)
@{
  presses = @($given.presses | ForEach-Object {
    $line = Complete "demo $_"
    Invoke-Expression $line
    @{line = $line; words = Get-Content ~/words}
    Remove-Item ~/words
  })
  pieces = @($given.pieces | ForEach-Object { Complete $_ })
  status = & { $global:LASTEXITCODE = 7; $null = Complete "demo r$([char]9)"; $global:LASTEXITCODE }
  codePage = [Console]::OutputEncoding.CodePage
  midLine = (TabExpansion2 'demo rem --verbose' 8).CompletionMatches.CompletionText
  tips = (TabExpansion2 'demo -f js' 10).CompletionMatches.ToolTip
} | ConvertTo-Json -Depth 3 | Set-Content ~/seen.json -Encoding utf8`;

for (const [title, isShim, passing] of [
  ['on a program', false, 'Standard'],
  ["on npm's file", true, 'Standard'],
  ["on npm's file, with the argument passing of 5.1", true, 'Legacy'],
]) {
  describe(`Tab in PowerShell, ${title},`, () => {
    needsWindowsTools('powershell', 'cmd-shim');
    let seen, home, cwd;
    before(async () => {
      const program = programWith(PROGRAM);
      addFiles(path.dirname(program), {
        'completing.js': fs.readFileSync(path.join(root, 'test/fixtures/completing.js')),
      });
      const bin = await shimFolder(program, `'${process.execPath}'`);
      if (!isShim) {
        fs.rmSync(path.join(bin, 'demo.ps1'));
        fs.chmodSync(program, 0o755);
        fs.symlinkSync(program, path.join(bin, 'demo'));
      }
      const given = {presses: PRESSES.map(([keys]) => keys), pieces: PIECES.map(([keys]) => keys)};
      home = folderWith({'notes.txt': '', 'given.json': given});
      cwd = folderWith(Object.fromEntries(FILES.map((name) => [name, ''])));
      const env = {HOME: home, PATH: `${bin}:${process.env.PATH}`};
      const {stderr} = powerShell(`$PSNativeCommandArgumentPassing = '${passing}'${SCRIPT}`, {cwd, env});
      expect(stderr).to.equal('');
      seen = JSON.parse(fs.readFileSync(path.join(home, 'seen.json'), 'utf8'));
    });

    for (const [index, [keys, expected]] of PRESSES.entries()) {
      it(`completes ${JSON.stringify(keys)}`, () => {
        const {line, words} = seen.presses[index];
        expect(JSON.parse(words.replace(home, 'HOME')), line).to.deep.equal(expected);
      });
    }

    for (const [index, [keys, line]] of PIECES.entries())
      it(`completes ${JSON.stringify(keys)}`, () => expect(seen.pieces[index]).to.equal(line));

    it('completes within a line', () => expect(seen.midLine).to.equal('remote'));

    it('shows descriptions as text, and runs nothing', () => {
      expect(seen.tips).to.deep.equal(['one object', 'runs $(touch pwned) `touch pwned`']);
      expect(fs.readdirSync(cwd)).not.to.include('pwned');
    });

    it("leaves the session's last status and code page", () => expect(seen).to.include({status: 7, codePage: 437}));
  });
}
