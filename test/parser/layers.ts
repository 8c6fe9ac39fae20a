import {expect} from 'chai';
import optwright from 'optwright';
import {cases, errorsOf, fails, flag, one, option} from '../support/notation';

const app = {
  envPrefix: 'APP',
  options: [
    option('max-age', 'Int'),
    option('tags', '[String]', {concatRepeatedArrays: true}),
    option('server', '{host: String, ports: [Int]}'),
    option('mode', 'String', {enum: ['a', 'b'], env: 'MODE'}),
    option('token', 'String', {env: false}),
    flag('verbose'),
    flag('quiet'),
  ],
  mutuallyExclusive: [['verbose', 'quiet']],
  commands: [{command: 'build', options: [option('jobs', 'Int', {validate: (jobs) => jobs > 0})]}, {command: 'serve'}],
};

describe('layers', () => {
  cases('the environment', [
    [
      app,
      [],
      {maxAge: 5, tags: ['a', 'b'], mode: 'a', verbose: true},
      {env: {APP_MAX_AGE: '5', APP_TAGS: 'a,b', MODE: 'a', APP_VERBOSE: 'on', APP_TOKEN: 'x'}},
    ],
    [app, [], {}, {env: {APP_MAX_AGE: '', APP_JOBS: '1'}}],
    [app, [], fails('INVALID_VALUE', /\(from APP_MAX_AGE\)$/), {env: {APP_MAX_AGE: 'x'}}],
    [app, [], fails('INVALID_CHOICE', /MODE/), {env: {MODE: 'c'}}],
    [one('[String]', {multi: true, env: 'V'}), [], {val: ['a', 'b']}, {env: {V: 'a,b'}}],
    [one('Int', {required: true, env: 'V'}), [], {val: 0}, {env: {V: '0'}}],
  ]);

  cases('config objects', [
    [
      app,
      [],
      {maxAge: 5, server: {host: 'h', ports: [1, 2]}},
      {config: {$schema: 'x', 'max-age': '5', server: {host: 'h', ports: [1, '2']}}},
    ],
    [
      app,
      ['build'],
      {command: 'build', jobs: 2, maxAge: 2},
      {config: {maxAge: 1, build: {jobs: 2, maxAge: 2}, serve: {maxAge: 3}}},
    ],
    [app, ['serve'], fails('INVALID_VALUE', /key build\.jobs/), {config: {build: {jobs: 0}}}],
    [app, [], fails('UNKNOWN_OPTION', /key maxAg\)/), {config: {maxAg: 1}}],
    [app, [], fails('CONFIG_FILE', /section build/), {config: {build: 1}}],
    [one('Maybe String'), [], {val: 'null'}, {config: {val: 'null'}}],
    [one('Int | String'), [], {val: 80}, {config: {val: '80'}}],
    [one('*'), [], {val: '80'}, {config: {val: '80'}}],
    [one('Int'), {val: '80'}, fails('INVALID_VALUE')],
  ]);

  cases('strength', [
    [
      app,
      ['--tags=a'],
      {tags: ['a'], maxAge: 1, mode: 'a'},
      {env: {APP_TAGS: 'b', APP_MAX_AGE: '1'}, config: [{maxAge: 2, mode: 'a'}, {mode: 'b'}]},
    ],
    [app, ['--verbose'], {verbose: true}, {config: {quiet: true}}],
    [app, [], fails('MUTUALLY_EXCLUSIVE'), {config: {quiet: true, verbose: true}}],
    [app, ['--max-age=1'], fails('INVALID_VALUE'), {config: {maxAge: 'x'}}],
  ]);

  it('tells where each value came from', () => {
    const definition = {...app, options: [...app.options, option('port', 'Int', {default: 80})]};
    expect(optwright(definition).safeParse('--verbose', {env: {MODE: 'a'}, config: {maxAge: 1}}).sources).to.deep.equal(
      {
        verbose: {kind: 'input'},
        mode: {kind: 'env', name: 'MODE'},
        maxAge: {kind: 'config'},
        port: {kind: 'default'},
      },
    );
  });

  it('gives the path inside a config value', () => {
    expect(errorsOf(app, [], {config: {server: {host: 'h', ports: [1, 'x']}}})[0].path).to.equal('server.ports[1]');
  });

  it('shares nothing with a config object', () => {
    const config = {tags: ['a']};
    optwright(app).parse([], {config}).tags.push('b');
    expect(config.tags).to.deep.equal(['a']);
  });
});
