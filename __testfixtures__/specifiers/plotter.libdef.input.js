declare module 'made-up-plotter.js' {
  declare export type Curve = {points: number};
}
