import type { NextConfig } from 'next'
import propkit from 'propkit/next'

const config: NextConfig = { reactStrictMode: true }

export default propkit()(config)
