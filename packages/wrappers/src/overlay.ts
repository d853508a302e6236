// An entry of its own, so that an app can fetch the parsers only when there is a text to parse.
export { overlay, type OverlayOptions } from '@propkit/core/overlay'
