import {readFileSync} from 'node:fs';
import {resolve} from 'node:path';

export const ENTRIES = ['index', 'cli', 'generate', 'meow', 'oppa', 'testing'];

/** What `import {…} from 'optwright'` can take. Each is a property of the factory too. */
export const FACTORY_NAMES = ['VERSION', 'ParseError', 'DefinitionError', 'formatError'];

export const source = (name) => resolve('src', `${name}.ts`);

const {dependencies} = JSON.parse(readFileSync('package.json', 'utf8'));

export const isDependency = (id) => Object.hasOwn(dependencies, id.split('/')[0]);
