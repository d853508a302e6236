import { defineConfig } from 'propkit'

export default defineConfig({
  include: 'src/main/resources/application.properties',
  dialect: 'spring',
  profiles: process.env.SPRING_PROFILES_ACTIVE?.split(','),
  placeholders: true,
  // Everything else, the database password included, stays on the server.
  pick: 'library.*',
  nested: true,
  keyCase: 'camel',
  coerce: true,
  lists: 'library.formats',
  // Maven would pack a declaration in src/main/resources into the jar.
  dts: { dir: 'target/types' },
})
