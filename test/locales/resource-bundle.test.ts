import { cpSync, existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { viteBuild } from '../hosts/bundlers.ts'
import { jdkBundles } from '../jdk/oracle.ts'
import { createApp } from '../support/app.ts'
import { corpusRoot } from '../support/corpus.ts'
import { createRandom } from '../support/random.ts'
import { describeWith } from '../support/requirements.ts'
import { writeFiles } from '../support/temp.ts'

/** Builds an app that loads each tag of each family, and compares what it gets with the JDK. */
async function compare(root, families) {
  const imports = families.map(
    ({ folder, base }, i) => `import { $load as load${i} } from './${folder}/${base}.properties'`,
  )
  const loads = families.map(
    ({ tags }, i) => `...${JSON.stringify(tags)}.map((tag) => load${i}(tag))`,
  )
  writeFiles(root, { 'main.js': `${imports.join('\n')}\nexport default Promise.all([${loads}])` })
  const { value } = await viteBuild.run(root, { locales: true, dts: false })

  const questions = families.flatMap(({ folder, name, tags }) =>
    tags.map((tag) => [join(root, folder), name, tag]),
  )
  for (const [i, entries] of jdkBundles(questions).entries())
    expect(value[i], questions[i].join(' ')).toEqual(entries)
  return questions.length
}

describeWith(['java'], '$load beside ResourceBundle', () => {
  // oxfmt-ignore
  const suffixes = [
    'de', 'de_AT', 'de_AT_vienna', 'de__POSIX', 'es_419', 'sr', 'sr_Latn', 'sr_RS', 'sr_Latn_RS', 'sr_Cyrl',
    'zh', 'zh_CN', 'zh_TW', 'zh_HK', 'zh_Hans', 'zh_Hant', 'zh_Hant_HK', 'zh_Hans_SG',
    'no', 'nb', 'nn', 'no_NO', 'nb_NO', 'nn_NO', 'no_NO_NY', 'he', 'iw', 'iw_IL', 'id', 'in', 'in_ID', 'ji', 'en', 'en_GB',
  ]
  // oxfmt-ignore
  const tags = [
    'de', 'de-AT', 'de-CH', 'de-AT-vienna', 'de-AT-vienna-north', 'de-POSIX', 'de-Latn-AT', 'es', 'es-419', 'fr',
    'sr', 'sr-RS', 'sr-Latn', 'sr-Latn-RS', 'sr-Latn-BA', 'sr-Cyrl-RS',
    'zh', 'zh-CN', 'zh-SG', 'zh-TW', 'zh-HK', 'zh-MO', 'zh-US', 'zh-Hans', 'zh-Hant', 'zh-Hant-CN', 'zh-Hans-HK', 'zh-Hant-US',
    'no', 'nb', 'nn', 'no-NO', 'nb-NO', 'nn-NO', 'nb-SJ', 'he', 'iw', 'he-IL', 'id', 'in-ID', 'yi', 'en', 'en-GB', 'en-US',
  ]

  test('agrees on seeded families, with scripts, variants, Chinese, Norwegian and old codes', async () => {
    const random = createRandom(4)
    const root = createApp({})
    const families = Array.from({ length: 25 }, (_, i) => {
      const present = ['', ...suffixes.filter(() => random.below(2))]
      for (const suffix of present) {
        // One key for each pair of files shows which of the two comes first.
        const keys = present.map((other) => [suffix, other].sort().join('+'))
        writeFiles(root, {
          [`f${i}/app${suffix && '_'}${suffix}.properties`]: keys
            .map((key) => `${key}=${suffix}`)
            .join('\n'),
        })
      }
      return { folder: `f${i}`, name: 'app', base: 'app', tags }
    })
    expect(await compare(root, families)).toBe(25 * tags.length)
  })
})

describeWith(['java', 'corpus'], '$load on real families', () => {
  test('agrees with ResourceBundle for every locale they have, and regional tags they lack', async () => {
    const root = createApp({})
    const families = [
      ['jenkins/core/src/main/resources/hudson', 'Messages'],
      ['jenkins/core/src/main/resources/hudson/model', 'Messages'],
      ['jmeter/src/core/src/main/resources/org/apache/jmeter/resources', 'messages'],
      ['keycloak-email/keycloak-theme/email/messages', 'messages'],
      ['openui5/src/sap/m', 'messagebundle'],
      ['spring-petclinic/src/main/resources/messages', 'messages'],
    ].map(([path, name], i) => {
      const folder = `f${i}`
      const files = readdirSync(join(corpusRoot, path)).filter((file) => file.startsWith(name))
      for (const file of files) cpSync(join(corpusRoot, path, file), join(root, folder, file))
      const own = files
        .map((file) => file.slice(name.length + 1, -'.properties'.length).replaceAll('_', '-'))
        .filter(Boolean)
      const lacking = [
        'de-AT',
        'fr-CA',
        'pt-PT',
        'zh-HK',
        'zh-Hans',
        'he-IL',
        'nb-NO',
        'en-AU',
        'sw',
      ]
      if (existsSync(join(root, folder, `${name}.properties`)))
        return { folder, name, base: name, tags: [...own, ...lacking] }

      // Keycloak's base is its English file. Java is given a copy under the name that it expects.
      for (const file of files)
        cpSync(join(root, folder, file), join(root, folder, file.replace(name, 'java')))
      cpSync(join(root, folder, `${name}_en.properties`), join(root, folder, 'java.properties'))
      return { folder, name: 'java', base: `${name}_en`, tags: [...own, ...lacking] }
    })
    expect(await compare(root, families)).toBeGreaterThan(130)
  })
})
