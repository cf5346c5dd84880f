// Neither package has types of its own.
declare module "@babel/standalone" {
  export const transform: (code: string, options: import("@babel/core").TransformOptions) => { code: string };
}

declare module "babel-preset-solid" {
  const preset: import("@babel/core").PluginTarget;
  export default preset;
}
