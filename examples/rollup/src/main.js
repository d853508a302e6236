import msgs, { greeting } from './en.properties'

console.log(greeting)
console.log(msgs)
