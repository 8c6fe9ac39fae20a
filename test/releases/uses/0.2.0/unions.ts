import type {OptionDefinition} from 'optwright';
import type {Resolution} from 'optwright/cli';
import type {Shell} from 'optwright/generate';

export const START_FILES: Record<Shell, string> = {bash: '.bashrc', zsh: '.zshrc', fish: 'config.fish'};

type Request = 'help' | 'version' | 'completion' | 'showConfig';
export const requestOf = ({requested}: Resolution<object>): Request | undefined => requested;

export const variableOf = ({env}: OptionDefinition): string | boolean | undefined => env;
