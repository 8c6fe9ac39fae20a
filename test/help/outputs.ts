// Each key of a definition that shows in more than one output.
import {expect} from 'chai';
import optwright from 'optwright';
import {toMan, toMarkdown} from 'optwright/generate';
import {config, flag, option} from '../support/notation';
import {runWith} from '../support/program';
import {offered} from '../support/tab';

const help = (definition, line = '--help', env = {}) =>
  runWith({name: 'app', ...definition}, line.split(' '), {env: {HOME: '/home/me', ...env}}).stdout;
const classic = (definition, command = undefined) => optwright({...definition, stdout: {}}).generateHelp({command});
/** The man page and the Markdown, without their markup. */
const pages = (definition) =>
  [toMan, toMarkdown].map((page) =>
    page({name: 'app', ...definition})
      .replace(/^\.\w+|[`\\*#"]/gm, '')
      .replace(/\s+/g, ' '),
  );

describe('headings among commands', () => {
  const app = {
    commands: [
      {command: 'init'},
      {heading: 'Daily'},
      {command: 'pull', description: 'Fetch it'},
      {heading: 'Empty'},
      {command: 'inner', hidden: true},
      {heading: 'Rare'},
      {command: 'gc', deprecated: 'use prune', example: ['app gc', 'app gc --all']},
    ],
  };

  it('group them in help, but for one with nothing under it', () => {
    const groups = /Commands:\n {2}init\n\nDaily:\n {2}pull +Fetch it\n\nRare:\n {2}gc +\(?deprecated: use prune/;
    for (const page of [help(app), classic(app)]) expect(page).to.match(groups);
    for (const page of pages(app)) expect(page).to.match(/init Daily pull Fetch it Rare gc \(deprecated: use prune\)/i);
  });

  it('are no commands to Tab', async () => expect(await offered(app, '')).to.deep.equal(['init', 'pull', 'gc']));

  it("leave the examples and the deprecation to the command's own page", () => {
    const examples = '\n\nExamples:\n  app gc\n  app gc --all';
    expect(help(app, 'help gc')).to.contain('\n\nThis command is deprecated: use prune\n').and.contain(examples);
    expect(classic(app, 'gc')).to.contain(examples);
    for (const page of pages(app)) expect(page).to.match(/This command is deprecated: use prune.*app gc --all/);
  });
});

describe('placeholder', () => {
  for (const [type, extra, signature] of [
    ['String', {}, '--val <file|glob>\n'],
    ['label::String', {placeholder: '<file>'}, '--val <file>\n'],
    ['[String]', {}, '--val <file|glob>,...\n'],
    ['[String]', {multi: true}, '--val <file|glob>...\n'],
    ['String', {enum: ['a', 'b']}, '--val <file|glob>\n\n  Choices: a, b'],
    ['Int', {}, '--val <file|glob>\n\n  Value: a whole number'],
    ['Object', {repeatable: true, placeholder: '<name>=<text>'}, '--val <name>=<text>\n'],
    ['{a: Int}', {}, '--val <file|glob>\n\n  Form: a=<integer>'],
    ['String', {implicit: true, takesNext: true}, '--val [<file|glob>]\n'],
  ]) {
    it(`names a ${type} in ${JSON.stringify(signature)}`, () =>
      expect(help(config(option('val', type, {placeholder: 'file|glob', ...extra})), '--help val')).to.contain(
        signature,
      ));
  }

  it('stands in every page, for a positional too', () => {
    const app = {
      ...config(option('in', 'String', {placeholder: 'a-b'})),
      positionals: [{name: 'x', placeholder: 'c|d'}],
    };
    for (const page of [help(app), ...pages(app)]) expect(page).to.match(/\[options\] \[c\|d\][^]*--in <a-b>/);
    expect(classic(app)).to.match(/\[options\] \[c\|d\][^]*--in a-b/);
  });
});

describe('values in help', () => {
  const everywhere = (definition) => [help(definition), classic(definition), ...pages(definition)];

  it('do not include the `true` of an option that stands alone', () => {
    for (const page of everywhere(config(option('host', 'String', {implicit: true}))))
      expect(page).to.contain('--host[=').and.not.contain('true');
  });

  it("include edition 2's defaults, and not its empty values", () => {
    const empty = [flag('a'), option('b', '[Int]'), option('c', 'Int', {count: true})];
    for (const page of everywhere({edition: 2, options: empty})) expect(page).not.to.match(/default/i);
    const set = [
      flag('a', {default: false}),
      option('b', 'String', {default: ''}),
      option('c', 'Maybe Int', {default: null}),
    ];
    const app = {edition: 2, options: set};
    for (const page of [help(app), classic(app), toMarkdown(app).replaceAll('`', '')])
      expect(page).to.match(/default: false[^]*default: ""[^]*default: null/i);
  });

  it('name each variable of a list', () => {
    const app = {envPrefix: 'APP', ...config(option('key', 'String', {env: ['NEW', 'OLD'], secret: true}))};
    for (const page of [help(app), classic(app)]) expect(page).to.contain('env: NEW or OLD');
    for (const page of [help(app, '--help key'), ...pages(app)])
      expect(page).to.match(/NEW, OLD[^]*NEW_FILE, OLD_FILE/);
  });

  it('say which are asked for', () => {
    for (const page of pages(config(option('name', 'String', {prompt: true})))) expect(page).to.contain('Asked for');
  });
});

describe('config files in help', () => {
  const app = {
    configFile: {search: ['app.json', 'package.json#app', '/etc/app.json'], user: 'app/config.json', stopAt: '.git'},
    options: [flag('yes', {configFile: false})],
    commands: [{command: 'init', configFile: false}],
  };

  it('are named, with the folder that this user has', () => {
    expect(help(app)).to.contain(
      '\nConfig files: app.json or package.json#app (in this folder or above), /etc/app.json, ~/.config/app/config.json\n',
    );
    expect(help(app, '--help', {XDG_CONFIG_HOME: '/xdg'})).to.contain(', /xdg/app/config.json\n');
    for (const page of pages(app)) expect(page).to.contain('ends with the first folder that holds one of .git');
  });

  it('are not named for a command that reads none', () => {
    expect(help(app, 'init --help')).to.contain('Usage: app init').and.not.contain('app.json');
    for (const page of pages(app)) expect(page).to.match(/app init .*No config file is read for this command/);
  });

  it('cannot set an option that says so', () => {
    for (const page of [help(app, '--help yes'), ...pages(app)])
      expect(page).to.contain('Cannot be set in a config file');
  });
});
