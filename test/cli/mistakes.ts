import {expect} from 'chai';
import {config, errorsOf, flag, one, option} from '../support/notation';
import {never, prints, typed, typedCases, warns} from '../support/typed';

const R = String.raw;
const inFile = (type, text, search = 'a.json') => [
  {...one(type), configFile: {search}},
  typed('', {files: {[search.split('#')[0]]: text}}),
];
const force = {...config(flag('force')), positionals: [{name: 'dir'}]};
const color = (positionals) => ({...one('String', {implicit: 'always', enum: ['always', 'never']}), positionals});

describe('mistakes', () => {
  typedCases('once options have ended, -- is a word', [
    [{...one('Int'), positionalAnywhere: false}, typed('rm -- -rf'), {_: ['rm', '--', '-rf']}],
    [config(flag('exec', {restPositional: true})), typed('--exec npm test -- -w'), {_: ['npm', 'test', '--', '-w']}],
    [{...one('Int'), positionalAnywhere: false}, typed('-- -x y'), {_: ['-x', 'y']}],
    [{positionalAnywhere: false, argFiles: true}, typed('npm -- @scope/a'), {_: ['npm', '--', '@scope/a']}],
  ]);

  typedCases('never pass for success', [
    [config(option('host', 'String')), typed('-host db'), prints(2, /did you mean --host/)],
    [config(option('o', 'String')), typed('-hostname'), prints(2, /-hostname/)],
    [
      {options: [option('c', 'String')], commands: [{command: 'go', options: [option('count', 'Int')]}]},
      typed('-count=3 go'),
      prints(2, /-count/),
    ],
    [config(flag('a')), typed('-ah'), prints(0, /^Usage/)],
    [
      {allowUnknown: true},
      typed('-hx'),
      {
        _unknown: [
          {name: 'h', value: true},
          {name: 'x', value: true},
        ],
      },
    ],
    [one('String'), typed(['--val', '-hwaccel auto']), prints(2, /--val='-hwaccel auto'/, never(/unknown option/))],
    [one('String'), typed(['--val', "-x'$y"]), prints(2, /--val='-x'\\''\$y'/)],
    [force, typed('--force false'), warns({force: true, dir: 'false'}, /^warning: .*write --force=false\n$/)],
    [force, typed('--force 1'), {dir: '1'}],
    [force, typed('--force -- false'), {dir: 'false'}],
    [force, typed('--force 0 dir'), prints(2, /--force=0/)],
    [color([]), typed('--val never'), prints(2, /--val=never/)],
    [color([{name: 'file'}]), typed('--val never'), warns({val: 'always'}, /--val=never/)],
    [color([{name: 'file'}]), typed('--val a.txt'), {file: 'a.txt'}],
    [{...config(flag('force')), commands: [{command: 'a'}]}, typed('--force no a'), prints(2, /--force=no/)],
    [
      {commands: [{command: 'show'}], commandRequired: true},
      typed('-- show'),
      prints(2, /after -- is an argument, so put show before it/),
    ],
    [{argFiles: true}, typed('@scope/name'), prints(2, /no such file/, /taken for an args file/)],
  ]);

  typedCases('in JSON files and variables', [
    [...inFile('Int', '{"val": 1\n"x": 2}'), prints(2, /line 2: .*a comma is missing before "x"/)],
    [...inFile('[Int]', '{"val": [1 2]}'), prints(2, /comma/)],
    [...inFile('Int', '{"val" "x"}'), prints(2, never(/comma/))],
    [...inFile('Boolean', '{"val": True}'), prints(2, /write true, false and null/)],
    [...inFile('Boolean', '{"val": None}'), prints(2, /\bnull\b/)],
    [...inFile('String', R`{"val": ".\build"}`), prints(2, /Windows path/, /backslash/)],
    [...inFile('[String]', R`{"val": ["\\server\tmp"]}`), prints(2, /Windows path/)],
    [...inFile('String', R`{"val": "C:\users\me"}`), prints(2, /backslash/)],
    [...inFile('String', R`{"val": "C:\\new\n"}`), {val: 'C:\\new\n'}],
    [...inFile('[String]', '{"val": null}'), {val: undefined}],
    [...inFile('Maybe Int', '{"val": null}'), {val: null}],
    [...inFile('Int', '{"config": {"app": {"val": 1}}}', 'package.json#config.app'), {val: 1}],
    [...inFile('Int', '{"a": {"b": {"val": 1}}, "a.b": {"val": 2}}', 'package.json#a.b'), {val: 2}],
    [...inFile('Int', '{"app": {"val": 1, "val": 2}}', 'package.json#app'), prints(2, /"val" is given twice/)],
    [...inFile('Int', '{"app": {}, "app": {"val": 2}}', 'package.json#app'), prints(2, /"app" is given twice/)],
    [...inFile('Int', R`{"a": 1, "a": ".\bin", "app": {"val": 2}}`, 'package.json#app'), {val: 2}],
    [one('String', {env: 'NAME'}), typed('', {env: {NAME: 'ann\r'}}), {val: 'ann'}],
    [one('Int', {env: 'NAME'}), typed('', {env: {NAME: '\r'}}), {val: undefined}],
  ]);

  it('get suggestions only up to a bound, which the first never passes', () => {
    const many = config(...Array.from({length: 10_000}, (_, index) => flag(`option-${index}`)));
    const errors = errorsOf(
      many,
      Array.from({length: 1000}, (_, index) => `--optoin-${index}=1`),
    );
    expect(errors).to.have.length(1000);
    expect(errors[0].message).to.equal("Invalid option '--optoin-0' - perhaps you meant '--option-0'?");
    expect(errors.filter(({suggestions}) => suggestions.length)).to.have.length(20);
    expect(errors.at(-1).message).to.equal("Invalid option '--optoin-999'.");
  });

  it('among choices have the same bound', () => {
    const many = one('String', {enum: Array.from({length: 10_000}, (_, index) => `choice-${index}`)});
    const errors = errorsOf(
      many,
      Array.from({length: 1000}, (_, index) => `--val=chioce-${index}`),
    );
    expect(errors).to.have.length(1000);
    expect(errors.filter(({suggestions}) => suggestions.length)).to.have.length(20);
  });

  it("are the author's where `required` gives a promise", () =>
    expect(() => errorsOf(one('Int', {required: async () => false}), [])).to.throw(/required must be synchronous/));
});
