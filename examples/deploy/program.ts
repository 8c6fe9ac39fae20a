import {defineConfig} from 'optwright/cli';
import {shared} from './shared.ts';

export const program = defineConfig({
  ...shared,
  name: 'deploy',
  version: '1.0.0',
  description: 'Publish a static site as numbered releases',
  defaultCommand: 'status',
  commands: [
    {command: 'status', description: 'List the releases', load: () => import('./commands/status.ts')},
    {command: 'ship', description: 'Make a folder the live release', load: () => import('./commands/ship.ts')},
    {command: 'rollback', description: 'Drop the live release', load: () => import('./commands/rollback.ts')},
    {command: 'check', description: 'See whether the site answers', load: () => import('./commands/check.ts')},
  ],
});
