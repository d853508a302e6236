/** For projects that generate no declarations. A generated one wins over this. */
declare module '*.properties' {
  const properties: Record<string, string>
  export default properties
}
