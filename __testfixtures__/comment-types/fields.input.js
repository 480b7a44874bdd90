// @flow
class Meter {
  reading /*: ?number */;
  /*:: unit: string; */
}
export const results = () /*: mixed */ => Object.keys(new Meter());
