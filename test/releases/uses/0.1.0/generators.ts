import type {Config} from 'optwright';
import {toCompletion, toJsonSchema, toMan, toMarkdown} from 'optwright/generate';
import type {JsonSchema, ManOptions, Shell} from 'optwright/generate';

declare const config: Config;
declare const options: ManOptions;

const shells: Shell[] = ['bash', 'zsh', 'fish'];
export const pages: string[] = [toMarkdown(config), toMan(config, options)];
export const scripts: string[] = shells.map((shell) => toCompletion(config, shell));
export const schema: JsonSchema = toJsonSchema(config);
