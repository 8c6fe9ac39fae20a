export {refuseRange} from './check';
export {compileRange} from './compile';
