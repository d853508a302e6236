// Preloaded into a command, this stops it once its new file is written and not yet in place. It
// says so, and goes on when its standard input closes.
const fs = require('node:fs')

const { renameSync } = fs
fs.renameSync = (...paths) => {
  fs.renameSync = renameSync
  fs.writeSync(1, 'stalled\n')
  fs.readFileSync(0)
  renameSync(...paths)
}
