import { join } from 'node:path'
import { expect, test } from 'vitest'
import { evaluate } from '../support/app.ts'
import { createFrameworkApp } from './install.ts'

const SHARED = `
  const text = (name) => \`<link href="/a" onclick="go()" innerHTML="x">\${name}</link><br><b class="c">b</b>\` +
    '<a href="javascript:go()">a</a><script>s</script><constructor>t</constructor><_>u</_>'
  const familyOf = (word) => ({ $load: async (locale) => word + locale, $match: String })
  const [one, two] = [createI18n(familyOf('one ')), createI18n(familyOf('two '))]
  const Both = () => [one, two].map(({ useI18n }) => read(useI18n().messages)).join()`

const APPS = {
  react: `
    import { createLocaleStore } from 'propkit'
    import { createI18n, Rich } from 'propkit/react'
    import { createElement as h } from 'react'
    import { renderToStaticMarkup as render } from 'react-dom/server'
    const read = String
    ${SHARED}
    const Link = (props) => h('q', props)
    const store = (word, locale) => createLocaleStore(familyOf(word), locale)
    const inner = h(two.I18nProvider, { store: await store('two ', 'fr') }, h(Both))
    export default [
      render(h(Rich, { message: text, args: ['<i>'], tags: { link: Link } })),
      render(h(one.I18nProvider, { store: await store('one ', 'de') }, inner)),
      await (async () => render(h(Both)))().catch(({ message }) => message),
    ]`,
  vue: `
    import { createI18n, Rich } from 'propkit/vue'
    import { createSSRApp, h, unref as read } from 'vue'
    import { renderToString } from 'vue/server-renderer'
    ${SHARED}
    const render = async (app) => (await renderToString(app)).replace(/<!--.-->/g, '')
    const link = ({ children, attributes }) => h('q', attributes, [children])
    export default [
      await render(h(Rich, { message: text, args: ['<i>'] }, { link })),
      await render(createSSRApp(Both).use(await one.loadI18n('de')).use(await two.loadI18n('fr'))),
      await render(createSSRApp(Both)).catch(({ message }) => message),
    ]`,
}

test.for(Object.keys(APPS))(
  '%s renders only what is harmless, and serves two families',
  async (name) => {
    const root = createFrameworkApp(name, { 'main.js': APPS[name] })
    const [rich, both, withoutSetUp] = await evaluate(join(root, 'main.js'))
    expect(rich.replace('<br/>', '<br>')).toBe(
      '<q href="/a">&lt;i&gt;</q><br><b class="c">b</b><a>a</a>stu',
    )
    expect(both).toBe('one de,two fr')
    expect(withoutSetUp).toContain('useI18n needs')
  },
)
