/** Flow's other spellings of `any`: the two weak types, and the suppression types with their variants. */
export const WEAK_TYPE = /^(Object|Function|\$Flow(FixMe|Issue|TODO|Todo|ExpectedError|Ignore)\w*)$/;
