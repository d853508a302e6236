import { defineConfig } from 'propkit'

export default defineConfig({
  include: 'src/main/resources/{application,messages*}.properties',
  // Maven would pack a declaration in src/main/resources into the jar.
  dts: { dir: 'target/types' },
  overrides: [
    {
      files: 'application.properties',
      dialect: 'spring',
      profiles: process.env.SPRING_PROFILES_ACTIVE?.split(','),
      placeholders: true,
      // Everything else, the database password included, stays on the server.
      pick: 'library.*',
      nested: true,
      keyCase: 'camel',
      coerce: true,
    },
    {
      files: 'messages*.properties',
      messages: 'spring',
      locales: true,
      // So does a message that only Java code names.
      prune: { sources: 'src/main/frontend/**' },
    },
  ],
})
