// Preloaded into a command, this kills it once its first file is in place.
const fs = require('node:fs')

const { renameSync } = fs
fs.renameSync = (...paths) => {
  renameSync(...paths)
  process.kill(process.pid, 'SIGKILL')
}
