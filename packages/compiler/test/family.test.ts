import { memfs } from 'memfs'
import { expect, test } from 'vitest'
import { createDisk } from '../src/index.ts'
import { findFamily } from '../src/locales/index.ts'

test.for([
  ['app_de', ['app', 'app_de', 'app_ui', 'app_errors', 'app_errors_de'], 'app', ['de']],
  ['app_errors_de', ['app', 'app_errors', 'app_errors_de'], 'app_errors', ['de']],
  ['user_id', ['user_id', 'user_id_de'], 'user_id', ['de']],
  ['user_id', ['user', 'user_id'], 'user', ['id']],
  ['my_page', ['my_page', 'en'], 'my_page', []],
  ['nav', ['nav', 'en'], 'nav', []],
  ['io/app', ['app', 'app_de', 'io/app', 'io/app_fr'], 'io/app', ['fr']],
  ['hr/app', ['app', 'app_de', 'hr/app'], 'hr/app', []],
  ['src/app', ['src/app', 'en/app'], 'src/app', []],
  [
    'app',
    ['app', 'app_zh_Hant_TW', 'app_es_419', 'app_pt-br', 'app_fil', 'app_de_backup'],
    'app',
    ['es-419', 'fil', 'pt-BR', 'zh-Hant-TW'],
  ],
  ['app_de_AT', ['app_de', 'app_de_AT'], undefined, ['de', 'de-AT']],
])('%s among %j has the base %s and the locales %j', ([name, names, base, tags]) => {
  const path = (stem) => stem && `/app/${stem}.properties`
  const { fs } = memfs(Object.fromEntries(names.map((stem) => [path(stem), ''])))
  const family = findFamily(createDisk(fs), path(name), 'en')
  expect([family.base, [...family.members.keys()].sort()]).toEqual([path(base), tags])
})
