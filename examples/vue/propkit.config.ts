export default { messages: 'icu', locales: true }
