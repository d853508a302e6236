export { Failure } from '@propkit/io'
