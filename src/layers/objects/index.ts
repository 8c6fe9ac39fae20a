export {configValue, readConfig} from './config';
export {findCommand, readObject} from './input';
export {optionForKey} from './keys';
