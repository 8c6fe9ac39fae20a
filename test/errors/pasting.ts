// test/windows/pasting.ts gives such spellings to the real shells.
import {expect} from 'chai';
import {endOfOptions, forShell, optionWithValue} from '../../src/wording/pasting';
import {asPlatform} from '../support/as-platform';

describe('a word in a hint', () => {
  for (const [text, posix, windows] of [
    ['out.txt', 'out.txt', 'out.txt'],
    ['a,b', 'a,b', '"a,b"'],
    ["it's", String.raw`'it'\''s'`, `"it's"`],
    ['{"a": 1}', `'{"a": 1}'`, '"{""a"": 1}"'],
    ['-x.y', '-x.y', '"-x.y"'],
    ['@list', '@list', '"@list"'],
    ['C:\\a', "'C:\\a'", '"C:\\a"'],
    ['My Dir\\', "'My Dir\\'", 'My" "Dir\\'],
    ['a$b', "'a$b'", 'a"$"b'],
    ["$it's", String.raw`'$it'\''s'`, "'$it''s'"],
    ['', "''", '""'],
  ]) {
    it(`is ${posix}, and on Windows ${windows}`, () =>
      expect(['linux', 'win32'].map((each) => asPlatform(each, () => forShell(text)))).to.deep.equal([posix, windows]));
  }

  it('has quotes on Windows for a dot after a short option, and for the end of options', () => {
    const spell = () => [optionWithValue('-o', 'a.txt'), optionWithValue('--out', 'a.txt'), endOfOptions()];
    expect(asPlatform('linux', spell)).to.deep.equal(['-o=a.txt', '--out=a.txt', '--']);
    expect(asPlatform('win32', spell)).to.deep.equal(['-o="a.txt"', '--out=a.txt', '"--"']);
  });

  it('gives an empty value as a word of its own', () =>
    expect(asPlatform('linux', () => optionWithValue('--out', ''))).to.equal("--out ''"));
});
