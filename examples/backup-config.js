// The one definition behind the example's parser, help, completion, man page and config schema.
module.exports = /** @type {const} */ ({
  name: 'backup',
  version: '1.0.0',
  description: 'Keep snapshots of your files, here or on a server.',
  envPrefix: 'BACKUP',
  argFiles: true,
  configFile: {option: 'config', search: ['backup.json', 'package.json#backup']},
  options: [
    {option: 'config', alias: 'c', type: 'file::String', complete: 'file', description: 'Read options from this file'},
    {
      option: 'store',
      type: 'dir::String',
      default: '.snapshots',
      complete: 'directory',
      description: 'Where snapshots are kept',
    },
    {
      option: 'server',
      type: '{host: String, port: Maybe Int}',
      description: 'Keep them on this server',
      example: 'backup --server "host: db, port: 2222" create docs',
    },
    {option: 'verbose', alias: 'v', type: 'Int', count: true, description: 'Say more'},
    {option: 'quiet', alias: 'q', type: 'Boolean', description: 'Say nothing'},
  ],
  mutuallyExclusive: [
    ['verbose', 'quiet'],
    ['store', 'server'],
  ],
  commandRequired: true,
  commands: [
    {
      command: 'create',
      description: 'Take a snapshot',
      positionals: [{name: 'paths', type: '[String]', required: true, complete: 'file', description: 'What to copy'}],
      options: [
        {
          option: 'exclude',
          alias: 'x',
          type: '[String]',
          concatRepeatedArrays: true,
          description: 'Patterns to skip',
          longDescription: 'Patterns to skip. Part them with commas, or give the option again.',
          example: "backup create . -x '*.{log,tmp},node_modules'",
        },
        {
          option: 'compress',
          type: 'String',
          default: 'zstd',
          enum: {zstd: 'fast and small', gzip: 'readable anywhere', none: 'as it is'},
          description: 'How to pack it',
        },
        {
          option: 'level',
          type: 'Int',
          dependsOn: ['not', 'compress=none'],
          validate: (level) => (level >= 1 && level <= 9) || 'it must be from 1 to 9',
          description: 'How hard to compress, from 1 to 9',
        },
      ],
    },
    {
      command: 'restore',
      description: 'Bring files back from a snapshot',
      positionals: [
        {name: 'snapshot', type: 'Int', required: true, description: 'Its number'},
        {name: 'into', default: '.', complete: 'directory', description: 'Where to put the files'},
      ],
      options: [{option: 'force', alias: 'f', type: 'Boolean', env: false, description: 'Overwrite files that exist'}],
    },
    {
      command: 'snapshot',
      description: 'Look after the snapshots',
      commandRequired: true,
      commands: [
        {
          command: 'list',
          alias: 'ls',
          description: 'List them',
          positionals: [],
          options: [
            {option: 'since', type: 'Date', description: 'Only those from this day on'},
            {option: 'format', type: 'String', enum: ['table', 'json'], default: 'table', description: 'How to print'},
          ],
        },
        {
          command: 'prune',
          description: 'Delete old ones',
          positionals: [],
          options: [
            {
              option: 'keep',
              type: '{daily: Int, weekly: Maybe Int}',
              default: 'daily: 7',
              description: 'How many to keep',
            },
          ],
        },
      ],
    },
  ],
});
