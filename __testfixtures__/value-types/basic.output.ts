const shapes = {Circle: class { radius: number = 1; }};
const {Circle} = shapes;

export const radius = (a: InstanceType<typeof shapes.Circle>, b: InstanceType<typeof Circle>): number => a.radius + b.radius;
