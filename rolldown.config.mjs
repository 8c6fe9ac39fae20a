import forBundlers from './build/for-bundlers.mjs';
import forNode from './build/for-node.mjs';

export default [...forNode, forBundlers];
