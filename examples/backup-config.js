// The one definition behind the example's parser, help, completion, man page and config schema.
module.exports = /** @type {const} */ ({
  edition: 2,
  name: 'backup',
  version: '1.0.0',
  description: 'Keep snapshots of your files, here or on a server.',
  envPrefix: 'BACKUP',
  argFiles: true,
  configFile: {option: 'config', search: ['backup.json', 'package.json#backup'], user: 'backup/config.json'},
  builtIns: {showConfig: true},
  options: [
    {option: 'config', alias: 'c', type: 'file::Path', description: 'Read options from this file'},
    {
      option: 'store',
      type: 'dir::Path',
      default: '.snapshots',
      complete: 'directory',
      description: 'Where snapshots are kept',
    },
    {
      option: 'server',
      type: '{host: String, port: Maybe Port}',
      dotted: true,
      description: 'Keep them on this server',
      example: ['backup --server host=db,port=2222 create docs', 'backup --server.host db create docs'],
    },
    {option: 'verbose', alias: 'v', type: 'Int', count: true, description: 'Say more'},
    {option: 'quiet', alias: 'q', type: 'Boolean', description: 'Say nothing'},
  ],
  mutuallyExclusive: [
    ['verbose', 'quiet'],
    ['store', 'server'],
  ],
  commands: [
    {
      command: 'create',
      description: 'Take a snapshot',
      positionals: [{name: 'paths', type: '[Path]', required: true, description: 'What to copy'}],
      options: [
        {
          option: 'exclude',
          alias: 'x',
          type: '[pattern::String]',
          repeatable: true,
          description: 'What to skip',
          longDescription: 'What to skip. Quote a pattern, so that the shell leaves it alone.',
          example: "backup create . -x '*.{log,tmp}' -x node_modules",
        },
        {
          option: 'compress',
          type: 'method::String',
          default: 'zstd',
          enum: {zstd: 'fast and small', gzip: 'readable anywhere', none: 'as it is'},
          description: 'How to pack it',
        },
        {
          option: 'level',
          type: 'Int',
          dependsOn: ['not', 'compress=none'],
          min: 1,
          max: 9,
          description: 'How hard to compress',
        },
      ],
    },
    {
      command: 'restore',
      description: 'Bring files back from a snapshot',
      positionals: [
        {name: 'snapshot', type: 'Int', min: 1, required: true, description: 'Its number'},
        {name: 'into', type: 'ExistingDirectory', default: '.', description: 'Where to put the files'},
      ],
      options: [
        {
          option: 'force',
          alias: 'f',
          type: 'Boolean',
          env: false,
          configFile: false,
          description: 'Overwrite files that exist',
        },
      ],
    },
    {
      command: 'snapshot',
      description: 'Look after the snapshots',
      commands: [
        {
          command: 'list',
          alias: 'ls',
          description: 'List them',
          options: [
            {option: 'since', type: 'Date', description: 'Only those from this day on'},
            {option: 'format', type: 'String', enum: ['table', 'json'], default: 'table', description: 'How to print'},
          ],
        },
        {
          command: 'prune',
          description: 'Delete old ones',
          options: [
            {
              option: 'keep',
              type: '{daily: count::Int, weekly: count::Maybe Int}',
              default: 'daily=7',
              description: 'How many to keep',
            },
          ],
        },
      ],
    },
  ],
});
