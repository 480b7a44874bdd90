// @ts-check
// $FlowFixMe[cannot-resolve-name]
// @ts-expect-error The report names this type.
export type Headset = VRDisplay;
