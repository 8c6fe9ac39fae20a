export {declaredFields, fieldNamed} from './names';
export {checkWhole, mergeParts} from './merge';
