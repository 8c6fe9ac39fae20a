// What Node loads late. A program pays at every start for each file that it loads and each byte in it, so the rest of an
// entry is one file, and each row here is a further one that loads when one of its exports is first used.
//
// `sources` are files or folders of src. A file that only one row needs goes with that row, and needs no mention.
// `atStartOf` names the entries whose typical program needs the row anyway.
export const LATE = {
  wording: {sources: ['wording/']},
  'definition-errors': {sources: ['wording/definitions/']},
  strict: {sources: ['definition/strict.ts'], atStartOf: ['cli']},
  help: {sources: ['help/']},
  stringify: {sources: ['stringify/']},
  color: {sources: ['text/color.ts']},

  'ready-made': {sources: ['types/ready-made/', 'values/custom/'], atStartOf: ['cli']},
  'part-of-value': {sources: ['values/custom/part-of-value.ts']},
  range: {sources: ['values/range.ts', 'definition/option/range.ts'], atStartOf: ['cli']},
  structured: {sources: ['values/structured/', 'values/trusting.ts']},
  dates: {sources: ['values/dates/']},
  data: {sources: ['values/data/checker.ts', 'values/data/partial.ts'], atStartOf: ['cli']},
  validators: {sources: ['values/validators/']},
  write: {sources: ['values/write.ts']},

  clusters: {sources: ['words/short-options.ts']},
  commands: {sources: ['words/enter-command.ts']},
  split: {sources: ['words/split.ts']},
  typos: {sources: ['words/typos.ts']},

  merge: {sources: ['layers/merge.ts', 'layers/environment.ts'], atStartOf: ['cli']},
  objects: {sources: ['layers/objects/']},
  dotted: {sources: ['layers/dotted/']},
  doubts: {sources: ['layers/doubts.ts']},
  'locate-refusal': {sources: ['layers/locate-refusal.ts', 'layers/commas.ts']},

  files: {sources: ['cli/files/', 'definition/files.ts']},
  'team-settings': {sources: ['cli/files/profiles.ts', 'cli/files/extends.ts', 'cli/files/expand.ts']},
  bun: {sources: ['cli/files/bun.ts']},
  'shell-doubts': {sources: ['cli/doubts/']},
  replies: {sources: ['cli/replies/', 'host/write.ts']},
  completion: {sources: ['cli/completion/']},
  interruption: {sources: ['cli/main/interruption.ts', 'host/signals.ts']},
  load: {sources: ['cli/main/load.ts']},
  questions: {sources: ['cli/main/questions/']},
  description: {sources: ['generate/description.ts']},
  'shell-scripts': {sources: ['generate/completion-scripts.ts']},
};
