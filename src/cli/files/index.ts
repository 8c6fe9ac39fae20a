export {argFileExpander} from './arg-files';
export {findConfigs} from './search';
