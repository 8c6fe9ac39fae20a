export {readConfig} from './config';
export {findCommand, readObject} from './input';
