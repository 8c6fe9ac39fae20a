export {quote, startsWindowsPath} from './escapes';
export {castRegExp, castUntyped} from './literals';
export {readExplicit, readWhole, spanOf} from './reader';
export {Memo} from './memo';
export {readPair} from './keys';
export {Items} from './items';
