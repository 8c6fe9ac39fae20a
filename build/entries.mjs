import {readFileSync} from 'node:fs';
import {resolve} from 'node:path';

export const ENTRIES = ['index', 'cli', 'generate', 'meow', 'oppa'];

/** What `import {…} from 'optwright'` can take. Each is a property of the factory too. */
export const FACTORY_NAMES = ['VERSION', 'ParseError', 'DefinitionError', 'formatError'];

export const source = (name) => resolve('src', `${name}.ts`);

const ERROR_CLASSES = [source('errors/parse-error'), source('errors/definition-error')];

/** Takes the error classes from lib/error-classes.js, so that all entries and both builds have the same ones. */
export const shareErrorClasses = (external) => ({
  name: 'share-error-classes',
  async resolveId(name, importer) {
    const resolved = importer && name.endsWith('-error') && (await this.resolve(name, importer));
    return ERROR_CLASSES.includes(resolved?.id) ? external : null;
  },
});

const {dependencies} = JSON.parse(readFileSync('package.json', 'utf8'));

export const isDependency = (id) => Object.hasOwn(dependencies, id.split('/')[0]);
