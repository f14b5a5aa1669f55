// The bundler gives these files as their text.

declare module "*.hoon" {
  const text: string;
  export default text;
}

declare module "*.md" {
  const text: string;
  export default text;
}
