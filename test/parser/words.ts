import {expect} from 'chai';
import optwright from 'optwright';
import {cases, config, fails, flag, one, option} from '../support/notation';

const mixed = config(flag('a'), option('j', 'Int'), option('o', 'String'));
const lenient = {...mixed, allowUnknown: true};

describe('words', () => {
  cases('clusters', [
    [mixed, ['-aj4'], {a: true, j: 4}],
    [mixed, ['-j-4'], {j: -4}],
    [mixed, ['-o1=2'], {o: '1=2'}],
    [mixed, ['-a.x'], fails('UNKNOWN_OPTION', /'-\.'/)],
    [mixed, ['-oé'], fails('INVALID_SYNTAX')],
    [config(flag('4'), flag('6')), ['-46'], {4: true, 6: true}],
    [config(flag('😀'), flag('a')), ['-😀a'], {'😀': true, a: true}],
    [config(flag('r', {restPositional: true}), flag('b')), ['-rb=3'], {r: true, _: ['b=3']}],
  ]);

  cases('values', [
    [mixed, ['-o', '-.5'], {o: '-.5'}],
    [config(option('o', 'String'), flag('2fa')), ['-o', '--2fa'], fails('MISSING_VALUE')],
    [mixed, ['-o', '-fix a\n-fix b', '-x\ny'], {o: '-fix a\n-fix b', _: ['-x\ny']}],
    [mixed, ['-o', '-été'], {o: '-été'}],
    [mixed, ['-o', '—a'], {o: '—a'}],
    [one('[Int]'), ['--val='], {val: []}],
    [one('Maybe String'), ['--val='], {val: ''}],
    [one('Boolean'), ['--no-val=off'], {val: true}],
    [config(option('x', 'String'), flag('no-x')), ['--no-x'], {noX: true}],
    [mixed, ['—', '–other'], {_: ['—', '–other']}],
    [mixed, ['-j', 4], fails('INVALID_SYNTAX', /must be a string/)],
  ]);

  cases('allowUnknown', [
    [lenient, [], {_unknown: []}],
    [
      lenient,
      ['--x=1', '-az', '--no-y', 'file'],
      {
        a: true,
        _: ['file'],
        _unknown: [
          {name: 'x', value: '1'},
          {name: 'z', value: true},
          {name: 'no-y', value: true},
        ],
      },
    ],
    [lenient, {other: 5}, {_unknown: [{name: 'other', value: 5}]}],
  ]);

  it('slices an array only if it may be process.argv', () => {
    const {parse, parseArgv} = optwright(mixed);
    expect(parse(['node', 'script', '-a'])).to.deep.equal({a: true, _: []});
    expect(parse(['-j', '5', 'file.txt'])).to.deep.equal({j: 5, _: ['file.txt']});
    expect(parseArgv(['-j', '5', 'file.txt'])).to.deep.equal({_: ['file.txt']});
    expect(parse('tool y -a', {slice: 4})).to.deep.equal({a: true, _: ['y']});
  });
});
