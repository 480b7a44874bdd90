declare module 'made-up-plotter.js' {
  export type Curve = {points: number};
}
