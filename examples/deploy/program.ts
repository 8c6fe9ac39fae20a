import {defineConfig} from 'optwright/cli';
import {shared} from './shared.js';

export const program = defineConfig({
  ...shared,
  name: 'deploy',
  version: '1.0.0',
  description: 'Publish a static site as numbered releases',
  defaultCommand: 'status',
  commands: [
    {command: 'status', description: 'List the releases', load: () => import('./commands/status.js')},
    {command: 'ship', description: 'Make a folder the live release', load: () => import('./commands/ship.js')},
    {command: 'rollback', description: 'Drop the live release', load: () => import('./commands/rollback.js')},
    {command: 'check', description: 'See whether the site answers', load: () => import('./commands/check.js')},
  ],
});
