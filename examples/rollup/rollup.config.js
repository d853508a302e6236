import propkit from 'propkit/rollup'

export default {
  input: 'src/main.js',
  output: { dir: 'dist' },
  plugins: [propkit()],
}
