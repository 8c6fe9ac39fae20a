// A user of a program of many commands, who has nearly got it right.
import {expect} from 'chai';
import optwright from 'optwright';
import {mainWith} from '../support/main';
import {edition2, flag, option} from '../support/notation';
import {resolveIn, runWith} from '../support/program';
import {never, prints, typed, typedCases} from '../support/typed';

const deploy = {options: [option('region', 'String', {alias: 'r', required: true}), flag('force')]};
const tool = {
  ...edition2(flag('verbose', {alias: 'v'}), {heading: 'Network'}, option('port', 'Port')),
  commands: [
    {command: 'deploy', ...deploy},
    {
      command: 'kv',
      options: [flag('local'), {heading: 'Namespace'}, option('binding', 'String', {required: true})],
      commands: [
        {command: 'list', alias: 'ls'},
        {command: 'get', options: [{heading: 'Network'}, flag('retry')]},
        {command: 'wipe', hidden: true},
      ],
    },
    {command: 'queue', commands: [{command: 'list'}]},
  ],
};
const oneError = never(/error:[^]*error:/);

describe('a user who is nearly right', () => {
  typedCases('has the right word in the wrong place', [
    [tool, typed('list'), prints(2, /hint: did you mean 'app kv list' or 'app queue list'\?/)],
    [tool, typed('ls'), prints(2, /mean 'app kv list'\?/)],
    [tool, typed('kv:get a'), prints(2, /mean 'app kv get'\?/)],
    [tool, typed('kv-get'), prints(2, /mean 'app kv get'\?/)],
    [tool, typed('kv:gte'), prints(2, /mean 'app kv get'\?/)],
    [tool, typed('kv deploy'), prints(2, /mean 'app deploy'\?/, oneError)],
    [tool, typed('list --help'), prints(2, /'app kv list'/)],
    [tool, typed('--help get'), prints(2, /mean 'kv get'/)],
    [tool, typed('wipe'), prints(2, /choose deploy, kv, or queue/)],
    [tool, typed('version'), prints(2, /mean 'app --version'\?/)],
    [tool, typed('completion bash'), prints(2, /mean 'app --completion bash'\?/)],
    [tool, typed('-V'), prints(2, /^error: unknown option -V; did you mean --version\?/, oneError, never(/Commands:/))],
    [{...tool, builtIns: {version: false}}, typed('version'), prints(2, never(/--version/))],
    [{...tool, builtIns: {version: false}}, typed('-V'), prints(2, /did you mean -v\?/)],
    [edition2(), typed('version'), prints(2, /did you mean --version\?/)],
  ]);

  typedCases('gets one error for one mistake', [
    [tool, typed('kv gte'), prints(2, /did you mean get/, oneError)],
    [tool, typed('deploy --hlep'), prints(2, /did you mean --help/, oneError)],
    ...['--region eu deploy', '--region=eu deploy', '-r eu deploy'].map((line) => [
      tool,
      typed(line),
      prints(2, /^error: -\S+ must come after 'deploy'\n/, oneError),
    ]),
    [tool, typed('--no-local kv list --binding a'), prints(2, /--no-local must come after 'kv'/)],
    [
      {...tool, defaultCommand: 'deploy'},
      typed('--binding a kv get'),
      prints(2, /--binding must come after 'kv'/, oneError),
    ],
    [tool, typed('--force deploy'), prints(2, /must come after/, /--region is required/)],
    [tool, typed('--port x kv gte'), prints(2, /--port must be/, /did you mean get/)],
    [tool, typed('deploy --binding a'), prints(2, /belongs to the command 'kv'/, /--region is required/)],
  ]);

  it('is told without a command being loaded for it', async () => {
    const lazy = {
      edition: 2,
      commands: [
        {command: 'kv', load: () => expect.fail()},
        {command: 'deploy', load: () => ({...deploy, action() {}})},
      ],
    };
    for (const word of ['kv:list', 'kv-list'])
      expect((await mainWith(lazy, [word])).stderr).to.match(/mean 'app kv list'\?/);
    expect((await mainWith(lazy, ['list'])).stderr).to.match(/choose kv or deploy/);
    expect((await mainWith(lazy, ['--region', 'eu', 'deploy'])).stderr)
      .to.match(/must come after 'deploy'/)
      .and.not.match(oneError.never);
  });

  it('is shown the name that starts the program, where the config has none', () =>
    expect(runWith(tool, ['get']).stderr).to.match(/mean 'app(\.js)? kv get'/));

  it('still has every error, with its message, in what a program is handed', () => {
    expect(resolveIn('/', tool, ['kv', 'gte']).errors.map(({code}) => code)).to.deep.equal([
      'UNKNOWN_COMMAND',
      'MISSING_REQUIRED',
    ]);
    expect(optwright(tool).safeParse('list').errors[0].message).to.equal("Unknown command 'list'.");
  });

  it("finds a parent's options under their headings", () => {
    const help = runWith(tool, ['kv', 'get', '--help']).stdout;
    expect(help.match(/^\S.*:$|--\w+(?= |$)/gm).join(' ')).to.equal(
      "Network: --retry --port Options of 'kv': --local Namespace: --binding Global options: --verbose --help --version --completion",
    );
    expect(optwright(tool).generateHelp({command: 'kv get'})).not.to.match(/Namespace/);
  });

  const repeating = edition2(
    option('tags', '[String]'),
    option('header', '[String]', {repeatable: true}),
    option('set', 'Object'),
    option('env', 'Object', {repeatable: true}),
    option('loud', 'Int', {count: true}),
  );
  typedCases('reads in help what to do', [
    [
      tool,
      typed('--help completion'),
      prints(
        0,
        /\.bashrc:\n +eval "\$\(app --completion bash\)"/,
        /<\(app --completion zsh\)/,
        /app --completion fish \| source/,
        /Invoke-Expression/,
        /save app\.nu/,
      ),
    ],
    [repeating, typed('--help tags'), prints(0, /Repeatable: commas split a value into items, and each use adds/)],
    [repeating, typed('--help header'), prints(0, /Repeatable: each use adds one item, and commas do not split it/)],
    [repeating, typed('--help set'), prints(0, /Repeatable: commas split a value into pairs/)],
    [repeating, typed('--help env'), prints(0, /Repeatable: each use adds one pair/)],
    [repeating, typed('--help loud'), prints(0, /Repeatable: each use counts one more/)],
  ]);
});
