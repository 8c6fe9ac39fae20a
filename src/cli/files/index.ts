export {argFileExpander} from './arg-files';
export {findConfigs, warnOfNamedFile} from './search';
export {parseJson} from './json/index';
export {readSecretFile} from './text-file';
