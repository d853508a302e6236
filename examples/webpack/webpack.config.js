const propkit = require('propkit/webpack')

module.exports = {
  mode: 'production',
  entry: './src/main.js',
  plugins: [propkit()],
}
