// `propkit/react` in a Server Component, whose React has neither state nor context.
export { Rich } from './react/rich.ts'
