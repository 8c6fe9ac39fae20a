// The build makes one file of these, which every entry point takes them from.
export {DefinitionError} from './definition-error';
export {ParseError} from './parse-error';
