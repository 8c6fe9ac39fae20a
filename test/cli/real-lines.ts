// Command lines of well-known programs, and the values that those programs read. Model-written from their manuals.
import {expect} from 'chai';
import {run} from 'optwright/cli';
import {never, prints, typed, typedCases} from '../support/typed';

const of = (type, more) => (names, extra) => {
  const [option, ...alias] = names.split(' ');
  return {option, alias, type, ...more, ...extra};
};
const flag = of('Boolean'),
  text = of('String'),
  int = of('Int'),
  each = of('[String]', {repeatable: true});
const pairs = of('{String: String}', {repeatable: true}),
  optional = of('Boolean | String', {implicit: true, takesNext: true});
const needed = (name) => ({name, required: true}),
  list = (name, extra) => ({name, type: '[String]', ...extra});
const wraps = {positionalAnywhere: false};

const docker = {
  options: [text('context c'), text('log-level l')],
  commands: [
    {
      command: 'run',
      ...wraps,
      positionals: [needed('image'), list('args')],
      options: [
        flag('interactive i'),
        flag('tty t'),
        flag('rm'),
        int('cpu-shares c'),
        text('hostname h'),
        pairs('env e'),
        each('publish p'),
        pairs('label l'),
      ],
    },
    {command: 'build', options: [each('tag t')], positionals: [needed('path')]},
    {
      command: 'compose',
      commandRequired: true,
      options: [each('file f'), text('project-name p')],
      commands: [
        {command: 'up', options: [flag('detach d')], positionals: [list('services')]},
        {command: 'logs', options: [flag('follow f')], positionals: [list('services')]},
      ],
    },
  ],
};
const git = {
  builtIns: {version: {alias: 'v'}},
  options: [each('C'), pairs('c')],
  commands: [
    {command: 'status', options: [flag('short s'), flag('branch b'), text('untracked-files u', {implicit: 'all'})]},
    {
      command: 'commit',
      description: 'Record changes',
      options: [flag('all a'), each('message m'), flag('verbose v'), text('reedit-message c')],
    },
    {
      command: 'log',
      options: [int('max-count n NUM'), text('S')],
      positionals: [list('revisions'), list('paths', {afterDashes: true})],
    },
  ],
};
const gcc = {
  options: [text('o'), text('O', {implicit: '1'}), each('I'), each('D'), each('l'), each('W'), text('output')],
  positionals: [list('files')],
};
const grep = {options: [each('regexp e', {allowDash: true}), flag('ignore-case i')], positionals: [list('files')]};
const cp = {options: [flag('recursive r')], positionals: [list('sources', {required: true}), needed('dest')]};
const vite = {
  defaultCommand: 'dev',
  options: [text('mode m'), int('port', {default: 5173})],
  commands: [
    {command: 'dev', options: [optional('host')], positionals: [{name: 'root'}]},
    {command: 'build', options: [optional('sourcemap')], positionals: [{name: 'root'}]},
    {command: 'preview', options: [int('port', {default: 4173})], positionals: []},
  ],
};
const cc = {allowUnknown: 'positional', options: [flag('force f'), int('jobs j', {implicit: 0, takesNext: true})]};
const make = {
  options: [...['jobs j', 'load l'].map((names) => int(names, {implicit: 0, takesNext: true})), text('file f')],
};
const db = {commands: [{command: 'execute', options: [text('command', {key: 'sql'})]}]};

const tar = {
  options: [
    flag('create c'),
    flag('extract x'),
    flag('gzip z'),
    int('verbose v', {count: true}),
    text('file f'),
    text('C'),
    each('exclude'),
    int('strip-components'),
    int('checkpoint', {implicit: 10}),
    text('backup', {implicit: 'existing'}),
  ],
  mutuallyExclusive: [['create', 'extract']],
  positionals: [list('members')],
};
const kubectl = {
  options: [text('namespace n')],
  commands: [
    {
      command: 'exec',
      options: [flag('stdin i'), flag('tty t'), text('container c')],
      positionals: [needed('pod'), list('run', {afterDashes: true})],
    },
    {command: 'get', options: [text('output o'), text('selector l')], positionals: [needed('kind'), list('names')]},
    {command: 'logs', options: [flag('follow f'), of('Duration')('since'), int('tail')], positionals: [needed('pod')]},
    {command: 'apply', options: [each('filename f'), text('dry-run', {implicit: 'client'})], positionals: []},
  ],
};
const rsync = {
  options: [
    flag('archive a'),
    flag('verbose v'),
    flag('compress z'),
    flag('human-readable h'),
    flag('P'),
    flag('perms p'),
    text('rsh e'),
    each('filter f', {allowDash: true}),
    each('remote-option M', {allowDash: true}),
    of('Bytes')('max-size'),
  ],
  positionals: [list('sources', {required: true}), needed('dest')],
};

describe('the command lines of real programs', () => {
  typedCases('attached values', [
    [gcc, typed('-Iinclude -DNAME=1 -ofile a.c'), {I: ['include'], D: ['NAME=1'], o: 'file', files: ['a.c']}],
    [gcc, typed('-Wall -O2 a.c -lm'), {W: ['all'], O: '2', l: ['m'], files: ['a.c']}],
    [gcc, typed('-output a'), prints(2, /--output/)],
    [git, typed(['commit', '-amfix it']), {all: true, message: ['fix it']}],
    [git, typed('status -uno'), {untrackedFiles: 'no'}],
    [git, typed('status -usb'), {untrackedFiles: 'all', short: true, branch: true}],
    [docker, typed('run -eURL=http://a,b -e EMPTY= alpine'), {env: {URL: 'http://a,b', EMPTY: ''}, image: 'alpine'}],

    [git, typed(['commit', '-mone\ntwo']), {message: ['one\ntwo']}],
    [gcc, typed('-no-output'), prints(2, /unknown option -n/)],
    [{...gcc, attachedValues: false}, typed('-ofile'), prints(2, /write -o file/)],
    [{...docker, attachedValues: false}, typed('build -tapp .'), prints(2, /write -t app/)],
  ]);

  typedCases('values in the next word', [
    [grep, typed(['-e', '--cut here--', '-i', 'f']), {regexp: ['--cut here--'], ignoreCase: true, files: ['f']}],
    [vite, typed('build --sourcemap hidden'), {command: 'build', sourcemap: 'hidden', root: undefined}],
    [vite, typed('build --sourcemap -m test'), {sourcemap: true, mode: 'test'}],
    [cc, typed('-j 4 all'), {jobs: 4, _: ['all']}],
    [cc, typed('-j all'), {jobs: 0, _: ['all']}],

    [make, typed('-jl 4'), {jobs: 0, load: 4}],
    [make, typed('-jf 4 x'), {jobs: 0, file: '4', _: ['x']}],
    [make, typed('-f -yes'), prints(2, /-f=-yes/, never(/unknown/))],
    [grep, typed('-e -- f'), {regexp: ['--'], files: ['f']}],
    [grep, typed('-e'), prints(2, /-e needs a value/)],
    [{...vite, options: [optional('debug')]}, typed('--debug build'), {command: 'build', debug: true}],
  ]);

  typedCases('a command reuses a name', [
    [docker, typed('-c prod run -c 512 -h db ubuntu'), {context: 'prod', cpuShares: 512, hostname: 'db'}],
    [
      docker,
      typed('compose -f a.yml -f b,c.yml logs -f web'),
      {file: ['a.yml', 'b,c.yml'], follow: true, services: ['web']},
    ],
    [
      git,
      typed('-c user.name=A commit -c ORIG_HEAD -v'),
      {c: {'user.name': 'A'}, reeditMessage: 'ORIG_HEAD', verbose: true},
    ],
    [vite, typed('preview'), {command: 'preview', port: 4173}],
    [vite, typed('--port 1 preview'), prints(2, /--port/, /preview/)],
    [db, typed(['execute', '--command', 'SELECT 1']), {command: 'execute', sql: 'SELECT 1'}],

    [vite, typed('--port 1 preview'), prints(2, /--port must come after 'preview', which has its own/)],
    [{...vite, envPrefix: 'V'}, typed('preview', {env: {V_PORT: '1'}}), {port: 1}],
    [{...vite, configFile: {search: 'a.json'}}, typed('preview', {files: {'a.json': {port: 1}}}), {port: 4173}],
    [
      {...vite, options: [int('port'), flag('tls', {dependsOn: 'port'})]},
      typed('preview --tls --port 1'),
      {tls: true, port: 1},
    ],
  ]);

  typedCases('words for another program', [
    [
      docker,
      typed('run --rm node npm test -- --watch -h'),
      {rm: true, image: 'node', args: ['npm', 'test', '--', '--watch', '-h']},
    ],
    [docker, typed('build . -t app:1'), {path: '.', tag: ['app:1']}],
    [cc, typed('-fno-rtti a.c -pthread --std=c11 -f'), {force: true, _: ['-fno-rtti', 'a.c', '-pthread', '--std=c11']}],
    [git, typed('log -5 main -- src docs'), {maxCount: 5, revisions: ['main'], paths: ['src', 'docs']}],
    [git, typed('log -- src'), {revisions: undefined, paths: ['src']}],

    [cc, typed('-5 -hwaccel'), {_: ['-5', '-hwaccel']}],
    [
      {...vite, defaultCommand: undefined, allowUnknown: 'positional'},
      typed('--x build'),
      prints(2, /unknown option --x/),
    ],
    [git, typed('log -- a -- b'), {paths: ['a', '--', 'b']}],
  ]);

  typedCases('positionals and commands', [
    [cp, typed('-r a b dest/'), {sources: ['a', 'b'], dest: 'dest/'}],
    [cp, typed('a'), prints(2, /required/)],
    [vite, typed(''), {command: 'dev', port: 5173}],
    [vite, typed('./site --host 0.0.0.0'), {command: 'dev', root: './site', host: '0.0.0.0'}],
    [vite, typed('-m test build'), {command: 'build', mode: 'test'}],
    [git, typed('help commit'), prints(0, /Record changes/, /--message/)],
    [git, typed('-v'), prints(0, /^1\.0\.0\n$/)],
    [docker, typed('compose'), prints(2, /\bup\b/, /--project-name/)],

    [cp, typed('a'), prints(2, /<dest> is required/, never(/<sources> is/))],
    [{positionals: [list('from'), needed('to')]}, typed('a'), {from: undefined, to: 'a'}],
    [vite, typed('--host h dev site'), {command: 'dev', host: 'h', root: 'site'}],
    [vite, typed('--host h build'), prints(2, /build comes after an option of the default command 'dev'/)],
    [vite, typed('-- build'), {command: 'dev', root: 'build'}],
    [vite, typed('@a', {files: {a: '-m x'}}), {command: 'dev', root: '@a'}],
    [
      {...vite, argFiles: true},
      typed('@a site', {files: {a: '-m x build'}}),
      {command: 'build', mode: 'x', root: 'site'},
    ],
    [{...vite, defaultCommand: 'preview'}, typed('--port 1'), {command: 'preview', port: 1}],
    [{...vite, defaultCommand: 'preview'}, typed('biuld'), prints(2, /unknown command "biuld"; did you mean build/)],
    [{defaultCommand: 'web', commands: [{command: 'web', ...vite}]}, typed('build'), {command: 'web build'}],
    [vite, typed('--help'), prints(0, /^Usage: app \[options\]/)],
    [vite, typed('help build'), prints(0, /^Usage: app build/)],
    [vite, typed('dev help'), {root: 'help'}],
    [docker, typed('compose help up'), prints(0, /^Usage: app compose up/)],
    [git, typed('comit --help'), prints(2, /did you mean commit/)],
    [
      {defaultCommand: 'dev', commands: [{command: 'dev', options: [text('version')]}]},
      typed('--version=3'),
      {version: '3'},
    ],
    [git, typed('help comit'), prints(2, /did you mean commit/)],
    [git, typed('--help comit'), prints(2, /there is no option or command "comit".*did you mean commit/)],
    [cc, typed('--help=nosuch'), prints(2, /there is no option "nosuch"/)],
    [cp, typed('--help a b'), prints(0, /^Usage/)],
    [{options: []}, typed('--help notes.txt'), prints(0, /^Usage/)],
    [{commands: [{command: 'build'}]}, typed('build -h src'), prints(0, /^Usage: app build/)],
    [{positionals: []}, typed('--help notes.txt'), prints(2, /there is no option "notes.txt"/)],
    [{...git, builtIns: {help: false}}, typed('help'), prints(2, /unknown command/, never(/--help/))],
    [{builtIns: {help: {alias: '?', description: 'Explain'}}}, typed('-?'), prints(0, /-\?, --help +Explain/)],
  ]);

  typedCases('more programs, from their manuals', [
    [
      tar,
      typed('-czvf out.tgz --exclude=*.o -C src .'),
      {create: true, gzip: true, verbose: 1, file: 'out.tgz', exclude: ['*.o'], C: 'src', members: ['.']},
    ],
    [
      tar,
      typed('-xvvf- --strip-components 1 --checkpoint --backup=numbered'),
      {extract: true, verbose: 2, file: '-', stripComponents: 1, checkpoint: 10, backup: 'numbered'},
    ],
    [tar, typed('-cxf a'), prints(2, /-c and -x cannot be used together/)],
    [
      kubectl,
      typed('-n prod exec -it web -c app -- sh -c ls'),
      {namespace: 'prod', stdin: true, tty: true, pod: 'web', container: 'app', run: ['sh', '-c', 'ls']},
    ],
    [
      kubectl,
      typed('get pods web -owide -l app=a,tier!=b -nprod'),
      {kind: 'pods', names: ['web'], output: 'wide', selector: 'app=a,tier!=b', namespace: 'prod'},
    ],
    [kubectl, typed('logs -f --since=1h30m --tail -1 web'), {follow: true, since: 5_400_000, tail: -1, pod: 'web'}],
    [kubectl, typed('apply -f a.yml -f - --dry-run=server'), {filename: ['a.yml', '-'], dryRun: 'server'}],
    [kubectl, typed('exec web sh'), prints(2, /<run> after --/)],
    [
      rsync,
      typed(['-avzhP', '-e', 'ssh -p 22', '-f', '- *.o', 'a/', 'b', 'host:c']),
      {archive: true, humanReadable: true, rsh: 'ssh -p 22', filter: ['- *.o'], sources: ['a/', 'b'], dest: 'host:c'},
    ],
    [
      rsync,
      typed('-a --no-perms --max-size=1.5m -M --fake-super a b'),
      {perms: false, maxSize: 1572864, remoteOption: ['--fake-super'], dest: 'b'},
    ],
  ]);

  it('takes io.args to the letter', () => expect(run({}, {args: ['node', 'a.js']})._).to.deep.equal(['node', 'a.js']));

  it('reads a long cluster and a long list in linear time', () => {
    const words = [`-${'u'.repeat(300_000)}`, ...Array(300_000).fill('a'), 'b'];
    const {sources, dest} = run({...cp, options: [text('u', {implicit: 'x'})]}, {args: words});
    expect([sources.length, dest]).to.deep.equal([300_000, 'b']);
  });
});
