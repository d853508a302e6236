export { explainKey, type Explanation, type Origin } from './explain-key.ts'
