import { styleText } from 'node:util'

/** A text in a colour, where standard output can show one. */
export function paint(colour: 'red' | 'green' | 'yellow', text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? styleText(colour, text) : text
}
