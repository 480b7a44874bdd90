// @flow
const shapes = {Circle: class { radius: number = 1; }};
const {Circle} = shapes;

export const radius = (a: shapes.Circle, b: Circle): number => a.radius + b.radius;
